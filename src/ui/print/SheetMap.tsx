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
/** Long names multiply the map's least height by at most this. */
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

/** Fills the height that the rest of the page leaves. The map is drawn after that height has been measured. */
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

/** `aspect` is the height divided by the width. */
function Drawing({ run, picture, positions, aspect }: Props & { readonly aspect: number }): ReactNode {
  const bounds = boundsOf(pointsOf(positions));
  // A large graph gets a larger viewBox, and so smaller shapes.
  const across = Math.max(760, Math.min(1300, 0.9 * Math.max(bounds.width, bounds.height / aspect)));
  const down = across * aspect;
  const box = { left: MARGIN, top: MARGIN, width: across - 2 * MARGIN, height: down - 2 * MARGIN };
  return (
    <svg viewBox={`0 0 ${across} ${down}`}>
      <PaperMap adjacency={run.adjacency} picture={picture} positions={positions} box={box} />
    </svg>
  );
}
