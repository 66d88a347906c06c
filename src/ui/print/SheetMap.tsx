import { type ReactNode, useLayoutEffect, useRef, useState } from 'react';
import { type Graph, pipeCount } from '../../city/city';
import { type Positions, pointsOf } from '../../city/positions';
import { boundsOf } from '../../layout/geometry';
import { spacingFactorOf } from '../../layout/names';
import type { Picture } from '../../story/picture';
import type { Run } from '../../story/run';
import { PaperMap } from '../map/poster/PaperMap';
import { PAGE } from './sheetLayout';

/** In the map's own units. */
const MARGIN = 42;
/** Long names claim up to this much more height. */
const MOST_SPACING_FACTOR = 1.4;

/** In millimetres: the least height at which a map can be read, and the most that its shape can use. */
export function mapHeights(graph: Graph, positions: Positions): { least: number; most: number } {
  const { width, height } = boundsOf(pointsOf(positions));
  const most = Math.max(70, Math.min(190, 20 + ((PAGE.width - 20) * height) / (width || 1)));
  return {
    least: Math.min(most, (52 + 1.2 * pipeCount(graph)) * Math.min(MOST_SPACING_FACTOR, spacingFactorOf(graph))),
    most,
  };
}

interface Props {
  readonly run: Run;
  readonly picture: Picture;
  readonly positions: Positions;
}

/** Takes the room that the rest of its page leaves, and is drawn once that has been measured. */
export function SheetMap(props: Props): ReactNode {
  const ref = useRef<HTMLDivElement>(null);
  const [aspect, setAspect] = useState(0);
  useLayoutEffect(() => {
    if (ref.current) setAspect(ref.current.clientHeight / ref.current.clientWidth);
  }, []);
  const { least, most } = mapHeights(props.run.city, props.positions);
  return (
    <div ref={ref} className="sheet-map" style={{ flexBasis: `${least}mm`, maxHeight: `${most}mm` }}>
      {aspect > 0 && <Drawing {...props} aspect={aspect} />}
    </div>
  );
}

/** `shape` is the height over the width. */
function Drawing({ run, picture, positions, aspect }: Props & { readonly aspect: number }): ReactNode {
  const bounds = boundsOf(pointsOf(positions));
  // A large graph gets more units to the page, and so smaller shapes.
  const across = Math.max(760, Math.min(1300, 0.9 * Math.max(bounds.width, bounds.height / aspect)));
  const down = across * aspect;
  const box = { left: MARGIN, top: MARGIN, width: across - 2 * MARGIN, height: down - 2 * MARGIN };
  return (
    <svg viewBox={`0 0 ${across} ${down}`}>
      <PaperMap adjacency={run.adjacency} picture={picture} positions={positions} box={box} />
    </svg>
  );
}
