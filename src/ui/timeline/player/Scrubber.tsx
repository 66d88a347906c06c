import { type PointerEvent, type ReactNode, useLayoutEffect, useMemo, useRef } from 'react';
import { num } from '../../../city/words';
import { endScrub, scrub, seek } from '../../../store/playback';
import { usePlayhead } from '../../../store/playhead';
import type { Frame } from '../../../story/chapter';
import { type Playhead, shareOf } from '../../../story/motion/playhead';
import { chapterSpans, stepCount } from '../../../story/timeline';
import { isPlainPress } from '../../kit/followPointer';
import { type Segment, positionAt, shareAt, segmentsOf } from './track';

/** If a step's cell is narrower than this, a finger cannot aim within it, so dragging shows only finished steps. */
const LEAST_CELL_PIXELS = 10;

/** The thumb's position from 0 to 1. It moves between steps in time with the map's animation. */
function thumbOf(segments: readonly Segment[], playhead: Playhead): number {
  const { step, frame } = playhead;
  if (!frame) return shareAt(segments, step);
  const from = shareAt(segments, Math.max(0, frame.number - 1));
  return from + (shareAt(segments, frame.number) - from) * shareOf(playhead);
}

/**
 * The timeline's slider. Chapters are not drawn to scale, so the pointer is handled here, while an invisible range
 * input handles the keyboard.
 */
export function Scrubber({ frame, isHidden }: { readonly frame: Frame | null; readonly isHidden: boolean }): ReactNode {
  const timeline = frame?.timeline;
  const segments = useMemo(() => (timeline ? segmentsOf(chapterSpans(timeline), isHidden) : []), [timeline, isHidden]);
  const track = useRef<HTMLDivElement>(null);
  /** The thumb's position from 0 to 1 during a drag, and otherwise null. */
  const held = useRef<number | null>(null);
  const place = (share: number): void => track.current?.style.setProperty('--thumb', share.toFixed(3));
  useLayoutEffect(() => {
    const follow = (playhead: Playhead): void => place(held.current ?? thumbOf(segments, playhead));
    follow(usePlayhead.getState());
    return usePlayhead.subscribe(follow);
  }, [segments]);

  function release(): void {
    if (held.current === null) return;
    held.current = null;
    endScrub();
    place(thumbOf(segments, usePlayhead.getState()));
  }
  function drag({ currentTarget, clientX }: PointerEvent): void {
    const { left, width } = currentTarget.getBoundingClientRect();
    const share = (clientX - left) / width;
    const { step, progress, cell } = positionAt(segments, share);
    held.current = Math.max(0, Math.min(1, share));
    place(held.current);
    scrub(step, cell * width < LEAST_CELL_PIXELS ? 1 : progress);
  }

  const step = frame?.number ?? 0;
  const steps = frame ? stepCount(frame.timeline) : 1;
  return (
    <div ref={track} className="scrubber">
      <input
        type="range"
        aria-label="Step"
        aria-valuetext={`${num(step + 1)}${isHidden ? '' : ` of ${num(steps)}`}${frame ? `, ${frame.chapter.name}` : ''}`}
        min={0}
        max={segments.reduce((sum, { cells }) => sum + cells, 0) - 1}
        value={step}
        onChange={({ target }) => held.current === null && seek(target.valueAsNumber)}
        onPointerDown={(event) => {
          if (!isPlainPress(event.nativeEvent)) return;
          event.currentTarget.setPointerCapture(event.pointerId);
          drag(event);
        }}
        onPointerMove={(event) => (held.current !== null && event.buttons !== 0 ? drag(event) : release())}
        onLostPointerCapture={release}
      />
      {segments.map(({ name, first, left, width }, index) => (
        <div
          key={index}
          className="stretch"
          data-current={timeline?.chapters[index] === frame?.chapter}
          style={{ width: `${100 * width}%` }}
          aria-hidden
        >
          <span onClick={() => seek(first)}>{name}</span>
          <div className="stretch-bar">
            <div style={{ scale: `clamp(0, (var(--thumb) - ${left}) / ${width}, 1) 1` }} />
          </div>
        </div>
      ))}
      {frame && <div className="scrubber-thumb" />}
    </div>
  );
}
