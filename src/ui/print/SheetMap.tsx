import type { ReactNode } from 'react';
import { type Graph, pipeCount } from '../../city/city';
import { type Positions, pointsOf } from '../../city/positions';
import { boundsOf } from '../../layout/geometry';
import type { Picture } from '../../story/picture';
import type { Run } from '../../story/run';
import { PaperMap } from '../map/poster/PaperMap';
import { PAGE } from './sheetLayout';

/** In the map's own units. */
const MARGIN = 42;

/** In millimetres: the least height at which a map can be read, and the most that its shape can use. */
export function mapHeights(graph: Graph, positions: Positions): { least: number; most: number } {
  const { width, height } = boundsOf(pointsOf(positions));
  const most = Math.max(70, Math.min(190, 20 + ((PAGE.width - 20) * height) / (width || 1)));
  return { least: Math.min(most, 52 + 1.2 * pipeCount(graph)), most };
}

interface Props {
  readonly run: Run;
  readonly picture: Picture;
  readonly positions: Positions;
  /** In millimetres. */
  readonly height: number;
}

export function SheetMap({ run, picture, positions, height }: Props): ReactNode {
  const bounds = boundsOf(pointsOf(positions));
  // A large graph gets more units to the page, and so smaller shapes.
  const across = Math.max(760, Math.min(1300, 0.9 * Math.max(bounds.width, (bounds.height * PAGE.width) / height)));
  const down = (across * height) / PAGE.width;
  const box = { left: MARGIN, top: MARGIN, width: across - 2 * MARGIN, height: down - 2 * MARGIN };
  return (
    <div className="sheet-map" style={{ flexBasis: `${height}mm` }}>
      <svg viewBox={`0 0 ${across} ${down}`}>
        <PaperMap adjacency={run.adjacency} picture={picture} positions={positions} box={box} />
      </svg>
    </div>
  );
}
