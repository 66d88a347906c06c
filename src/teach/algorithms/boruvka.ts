import { weightOf } from '../../city/plain';
import { buildingName, capital, pipeName, termsOf } from '../../city/words';
import { type BoruvkaRun, boruvkaRunOf, tiedWaysOut } from '../../story/boruvkaRun';
import { boruvkaChapter } from '../../story/chapters/boruvka';
import { type DecisionTable, tieNotes } from '../../story/decisionTable';
import type { Run } from '../../story/run';
import { swapsOf } from '../../story/swaps';
import { predictWaysOut } from './predictWaysOut';
import type { Teaching } from './teaching';

export const BORUVKA: Teaching<BoruvkaRun> = {
  solve: (graph, { order }, { isCareless }) => boruvkaRunOf(graph, order, isCareless),
  chapter: boruvkaChapter,
  caveat: ({ isCareless }) => (isCareless ? 'no shared order' : null),
  decisions,
  worksheet(graph) {
    const { pipe, district } = termsOf(graph);
    return {
      instruction: `For each round, list the ${pipe} that each ${district} points at.`,
      rows: Array.from({ length: 2 * graph.buildings - 2 }, () => []),
      isSortedList: false,
    };
  },
  predict: predictWaysOut('everyDistrict', (graph, building) => {
    const { pipe, aPipe, district } = termsOf(graph);
    return {
      role: `In each round, every ${district} points at ${aPipe} that leads out of it.`,
      prompt: `Choose the ${pipe} for the ${district} that holds ${building}.`,
    };
  }),
};

function decisions(run: Run, boruvka: BoruvkaRun): DecisionTable {
  const { city } = run;
  const terms = termsOf(city);
  // The swaps are those of the true tree, which a careless run need not find.
  const noteOn = tieNotes(run, boruvka.isCareless ? [] : swapsOf(run));
  const asGood = (names: string): string => `as good: ${names}, if no ${terms.loop} closes`;
  const rows = boruvka.rounds.flatMap(({ district, pipe }, round) =>
    Array.from(pipe, (pointed, i) => {
      const tie = noteOn(pointed, () => tiedWaysOut(run, boruvka, boruvka.starts[round] + i), asGood);
      return [
        String(round + 1),
        buildingName(city, district[i]),
        pipeName(city, pointed),
        weightOf(city, pointed),
        tie,
      ];
    }),
  );
  const heading = ['Round', `${capital(terms.district)} of`, capital(terms.pipe), capital(terms.cost), 'Tie'];
  return { heading, rows, costColumn: 3 };
}
