import type { ChapterSpan } from '../../../story/timeline';

/** A chapter's part of the scrubber, in shares of the whole. */
export interface Stretch extends ChapterSpan {
  readonly left: number;
  readonly width: number;
}

/** Even a chapter of one step in 300,000 gets room for its name, so that it can be read and hit. */
const leastWidth = ({ name }: ChapterSpan): number => 0.0225 * name.length + 0.01;

/** While the answer is hidden, chapters after the opening are equally wide: the length of the last would tell the days. */
export function stretchesOf(spans: readonly ChapterSpan[], isHidden = false): Stretch[] {
  const weight = ({ first, steps }: ChapterSpan): number => (!isHidden ? steps : first === 0 ? 1 : 8);
  const total = spans.reduce((sum, span) => sum + weight(span), 0);
  const spare = spans.reduce((rest, span) => rest - leastWidth(span), 1);
  let right = 0;
  return spans.map((span) => {
    const width = leastWidth(span) + (spare * weight(span)) / total;
    right += width;
    return { ...span, left: right - width, width };
  });
}

/** Each step has an equal cell of its stretch. This is the middle of that cell, but for the first and last steps, which are at the ends. */
export function shareAt(stretches: readonly Stretch[], step: number): number {
  const stretch = stretches.findLast(({ first }) => first <= step);
  if (!stretch || step === 0) return 0;
  const isLast = stretch === stretches.at(-1) && step === stretch.first + stretch.steps - 1;
  return isLast ? 1 : stretch.left + (stretch.width * (step - stretch.first + 0.5)) / stretch.steps;
}

export function stepAtShare(stretches: readonly Stretch[], share: number): number {
  const stretch = stretches.findLast(({ left }) => left <= share);
  return stretch ? stretch.first + Math.floor((stretch.steps * (share - stretch.left)) / stretch.width) : 0;
}
