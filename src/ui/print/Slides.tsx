import type { ReactNode } from 'react';
import type { Positions } from '../../city/positions';
import type { Frame, Timeline } from '../../story/chapter';
import type { Run } from '../../story/run';
import { askingFrame, frameAt, questionAfter } from '../../story/timeline';
import { answerLine } from '../map/poster/captions';
import { Slide } from './Slide';
import { chunksOf } from './sheetLayout';

interface Props {
  readonly run: Run;
  readonly timeline: Timeline;
  readonly positions: Positions | null;
  /** Steps, counted from 1. */
  readonly from: number;
  readonly to: number;
  readonly isHandout: boolean;
}

/** While answers are hidden, each decision comes after its question. */
const framesOf = (timeline: Timeline, from: number, to: number): Frame[] =>
  Array.from({ length: to - from + 1 }, (_, index) => frameAt(timeline, from - 1 + index)).flatMap((frame) =>
    timeline.isHiding && frame.number < to - 1 && questionAfter(frame) ? [frame, askingFrame(frame)] : frame,
  );

/** A range of steps: one to a page, or two on a handout. */
export function Slides({ run, timeline, positions, from, to, isHandout }: Props): ReactNode {
  return chunksOf(isHandout ? 2 : 1, framesOf(timeline, from, to)).map((frames, page) => (
    <section key={page} className={isHandout ? 'handout' : 'slide'}>
      {frames.map((frame, index) => (
        <Slide
          key={index}
          adjacency={run.adjacency}
          positions={positions}
          picture={frame.picture}
          frame={frame}
          answer={frame.steps.isAnswer ? answerLine(run) : null}
          hasDetail={isHandout}
        />
      ))}
    </section>
  ));
}
