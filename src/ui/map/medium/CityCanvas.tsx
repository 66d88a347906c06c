import { type ReactNode, useCallback, useLayoutEffect, useMemo, useRef } from 'react';
import type { Positions } from '../../../city/positions';
import type { Picture } from '../../../story/picture';
import type { Size } from '../../kit/useSize';
import { usePalette } from '../palette';
import { useCamera } from '../camera';
import { type Pen, type Shot, drawCity, drawHaze } from './strokes';

interface Props {
  readonly picture: Picture;
  readonly positions: Positions;
}

/** A whole medium city. During a gesture the last drawing is stretched, which costs nothing. */
export function CityCanvas({ picture, positions }: Props): ReactNode {
  const { camera, settled, size } = useCamera();
  const palette = usePalette();
  const { city } = picture;
  const shot = useMemo(
    (): Shot => ({ positions, palette, camera: settled, view: { left: 0, top: 0, ...size } }),
    [positions, palette, settled, size],
  );
  const stretch = camera.k / settled.k;
  const transform = `translate(${camera.x - settled.x * stretch}px, ${camera.y - settled.y * stretch}px) scale(${stretch})`;
  return (
    <div className="city-canvas" style={{ transform }}>
      <Layer size={size} draw={useCallback((pen: Pen) => drawHaze(pen, city, shot), [city, shot])} />
      <Layer size={size} draw={useCallback((pen: Pen) => drawCity(pen, picture, shot), [picture, shot])} />
    </div>
  );
}

function Layer({ size, draw }: { readonly size: Size; readonly draw: (pen: Pen) => void }): ReactNode {
  const ref = useRef<HTMLCanvasElement>(null);
  const density = devicePixelRatio;
  useLayoutEffect(() => {
    const context = ref.current?.getContext('2d');
    if (!context) return;
    context.setTransform(density, 0, 0, density, 0, 0);
    context.clearRect(0, 0, size.width, size.height);
    draw(penOf(context));
  }, [draw, size, density]);
  return <canvas ref={ref} width={size.width * density} height={size.height * density} />;
}

function penOf(context: CanvasRenderingContext2D): Pen {
  return {
    line(from, to, color, width, opacity, dash = []) {
      context.strokeStyle = color;
      context.lineWidth = width;
      context.globalAlpha = opacity;
      context.setLineDash(dash as number[]);
      context.beginPath();
      context.moveTo(from.x, from.y);
      context.lineTo(to.x, to.y);
      context.stroke();
    },
    dot({ x, y }, radius, color) {
      context.fillStyle = color;
      context.globalAlpha = 1;
      context.beginPath();
      context.arc(x, y, radius, 0, 2 * Math.PI);
      context.fill();
    },
  };
}
