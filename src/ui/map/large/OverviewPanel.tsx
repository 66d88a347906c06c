import { type ReactNode, useEffect, useRef } from 'react';
import { frameOf, usePlayback } from '../../../store/playback';
import { type Overview, SIDE, cellOf } from '../../../story/overview';
import { usePalette } from '../palette';
import { overviewCaption, paintOverview } from './overviewImage';
import './OverviewPanel.css';

/** The whole of a large city, with a ring where the neighbourhood is. */
export function OverviewPanel({ overview, here }: { readonly overview: Overview; readonly here: number }): ReactNode {
  const ref = useRef<HTMLCanvasElement>(null);
  const frame = usePlayback(frameOf);
  const palette = usePalette();
  useEffect(() => {
    // In a task of its own, so that it does not hold up the map beside it.
    const task = setTimeout(() => ref.current && frame && paintOverview(ref.current, overview, frame, palette));
    return () => clearTimeout(task);
  }, [overview, frame, palette]);
  if (!frame) return null;
  const [left, top] = cellOf(frame.story, here).map((place) => `${(100 * (place + 0.5)) / SIDE}%`);
  return (
    <div className="overview">
      <b>Whole city</b>
      <div>
        <canvas ref={ref} width={SIDE} height={SIDE} role="img" aria-label="Overview of the whole city" />
        <span className="overview-here" style={{ left, top }} />
      </div>
      <p className="note">{overviewCaption(frame)}</p>
    </div>
  );
}
