import { type Algorithm, DEFAULT_METHOD, type Method } from '../../solver';
import type { Timeline } from '../../story/chapter';
import { timelineWithCaveat, trueTimeline } from '../../story/chapters';
import type { DecisionTable } from '../../story/decisionTable';
import { type Run, sortedIn } from '../../story/run';
import { BORUVKA } from './boruvka';
import { KRUSKAL } from './kruskal';
import { PRIM } from './prim';
import type { Teaching } from './teaching';

export const TEACHING: Record<Algorithm, Teaching> = { kruskal: KRUSKAL, prim: PRIM, boruvka: BORUVKA };

const ownRunOf = (run: Run, method: Method): object =>
  TEACHING[method.algorithm].solve?.(run.city, sortedIn(run), method) ?? run;

interface Given {
  /** The result of this method's `solve`, if a worker has already computed it. */
  readonly own?: object;
  /** The run for the chapters before and after the algorithm's own. Defaults to `run`. */
  readonly story?: Run;
}

export function timelineOf(
  run: Run,
  method = DEFAULT_METHOD,
  { own = ownRunOf(run, method), story = run }: Given = {},
): Timeline {
  const teaching = TEACHING[method.algorithm];
  const chapter = teaching.chapter(run, own);
  const caveat = teaching.caveat?.(own);
  return caveat ? timelineWithCaveat(story, chapter, caveat) : trueTimeline(story, chapter);
}

export const decisionsOf = (run: Run, method: Method): DecisionTable =>
  TEACHING[method.algorithm].decisions(run, ownRunOf(run, method));
