import type { ReactNode } from 'react';
import { num, termsOf } from '../../../city/words';
import { frameOf } from '../../../store/playback';
import { useApp } from '../../../store/state';
import { ALONE } from '../../../story/picture';
import { usePalette } from '../palette';
import './OverviewPanel.css';

/** How far the whole of a large city has got. */
export function OverviewPanel(): ReactNode {
  const frame = useApp(frameOf);
  const palette = usePalette();
  if (!frame) return null;
  const { caption, bars } = frame.chapter.overview(frame);
  const { city } = termsOf(frame.timeline.city);
  return (
    <div className="overview" role="group" aria-label={`Overview of the whole ${city}`}>
      <p>
        <b>Whole {city}</b>
        <br />
        <span className="note">{caption}</span>
      </p>
      {bars.map(({ name, value, unit = '', of, hue }, index) => (
        <div key={index}>
          <b translate="no">{num(value) + unit}</b> {name}
          <div className="overview-bar">
            <div
              style={{
                scale: `${of > 0 ? value / of : 1} 1`,
                background: hue === ALONE ? palette.idle : palette.hues[hue],
              }}
            />
          </div>
        </div>
      ))}
    </div>
  );
}
