import { NONE } from '../../city/city';
import { weightOf } from '../../city/plain';
import { buildingName, buildingRef, capital, pipeName, termsOf, unmarked } from '../../city/words';
import { primChapter } from '../../story/chapters/prim';
import { type DecisionTable, tieNotes } from '../../story/decisionTable';
import { type PrimRun, primRunOf, tiedAt } from '../../story/primRun';
import type { Run } from '../../story/run';
import { swapsOf } from '../../story/swaps';
import { predictWaysOut } from './predictWaysOut';
import type { Teaching } from './teaching';

export const PRIM: Teaching<PrimRun> = {
  solve: (graph, sorted, { start }) => primRunOf(graph, sorted, start),
  chapter: primChapter,
  decisions,
  worksheet: (graph, { start }) => ({
    instruction: `Start from ${unmarked(buildingRef(graph, start))}, and list each ${termsOf(graph).pipe} that you take.`,
    rows: Array.from({ length: graph.buildings }, (_, step) =>
      step === 0 ? ['1', '–', '–', buildingName(graph, start)] : [String(step + 1)],
    ),
    isSortedList: false,
  }),
  predict: predictWaysOut('oneTree', (graph, building) => {
    const { pipe } = termsOf(graph);
    return {
      role: `Grow the tree, one ${pipe} at a time.`,
      prompt: `Choose the next ${pipe} for the tree that holds ${building}.`,
    };
  }),
};

function decisions(run: Run, prim: PrimRun): DecisionTable {
  const { city } = run;
  const terms = termsOf(city);
  const noteOn = tieNotes(run, swapsOf(run));
  const rows = Array.from(prim.via, (via, step) => {
    const joins = buildingName(city, prim.joined[step]);
    if (via === NONE) return [String(step + 1), '', '', joins, ''];
    const tie = noteOn(
      via,
      () => tiedAt(run, prim, step),
      (names) => `as good: ${names}`,
    );
    return [String(step + 1), pipeName(city, via), weightOf(city, via), joins, tie];
  });
  return { heading: ['Step', capital(terms.pipe), capital(terms.cost), 'Joins', 'Tie'], rows, costColumn: 2 };
}
