import { type Graph, NONE, indices, isOld, pipeCount } from '../../city/city';
import { type Method, decide, kruskal } from '../../solver';
import type { Frame, Timeline } from '../../story/chapter';
import { type Run, runOf } from '../../story/run';
import { isStory, storyOf } from '../../story/story';
import { frameAt } from '../../story/timeline';
import { timelineOf } from '../algorithms';

// All three algorithms break ties by one shared order, so a class's choices are kept as a change to that order: the list of
// the pipes that go first in their ties. The other pipes follow as the input lists them.

/** The earlier steps of the same kind as this frame that chose a pipe. */
export const earlierChoices = ({ timeline, number, index }: Frame): Frame[] =>
  Array.from({ length: index }, (_, step) => frameAt(timeline, number - index + step)).filter(
    ({ picture }) => picture.spotlight !== NONE,
  );

/** The tie order that keeps the earlier steps unchanged and makes this step choose `pipe`. */
export function firstPipesFor(frame: Frame, pipe: number): number[] {
  const choices = [...earlierChoices(frame), frame].map((step) => ({
    chosen: step === frame ? pipe : step.picture.spotlight,
    isRival: step.steps.ask?.(step)?.marks?.ringed?.has,
  }));
  const seen = new Set<number>();
  const order: number[] = [];
  // In Borůvka, a later district may reject a pipe that an earlier district chose. The later district's choice must
  // then come first in the order.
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

/**
 * The timeline in which `firstPipes` win their ties. Null if that order adds a day, which only a hand-edited link can
 * ask for.
 */
export function timelineWithFirst(usual: Run, method: Method, firstPipes: readonly number[]): Timeline | null {
  const order = orderWith(usual.city, firstPipes);
  const run = runOf(usual.city, kruskal(usual.city, order));
  if (!isStory(usual)) return timelineOf(run, method);
  if (run.trace.newPipes > usual.trace.newPipes) return null;
  // The class may have put a new pipe before an old pipe that it does not replace. The enhancer's logic assumes old
  // pipes go first, so sort them first; the tree stays the same.
  const { city } = usual;
  const oldFirst = order.toSorted((a, b) => Number(isOld(city, b)) - Number(isOld(city, a)));
  return timelineOf(run, method, { story: storyOf(city, decide(city, oldFirst)) });
}
