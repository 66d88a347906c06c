import { create } from 'zustand';
import type { Point } from '../../city/positions';
import { type Camera, toMap } from '../../layout/camera';
import type { Size } from '../kit/useSize';

interface Cameras {
  readonly camera: Camera;
  /** Trails `camera` during a gesture. What is costly to draw is drawn for this one, and stretched meanwhile. */
  readonly settled: Camera;
  /** Frames the whole map. */
  readonly home: Camera;
  /** Of the map on the screen. */
  readonly size: Size;
}

const SETTLE_MS = 250;
const UNMOVED: Camera = { k: 1, x: 0, y: 0 };

export const useCamera = create<Cameras>(() => ({
  camera: UNMOVED,
  settled: UNMOVED,
  home: UNMOVED,
  size: { width: 0, height: 0 },
}));

let settledAt = 0;

/** Part of a gesture: zooms by a factor, and brings what was under one pixel under another. */
export function moveCamera(from: Point, to: Point, factor = 1): void {
  const { camera: before, home } = useCamera.getState();
  const k = Math.max(home.k / 3, Math.min(Math.max(4, 3 * home.k), before.k * factor));
  const held = toMap(before, from);
  const camera = { k, x: to.x - k * held.x, y: to.y - k * held.y };
  // From afar everything is drawn already. Close up, new parts come into view.
  const settles = k > 2 * home.k && performance.now() - settledAt > SETTLE_MS;
  if (settles) settledAt = performance.now();
  useCamera.setState(settles ? { camera, settled: camera } : { camera });
}

export const settleCamera = (): void => useCamera.setState(({ camera }) => ({ settled: camera }));

export const lookThrough = (camera: Camera): void => useCamera.setState({ camera, settled: camera });

export const setHome = (home: Camera, size: Size): void => useCamera.setState({ home, size });

export const fitMap = (): void => lookThrough(useCamera.getState().home);

/** About the middle of the map, unless told otherwise. */
export function zoomMap(factor: number, about?: Point): void {
  const { width, height } = useCamera.getState().size;
  const at = about ?? { x: width / 2, y: height / 2 };
  moveCamera(at, at, factor);
  settleCamera();
}
