import { type ReactNode, useCallback, useRef } from 'react';
import type { Graph } from '../../../city/city';
import type { Camera } from '../../../layout/camera';
import type { WholeLayout } from '../../../layout/whole';
import type { Moment } from '../../../story/motion/motion';
import type { Picture } from '../../../story/picture';
import type { Size } from '../../kit/useSize';
import { type Palette, usePalette } from '../palette';
import { useMoments } from '../useMoments';
import { wholePainter } from './painter';

/** Every pixel is painted on every frame, so a very large or very sharp screen gets no more than this many. */
const MOST_PIXELS = 1_200_000;

interface Props {
  readonly city: Graph;
  readonly layout: WholeLayout;
  readonly camera: Camera;
  readonly size: Size;
}

type Painter = ReturnType<typeof wholePainter>;

/** The map and the locator each keep their last painter, so that going from one view to the other is instant. */
const KEPT = 2;
const painters = new WeakMap<WholeLayout, { key: string; painter: Painter }[]>();

function painterFor({ city, layout, camera, size }: Props, palette: Palette): Painter {
  const density = Math.min(devicePixelRatio, Math.sqrt(MOST_PIXELS / (size.width * size.height)));
  const lens = {
    camera: { k: density * camera.k, x: density * camera.x, y: density * camera.y },
    width: Math.ceil(density * size.width),
    height: Math.ceil(density * size.height),
  };
  const key = JSON.stringify([lens, palette.paper]);
  const kept = painters.get(layout) ?? [];
  const used = kept.find((it) => it.key === key) ?? { key, painter: wholePainter(city, layout, lens, palette) };
  painters.set(layout, [used, ...kept.filter((it) => it !== used)].slice(0, KEPT));
  return used.painter;
}

/** Every building of a large city. One pipe is too small to be seen to move, so it changes halfway through a beat. */
export function WholeCanvas({ city, layout, camera, size }: Props): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const palette = usePalette();
  const painted = useRef<{ readonly picture: Picture; readonly painter: Painter } | null>(null);
  const draw = useCallback(
    ({ before, beat, progress }: Moment) => {
      const context = canvas.current?.getContext('2d', { alpha: false });
      if (!context || size.width * size.height === 0) return;
      const picture = progress < 0.5 ? before : beat.picture;
      const painter = painterFor({ city, layout, camera, size }, palette);
      if (painted.current?.picture === picture && painted.current.painter === painter) return;
      painted.current = { picture, painter };
      const image = painter(picture);
      if (context.canvas.width !== image.width) context.canvas.width = image.width;
      if (context.canvas.height !== image.height) context.canvas.height = image.height;
      context.putImageData(image, 0, 0);
    },
    [city, layout, camera, size, palette],
  );
  useMoments(city, draw);
  return <canvas ref={canvas} />;
}
