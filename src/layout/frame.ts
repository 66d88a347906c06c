import type { Graph } from '../city/city';
import { type Camera, fit } from './camera';
import { type Box, type Extent, grown } from './geometry';
import { spacingFactorOf } from './names';
import { marginOf } from './margins';
import { FULL_SIZE_ZOOM, READABLE_SCALE, shapeScaleAt } from './placedScene';

/** In pixels: the room that the map has both on a laptop with its panels open, and on a 1024×768 projector. */
export const FRAME: Extent = { width: 630, height: 500 };

/** Pixels kept clear between the outermost shape and the map's edge. */
const PADDING = 8;

/** The box that the buildings' centres must stay in, for shapes drawn at `shapeScale` to stay inside `window`. */
function within(window: Box, city: Graph, shapeScale: number): Box {
  const { x, y } = marginOf(city);
  return grown(window, -PADDING - x * shapeScale, -PADDING - y * shapeScale);
}

/** In map units: the largest drawing whose text is readable in the frame. */
export function readableExtent(city: Graph): Extent {
  const { width, height } = within({ left: 0, top: 0, ...FRAME }, city, READABLE_SCALE);
  const zoom = READABLE_SCALE * FULL_SIZE_ZOOM * spacingFactorOf(city);
  return { width: width / zoom, height: height / zoom };
}

/**
 * The camera for a fully labelled city. Returns `relaxed`, which has wide margins, unless the text would be too small
 * to read or a name would stick out of `window`. `most` is the largest shape scale that the screen allows.
 */
export function readableCamera(city: Graph, content: Box, window: Box, relaxed: Camera, most: number): Camera {
  const spacingFactor = spacingFactorOf(city);
  const wanted = Math.max(relaxed.k, READABLE_SCALE * FULL_SIZE_ZOOM * spacingFactor);
  const tight = fit(content, within(window, city, shapeScaleAt(wanted / spacingFactor, most)), wanted);
  return tight.k === relaxed.k ? relaxed : tight;
}
