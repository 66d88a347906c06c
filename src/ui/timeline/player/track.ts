import type { ChapterSpan } from '../../../story/timeline';

/** A chapter's part of the scrubber. `left` and `width` are fractions of the whole track. */
export interface Segment extends ChapterSpan {
  readonly left: number;
  readonly width: number;
  /** The number of equal cells, one for each step. While the answer is hidden, empty cells follow the last step. */
  readonly cells: number;
}

/** Even a chapter of one step in 300,000 gets room for its name, so that it can be read and hit. */
const leastWidth = ({ name }: ChapterSpan): number => 0.0225 * name.length + 0.01;

/** While the answer is hidden, the layout ignores the number of steps, which would reveal when the tree is complete. */
export function segmentsOf(spans: readonly ChapterSpan[], isHidden = false): Segment[] {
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

/**
 * Where the thumb rests for a step, from 0 to 1: the middle of the step's cell, or an end of the track for the first
 * and last steps.
 */
export function shareAt(segments: readonly Segment[], step: number): number {
  const segment = segments.findLast(({ first }) => first <= step);
  if (!segment || step === 0) return 0;
  const isLast = segment === segments.at(-1) && step === segment.first + segment.cells - 1;
  return isLast ? 1 : segment.left + (segment.width * (step - segment.first + 0.5)) / segment.cells;
}

/**
 * Dragging through this fraction of a cell plays the step's animation. The rest of the cell shows the finished step.
 */
const MOVING_PART = 0.5;

interface Position {
  readonly step: number;
  /** How much of the step's motion is over. */
  readonly progress: number;
  /** The width of the step's cell, as a share of the track. */
  readonly cell: number;
}

export function positionAt(segments: readonly Segment[], share: number): Position {
  const segment = segments.findLast(({ left }) => left <= share);
  if (!segment) return { step: 0, progress: 1, cell: 0 };
  const cell = segment.width / segment.cells;
  const cells = (share - segment.left) / cell;
  const step = segment.first + Math.min(Math.floor(cells), segment.steps - 1);
  // The first step's thumb rests at the very start, and past the end there is no more motion.
  const isAtRest = step === 0 || cells >= segment.steps;
  return { step, progress: isAtRest ? 1 : Math.min(1, (cells % 1) / MOVING_PART), cell };
}
