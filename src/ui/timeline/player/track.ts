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

/** A step's motion takes this much of its cell, up to where the thumb rests. The rest of the cell holds its picture. */
const MOVING_PART = 0.5;

export interface Position {
  readonly step: number;
  /** How much of the step's motion is over. */
  readonly progress: number;
  /** The width of the step's cell, as a share of the track. */
  readonly cell: number;
}

export function positionAt(stretches: readonly Stretch[], share: number): Position {
  const stretch = stretches.findLast(({ left }) => left <= share);
  if (!stretch) return { step: 0, progress: 1, cell: 0 };
  const cell = stretch.width / stretch.steps;
  const cells = (share - stretch.left) / cell;
  const step = stretch.first + Math.floor(cells);
  // The first step's thumb rests at the very start, and past the end there is no more motion.
  const isAtRest = step === 0 || cells >= stretch.steps;
  return { step, progress: isAtRest ? 1 : Math.min(1, (cells % 1) / MOVING_PART), cell };
}
