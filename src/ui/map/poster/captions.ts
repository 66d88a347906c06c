import { count, num, unmarked } from '../../../city/words';
import type { Box } from '../../../layout/geometry';
import type { Frame } from '../../../story/chapter';
import { type Run, costSoFar } from '../../../story/run';
import { isStory } from '../../../story/story';
import { explain } from '../../../story/timeline';
import { LIGHT } from '../palette';
import { type LegendEntry, SWATCH } from '../shapes/legend';
import { type Shape, group, label, placed } from '../shapes/shape';

// The text and the legend that print, exports and films put around a map.

export function answerLine(run: Run): string {
  if (!isStory(run)) return `Answer: weight ${costSoFar(run)}`;
  const { days, initialCost, finalCost } = run.decision.answer;
  return `Answer: ${count(days, 'day')}, from ${num(initialCost)} to ${num(finalCost)} a month`;
}

/** `frame` is null where the map shows something other than a step. */
export function titleOf(frame: Frame | null): string {
  if (!frame) return 'Map';
  const { caveat } = frame.timeline;
  return unmarked(explain(frame).title) + (caveat ? ` (${caveat})` : '');
}

export const footerOf = (frame: Frame | null, answer: string | null): string =>
  [answer, frame && `Step ${num(frame.number + 1)}`].filter(Boolean).join(' · ');

/** Removes the asterisks that mark a *term*, but not those inside a user's name. */
export const plainText = (sentences: string): string =>
  unmarked(sentences.replace(/\*([\w ]+)\*(?![^\u2068]*\u2069)/g, '$1'));

/** Lays a legend out in rows, from the top left corner of `box`. */
export function legendShapes(entries: readonly LegendEntry[], box: Omit<Box, 'height'>): Shape[] {
  let x = 0;
  let y = box.top;
  return entries.map(({ name, sample }) => {
    const width = SWATCH.width + 26 + 7.4 * name.length;
    if (x + width > box.width) {
      x = 0;
      y += 26;
    }
    const transform = placed({ x: box.left + x, y });
    x += width;
    const style = { x: SWATCH.width + 6, fontWeight: 400, textAnchor: 'start', fill: LIGHT.muted };
    return group({ transform }, [...sample, label(name, 14, style, SWATCH.height / 2)]);
  });
}
