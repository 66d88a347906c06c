import { type ReactNode, useCallback, useLayoutEffect, useMemo, useRef } from 'react';
import type { Graph } from '../../../city/city';
import type { Positions } from '../../../city/positions';
import type { Moment } from '../../../story/motion/motion';
import { useCamera } from '../camera';
import { usePalette } from '../palette';
import { renderCanvas } from '../render/canvas';
import type { Shape } from '../shapes/shape';
import { Stretched } from '../Stretched';
import { useMoments } from '../useMoments';
import { type Viewport, hazeShapes, unlabelledShapes } from './unlabelledShapes';

interface Props {
  readonly city: Graph;
  readonly positions: Positions;
}

function redraw(canvas: HTMLCanvasElement | null, shapes: readonly Shape[]): void {
  const context = canvas?.getContext('2d');
  if (!canvas || !context) return;
  context.resetTransform();
  context.clearRect(0, 0, canvas.width, canvas.height);
  context.scale(devicePixelRatio, devicePixelRatio);
  renderCanvas(context, shapes);
}

/** A medium city on two canvases: the faint pipes behind, which no step changes, and the current moment in front. */
export function CityCanvas({ city, positions }: Props): ReactNode {
  const settled = useCamera((state) => state.settled);
  const size = useCamera((state) => state.size);
  const palette = usePalette();
  const haze = useRef<HTMLCanvasElement>(null);
  const front = useRef<HTMLCanvasElement>(null);
  const viewport = useMemo(
    (): Viewport => ({ city, positions, palette, camera: settled, view: { left: 0, top: 0, ...size } }),
    [city, positions, palette, settled, size],
  );
  const shapesAt = useMemo(() => unlabelledShapes(viewport), [viewport]);
  useLayoutEffect(() => redraw(haze.current, hazeShapes(viewport)), [viewport]);
  useMoments(
    city,
    useCallback((moment: Moment) => redraw(front.current, shapesAt(moment)), [shapesAt]),
  );
  const pixels = { width: size.width * devicePixelRatio, height: size.height * devicePixelRatio };
  return (
    <Stretched>
      <canvas ref={haze} {...pixels} />
      <canvas ref={front} {...pixels} />
    </Stretched>
  );
}
