import type { Point } from '../city/positions';
import { type Box, centreOf } from './geometry';

/** Converts map units to pixels: scale by `k`, then shift by `x` and `y`. */
export interface Camera {
  readonly k: number;
  readonly x: number;
  readonly y: number;
}

export const toScreen = ({ k, x, y }: Camera, point: Point): Point => ({ x: point.x * k + x, y: point.y * k + y });

export const toMap = ({ k, x, y }: Camera, point: Point): Point => ({ x: (point.x - x) / k, y: (point.y - y) / k });

/** The camera that centres `content` (map units) in `window` (pixels), as large as fits, up to the zoom `closest`. */
export function fit(content: Box, window: Box, closest: number): Camera {
  const scale = (room: number, extent: number): number => Math.max(room, 1) / extent;
  const k = Math.min(closest, scale(window.width, content.width), scale(window.height, content.height));
  const from = centreOf(content);
  const to = centreOf(window);
  return { k, x: to.x - from.x * k, y: to.y - from.y * k };
}
