import { type ReactNode, useCallback, useRef } from 'react';
import type { Graph } from '../../../city/city';
import { type Camera, toScreen } from '../../../layout/camera';
import { type WholeLayout, placeOf } from '../../../layout/whole';
import type { Moment } from '../../../story/motion/motion';
import type { Playhead } from '../../../story/motion/playhead';
import type { Picture } from '../../../story/picture';
import { pipesChangedBetween } from '../../../story/timeline';
import type { Size } from '../../kit/useSize';
import { type Palette, usePalette } from '../palette';
import { renderCanvas } from '../render/canvas';
import { line } from '../shapes/shape';
import { useMoments } from '../useMoments';
import { type Painter, wholePainter } from './painter';

/** The whole image is copied to the canvas on every frame, so cap its size on very large or dense screens. */
const MOST_PIXELS = 1_200_000;

interface Props {
  readonly city: Graph;
  readonly layout: WholeLayout;
  readonly camera: Camera;
  readonly size: Size;
}

/** Two painters are cached, for the whole map and the locator, so that switching views is instant. */
const KEPT = 2;
const painters = new WeakMap<WholeLayout, { key: string; painter: Painter }[]>();

function painterFor({ city, layout, camera, size }: Props, palette: Palette): Painter {
  const density = Math.min(devicePixelRatio, Math.sqrt(MOST_PIXELS / (size.width * size.height)));
  const view = {
    camera: { k: density * camera.k, x: density * camera.x, y: density * camera.y },
    width: Math.ceil(density * size.width),
    height: Math.ceil(density * size.height),
  };
  const key = JSON.stringify([view, palette.paper]);
  const kept = painters.get(layout) ?? [];
  const used = kept.find((it) => it.key === key) ?? { key, painter: wholePainter(city, layout, view, palette) };
  painters.set(layout, [used, ...kept.filter((it) => it !== used)].slice(0, KEPT));
  return used.painter;
}

interface Painted {
  readonly picture: Picture;
  readonly painter: Painter;
  readonly playhead: Playhead;
}

/** The pipes that changed since the last paint, which in fast play are few. Null if they are not known. */
function changedSince(last: Painted | null, { painter, playhead }: Painted): number[] | null {
  if (last?.painter !== painter || last.playhead.motion || playhead.motion) return null;
  const { timeline, step } = playhead;
  return timeline && timeline === last.playhead.timeline
    ? pipesChangedBetween(timeline, last.playhead.step, step)
    : null;
}

/**
 * Paints every building of a city. One pipe is too small to animate, so the picture switches halfway through a beat.
 */
export function WholeCanvas({ city, layout, camera, size }: Props): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const palette = usePalette();
  const painted = useRef<Painted | null>(null);
  const draw = useCallback(
    ({ before, beat, progress }: Moment, playhead: Playhead) => {
      const context = canvas.current?.getContext('2d', { alpha: false });
      if (!context || size.width * size.height === 0) return;
      const picture = progress < 0.5 ? before : beat.picture;
      const now = { picture, playhead, painter: painterFor({ city, layout, camera, size }, palette) };
      if (painted.current?.picture === picture && painted.current.painter === now.painter) return;
      const image = now.painter(picture, changedSince(painted.current, now));
      painted.current = now;
      if (context.canvas.width !== image.width) context.canvas.width = image.width;
      if (context.canvas.height !== image.height) context.canvas.height = image.height;
      context.putImageData(image, 0, 0);
      if (picture.verdict !== 'rejected') return;
      // A rejection changes no colours, so draw the pipe. Otherwise a long run of rejections would look like a pause.
      const [from, to] = [city.from, city.to].map((ends) => toScreen(camera, placeOf(layout, ends[picture.spotlight])));
      context.setTransform(image.width / size.width, 0, 0, image.height / size.height, 0, 0);
      renderCanvas(context, [line(from, to, { stroke: palette.bad, strokeOpacity: 0.4 })]);
    },
    [city, layout, camera, size, palette],
  );
  useMoments(city, draw);
  return <canvas ref={canvas} />;
}
