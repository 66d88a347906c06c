import { NONE, isOld, pipeCount } from '../../city/city';
import { joinedAt } from '../../city/districts';
import { weightOf } from '../../city/plain';
import { capital, pipeName, termsOf } from '../../city/words';
import { type Method, inTree } from '../../solver';
import { kruskalChapter } from '../../story/chapters/kruskal';
import { type DecisionTable, tieNotes } from '../../story/decisionTable';
import { pipeWithCost } from '../../story/explanation';
import { kruskalPicture } from '../../story/picture';
import { type Run, pipesOfSameCost, runOf } from '../../story/run';
import { pipeAlternatives, swapsOf } from '../../story/swaps';
import { predictionFeedback } from '../practice/feedbackWords';
import { judgePrediction, predictedRun } from '../practice/predict';
import { type ExerciseSetup, type StateChange, type Prediction, afterGuess, mistakeOf } from '../practice/state';
import type { PredictStatus, Teaching } from './teaching';

export const KRUSKAL: Teaching<Run> = {
  solve: null,
  chapter: (run) => kruskalChapter(run, null),
  decisions,
  worksheet: (graph) => ({
    instruction: `List the ${termsOf(graph).pipes} in order of ${termsOf(graph).cost}. Tick each that you accept and cross each that you reject, until the tree is complete.`,
    rows: Array.from({ length: pipeCount(graph) }, (_, turn) => [String(turn + 1)]),
    isSortedList: true,
  }),
  predict: { canReject: true, status, guess },
};

function decisions(run: Run): DecisionTable {
  const { city, trace } = run;
  const terms = termsOf(city);
  const swaps = swapsOf(run);
  const noteOn = tieNotes(run, swaps);
  const replacedBy = new Map(swaps.map(({ pipe, replaces }) => [pipe, replaces]));
  const rows = Array.from(trace.order.subarray(0, trace.examined), (pipe, turn) => {
    const replaced = replacedBy.get(pipe) ?? tiedRival(run, pipe);
    const tie =
      replaced.length > 0
        ? `may be accepted in place of ${pipeAlternatives(city, replaced)}`
        : noteOn(
            pipe,
            () => pipesOfSameCost(run, pipe),
            (names) => `any order with ${names}`,
          );
    const verdict = inTree(trace, pipe) ? 'accept' : 'reject';
    return [String(turn + 1), pipeName(city, pipe), weightOf(city, pipe), verdict, tie];
  });
  return { heading: ['Step', capital(terms.pipe), capital(terms.cost), 'Accept?', 'Tie'], rows, costColumn: 2 };
}

/**
 * The tree pipe that caused `pipe` to be rejected, if the two tie. This works even when the graph is too large for
 * `swapsOf`.
 */
function tiedRival({ city, trace }: Run, pipe: number): number[] {
  if (inTree(trace, pipe)) return [];
  const rival = trace.order[joinedAt(trace.districts, city.from[pipe], city.to[pipe])] ?? NONE;
  return rival !== NONE && city.cost[rival] === city.cost[pipe] && isOld(city, rival) === isOld(city, pipe)
    ? [rival]
    : [];
}

function status(usual: Run, _: Method, prediction: Prediction): PredictStatus {
  const { examined, chosen, told } = prediction;
  const run = prediction.run ?? usual;
  const terms = termsOf(run.city);
  const isDone = examined.length === run.trace.examined;
  const said = examined.includes(chosen)
    ? predictionFeedback({ kind: 'examined' }, run, examined.length, chosen)
    : told;
  return {
    role: `Choose the ${terms.pipe} that comes next, then accept or reject it.`,
    prompt: `Choose ${terms.aPipe} on the map.`,
    feedback: said?.feedback ?? null,
    picture: kruskalPicture(run, examined.length, isDone),
    taken: examined.filter((pipe) => inTree(run.trace, pipe)),
    decided: examined,
    isDone,
  };
}

function guess(
  { run: { city } }: ExerciseSetup,
  prediction: Prediction,
  pipe: number,
  accept: boolean,
): StateChange | null {
  const { examined } = prediction;
  if (examined.includes(pipe) || examined.length === predictedRun(city, examined).examined) return null;
  const verdict = judgePrediction(city, examined, pipe, accept);
  const run = runOf(city, predictedRun(city, verdict.kind === 'right' ? [...examined, pipe] : examined));
  const told = predictionFeedback(verdict, run, examined.length, pipe);
  const isRightPipe = verdict.kind === 'closes-loop' || verdict.kind === 'joins';
  const next = { ...afterGuess(prediction, pipe, told.feedback), run, chosen: isRightPipe ? pipe : NONE, told };
  const due = told.picture.spotlight;
  const subject = pipeWithCost(city, due);
  return {
    prediction: next,
    isFinished: next.examined.length === run.trace.examined,
    mistake: isRightPipe
      ? mistakeOf(`verdict:${due}`, `Whether to accept ${subject}`, told.feedback)
      : mistakeOf(`next:${due}`, `Seeing that ${subject} is next`, told.feedback),
  };
}
