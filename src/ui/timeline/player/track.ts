import type { ChapterSpan } from '../../../story/timeline';

/** A chapter's part of the scrubber, in shares of the whole. */
export interface Stretch extends ChapterSpan {
  readonly left: number;
  readonly width: number;
  /** It is divided into these. While the answer is hidden, those past its last step are empty. */
  readonly cells: number;
}

/** Even a chapter of one step in 300,000 gets room for its name, so that it can be read and hit. */
const leastWidth = ({ name }: ChapterSpan): number => 0.0225 * name.length + 0.01;

/** While the answer is hidden, nothing depends on how many steps there are, since that would tell when the tree is complete. */
export function stretchesOf(spans: readonly ChapterSpan[], isHidden = false): Stretch[] {
  const hiddenWeight = ({ first }: ChapterSpan): number => (first === 0 ? 1 : 8);
  const weight = (span: ChapterSpan): number => (isHidden ? hiddenWeight(span) : span.steps);
  const total = spans.reduce((sum, span) => sum + weight(span), 0);
  const spare = spans.reduce((rest, span) => rest - leastWidth(span), 1);
  let right = 0;
  return spans.map((span) => {
    const width = leastWidth(span) + (spare * weight(span)) / total;
    right += width;
    return { ...span, left: right - width, width, cells: isHidden ? span.mostSteps : span.steps };
  });
}

/** Each step has an equal cell of its stretch. This is the middle of that cell, but for the first and last steps, which are at the ends. */
export function shareAt(stretches: readonly Stretch[], step: number): number {
  const stretch = stretches.findLast(({ first }) => first <= step);
  if (!stretch || step === 0) return 0;
  const isLast = stretch === stretches.at(-1) && step === stretch.first + stretch.cells - 1;
  return isLast ? 1 : stretch.left + (stretch.width * (step - stretch.first + 0.5)) / stretch.cells;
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
  const cell = stretch.width / stretch.cells;
  const cells = (share - stretch.left) / cell;
  const step = stretch.first + Math.min(Math.floor(cells), stretch.steps - 1);
  // The first step's thumb rests at the very start, and past the end there is no more motion.
  const isAtRest = step === 0 || cells >= stretch.steps;
  return { step, progress: isAtRest ? 1 : Math.min(1, (cells % 1) / MOVING_PART), cell };
}
