import { NONE, isOld, pipeCount } from '../../city/city';
import { joinedAt } from '../../city/districts';
import { weightOf } from '../../city/plain';
import { capital, pipeName, termsOf } from '../../city/words';
import { type Method, inTree } from '../../solver';
import { kruskalChapter } from '../../story/chapters/kruskal';
import { type Decisions, tiedNames } from '../../story/decisions';
import { pipeWithCost } from '../../story/explanation';
import { kruskalPicture } from '../../story/picture';
import { type Run, equalTo, runOf } from '../../story/run';
import { onPrediction } from '../feedback';
import { type Assignment, type Change, type Prediction, afterGuess, slipOf } from '../play';
import { judgePrediction, predictedRun } from '../predict';
import type { PredictStatus, Teaching } from './teaching';

export const KRUSKAL: Teaching<Run> = {
  solve: null,
  chapter: (run) => kruskalChapter(run, null),
  decisions,
  worksheet: (graph) => ({
    instruction: `List the ${termsOf(graph).pipes} in the order in which you examine them, and accept or reject each.`,
    rows: pipeCount(graph),
    isNumbered: true,
  }),
  predict: { canReject: true, status, guess },
};

function decisions(run: Run): Decisions {
  const { pipe, cost } = termsOf(run.city);
  const rows = Array.from({ length: run.trace.examined }, (_, turn) => rowAt(run, turn));
  return { heading: ['Step', capital(pipe), capital(cost), 'Accept?', 'Tie'], rows, costColumn: 2 };
}

function rowAt(run: Run, turn: number): string[] {
  const { city, trace } = run;
  const pipe = trace.order[turn];
  const rival = inTree(trace, pipe)
    ? NONE
    : (trace.order[joinedAt(trace.districts, city.from[pipe], city.to[pipe])] ?? NONE);
  const equals = tiedNames(run, pipe, () => equalTo(run, pipe));
  const mayReplace = rival !== NONE && city.cost[rival] === city.cost[pipe] && isOld(city, rival) === isOld(city, pipe);
  const tie = mayReplace
    ? `may be accepted in place of ${pipeName(city, rival)}`
    : equals && `any order with ${equals}`;
  return [String(turn + 1), pipeName(city, pipe), weightOf(city, pipe), inTree(trace, pipe) ? 'accept' : 'reject', tie];
}

function status(usual: Run, _: Method, prediction: Prediction): PredictStatus {
  const { examined, chosen, told } = prediction;
  const run = prediction.run ?? usual;
  const terms = termsOf(run.city);
  const isDone = examined.length === run.trace.examined;
  const said = examined.includes(chosen) ? onPrediction({ kind: 'examined' }, run, examined.length, chosen) : told;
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

function guess({ run: { city } }: Assignment, prediction: Prediction, pipe: number, accept: boolean): Change | null {
  const { examined } = prediction;
  if (examined.includes(pipe) || examined.length === predictedRun(city, examined).examined) return null;
  const verdict = judgePrediction(city, examined, pipe, accept);
  const run = runOf(city, predictedRun(city, verdict.kind === 'right' ? [...examined, pipe] : examined));
  const told = onPrediction(verdict, run, examined.length, pipe);
  const isRightPipe = verdict.kind === 'closes-loop' || verdict.kind === 'joins';
  const next = { ...afterGuess(prediction, pipe, told.feedback), run, chosen: isRightPipe ? pipe : NONE, told };
  const subject = pipeWithCost(city, told.picture.spotlight);
  return {
    prediction: next,
    isFinished: next.examined.length === run.trace.examined,
    slip: slipOf(isRightPipe ? `Whether to accept ${subject}` : `Seeing that ${subject} is next`, told.feedback),
  };
}
