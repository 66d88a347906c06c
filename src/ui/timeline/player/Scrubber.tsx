import { type PointerEvent, type ReactNode, useMemo, useRef } from 'react';
import { num } from '../../../city/words';
import { seek } from '../../../store/playback';
import type { Frame } from '../../../story/chapter';
import { chapterSpans, stepCount } from '../../../story/timeline';
import { isPlainPress } from '../../kit/followPointer';
import { shareAt, stepAtShare, stretchesOf } from './track';

/** The chapters are not drawn to scale, so an unseen native slider takes the keys while the pointer is followed here. */
export function Scrubber({ frame, isHidden }: { readonly frame: Frame | null; readonly isHidden: boolean }): ReactNode {
  const timeline = frame?.timeline;
  const stretches = useMemo(
    () => (timeline ? stretchesOf(chapterSpans(timeline), isHidden) : []),
    [timeline, isHidden],
  );
  const isHeld = useRef(false);
  const [step, steps] = frame ? [frame.number, stepCount(frame.timeline)] : [0, 1];
  const share = shareAt(stretches, step);
  const follow = ({ currentTarget, clientX, buttons }: PointerEvent): void => {
    const { left, width } = currentTarget.getBoundingClientRect();
    isHeld.current &&= buttons !== 0;
    if (isHeld.current) seek(stepAtShare(stretches, (clientX - left) / width));
  };
  return (
    <div className="scrubber">
      <input
        type="range"
        aria-label="Step"
        aria-valuetext={`${num(step + 1)}${isHidden ? '' : ` of ${num(steps)}`}${frame ? `, ${frame.chapter.name}` : ''}`}
        min={0}
        max={steps - 1}
        value={step}
        onChange={({ target }) => isHeld.current || seek(target.valueAsNumber)}
        onPointerDown={(event) => {
          if (!isPlainPress(event.nativeEvent)) return;
          isHeld.current = true;
          event.currentTarget.setPointerCapture(event.pointerId);
          follow(event);
        }}
        onPointerMove={follow}
        onLostPointerCapture={() => (isHeld.current = false)}
      />
      {stretches.map(({ name, first, left, width }, index) => (
        <div
          key={index}
          className="stretch"
          data-current={timeline?.chapters[index] === frame?.chapter}
          style={{ width: `${100 * width}%` }}
          aria-hidden
        >
          <span onClick={() => seek(first)}>{name}</span>
          <div className="stretch-bar">
            <div style={{ scale: `${Math.max(0, Math.min(1, (share - left) / width))} 1` }} />
          </div>
        </div>
      ))}
      {frame && <div className="scrubber-thumb" style={{ left: `${100 * share}%` }} />}
    </div>
  );
}
