import { type Graph, NONE, indices, isOld, pipeCount } from '../../city/city';
import { type Method, decide, kruskal } from '../../solver';
import type { Frame, Timeline } from '../../story/chapter';
import { type Run, runOf } from '../../story/run';
import { isStory, storyOf } from '../../story/story';
import { frameAt } from '../../story/timeline';
import { timelineOf } from '../algorithms';

// All three algorithms break ties by one shared order, so a class's choices are kept as a change to that order: the list of
// the pipes that go first in their ties. The other pipes follow as the input lists them.

/** The steps before a frame's own that chose a pipe in the same way. */
export const earlierChoices = ({ timeline, number, index }: Frame): Frame[] =>
  Array.from({ length: index }, (_, step) => frameAt(timeline, number - index + step)).filter(
    ({ picture }) => picture.spotlight !== NONE,
  );

/** The pipes that must go first for the earlier steps to stay as they are, and for this one to choose `pipe`. */
export function firstPipesFor(frame: Frame, pipe: number): number[] {
  const choices = [...earlierChoices(frame), frame].map((step) => ({
    chosen: step === frame ? pipe : step.picture.spotlight,
    isRival: step.steps.ask?.(step)?.marks?.ringed?.has,
  }));
  const seen = new Set<number>();
  const order: number[] = [];
  // In Borůvka a later district may pass over an earlier one's pipe, and its own must then come first.
  function place(next: number): void {
    if (seen.has(next)) return;
    seen.add(next);
    for (const { chosen, isRival } of choices) if (isRival?.(next)) place(chosen);
    order.push(next);
  }
  for (const { chosen } of choices) place(chosen);
  return order;
}

function orderWith(graph: Graph, firstPipes: readonly number[]): Int32Array {
  const known = firstPipes.filter((pipe) => pipe < pipeCount(graph));
  return Int32Array.from(new Set([...known, ...indices(pipeCount(graph))]));
}

/** The story in which `firstPipes` win their ties. Null if that would add a day, as only an edited link can ask. */
export function timelineWithFirst(usual: Run, method: Method, firstPipes: readonly number[]): Timeline | null {
  const order = orderWith(usual.city, firstPipes);
  const run = runOf(usual.city, kruskal(usual.city, order));
  if (!isStory(usual)) return timelineOf(run, method);
  if (run.trace.newPipes > usual.trace.newPipes) return null;
  // A new pipe may have gone ahead of an old one that it does not replace. The enhancer's reasoning needs old first, which
  // gives the same tree.
  const { city } = usual;
  const oldFirst = order.toSorted((a, b) => Number(isOld(city, b)) - Number(isOld(city, a)));
  return timelineOf(run, method, { story: storyOf(city, decide(city, oldFirst)) });
}
