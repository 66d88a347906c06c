import { type ReactNode, useEffect, useMemo, useRef } from 'react';
import { termsOf } from '../../../city/words';
import { frameOf } from '../../../store/playback';
import { useApp } from '../../../store/state';
import { type Overview, SIDE, cellOf } from '../../../story/overview';
import { usePalette } from '../palette';
import { paintOverview } from './overviewImage';
import './OverviewPanel.css';

/** The whole of a large city, with a ring where the neighbourhood is. */
export function OverviewPanel({ overview, here }: { readonly overview: Overview; readonly here: number }): ReactNode {
  const ref = useRef<HTMLCanvasElement>(null);
  const frame = useApp(frameOf);
  const shading = useMemo(() => frame?.chapter.overview(frame), [frame]);
  const palette = usePalette();
  useEffect(() => {
    // In a task of its own, so that it does not hold up the map beside it.
    const task = setTimeout(() => ref.current && shading && paintOverview(ref.current, overview, shading, palette));
    return () => clearTimeout(task);
  }, [overview, shading, palette]);
  if (!shading) return null;
  const { city } = termsOf(frame?.timeline.city);
  const [left, top] = cellOf(overview, here).map((place) => `${(100 * (place + 0.5)) / SIDE}%`);
  return (
    <div className="overview">
      <b>Whole {city}</b>
      <div>
        <canvas ref={ref} width={SIDE} height={SIDE} role="img" aria-label={`Overview of the whole ${city}`} />
        <span className="overview-here" style={{ left, top }} />
      </div>
      <p className="note">{shading.caption}</p>
    </div>
  );
}
