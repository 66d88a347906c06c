import { type PointerEvent, type ReactNode, useMemo, useRef } from 'react';
import { num } from '../../../city/words';
import { seek } from '../../../store/playback';
import type { Story } from '../../../story/story';
import { phaseSpans, stepAt, stepCount } from '../../../story/timeline';
import { shareAt, stepAtShare, stretchesOf } from './track';

/** The phases are not drawn to scale, so an unseen native slider takes the keys while the pointer is followed here. */
export function Scrubber({ story, step }: { readonly story: Story | null; readonly step: number }): ReactNode {
  const stretches = useMemo(() => (story ? stretchesOf(phaseSpans(story)) : []), [story]);
  const isHeld = useRef(false);
  const steps = story ? stepCount(story) : 1;
  const current = story && stepAt(story, step).phase;
  const share = shareAt(stretches, step);
  const follow = ({ currentTarget, clientX }: PointerEvent): void => {
    const { left, width } = currentTarget.getBoundingClientRect();
    if (isHeld.current) seek(stepAtShare(stretches, (clientX - left) / width));
  };
  return (
    <div className="scrubber">
      <input
        type="range"
        aria-label="Step"
        aria-valuetext={`${num(step + 1)} of ${num(steps)}${current ? `, ${current}` : ''}`}
        min={0}
        max={steps - 1}
        value={step}
        onChange={({ target }) => isHeld.current || seek(target.valueAsNumber)}
        onPointerDown={(event) => {
          isHeld.current = true;
          event.currentTarget.setPointerCapture(event.pointerId);
          follow(event);
        }}
        onPointerMove={follow}
        onLostPointerCapture={() => (isHeld.current = false)}
      />
      {stretches.map(({ phase, first, left, width }) => (
        <div
          key={phase}
          className="phase"
          data-current={phase === current}
          style={{ width: `${100 * width}%` }}
          aria-hidden
        >
          <span onClick={() => seek(first)}>{phase}</span>
          <div className="phase-bar">
            <div style={{ scale: `${Math.max(0, Math.min(1, (share - left) / width))} 1` }} />
          </div>
        </div>
      ))}
      {story && <div className="scrubber-thumb" style={{ left: `${100 * share}%` }} />}
    </div>
  );
}
