import { create } from 'zustand';
import { type Camera, toMap } from '../../layout/camera';
import { distance } from '../../layout/geometry';
import type { Size } from '../kit/useSize';

interface Cameras {
  readonly camera: Camera;
  /** Lags behind `camera` during a gesture. Canvases are slow to draw, so they use this camera; see `Stretched`. */
  readonly settled: Camera;
  /** The camera that shows the whole map. */
  readonly home: Camera;
  /** The map's size on the screen, in pixels. */
  readonly size: Size;
}

/** A press that moves no farther than this is a click. */
export const DRAG_PIXELS = 6;
const SETTLE_MS = 250;
const UNMOVED: Camera = { k: 1, x: 0, y: 0 };

export const useCamera = create<Cameras>(() => ({
  camera: UNMOVED,
  settled: UNMOVED,
  home: UNMOVED,
  size: { width: 0, height: 0 },
}));

let settledAt = 0;
/** Where the last fit left the camera. `home` may have changed since, as it does when a building is dragged. */
let fitted = UNMOVED;

/** The farthest and the closest zoom, for gestures, buttons and keys alike. */
export const zoomLimits = (home: Camera): [number, number] => [home.k / 3, Math.max(4, 3 * home.k)];

/** The factor by which the user has zoomed in since the map was fitted. */
export const zoomSinceFit = (): number => useCamera.getState().camera.k / fitted.k;

export const isAtHome = (): boolean =>
  Math.abs(zoomSinceFit() - 1) < 0.001 && distance(useCamera.getState().camera, fitted) <= DRAG_PIXELS;

/** Moves the camera during a gesture. Call `settleCamera` when the gesture ends. */
export function moveCamera(camera: Camera): void {
  // Zoomed out, the canvas already holds the whole city. Zoomed in, panning reveals new parts, so redraw now and then.
  const settles = camera.k > 2 * useCamera.getState().home.k && performance.now() - settledAt > SETTLE_MS;
  if (settles) settledAt = performance.now();
  useCamera.setState(settles ? { camera, settled: camera } : { camera });
}

export const settleCamera = (): void => useCamera.setState(({ camera }) => ({ settled: camera }));

export const setCamera = (camera: Camera): void => useCamera.setState({ camera, settled: camera });

export function fitMap(): void {
  fitted = useCamera.getState().home;
  setCamera(fitted);
}

/** After a resize, a camera that was at home is fitted again, and one that the user moved keeps its zoom and centre. */
export function setHome(home: Camera, size: Size): void {
  const { camera, size: before } = useCamera.getState();
  const wider = size.width - before.width;
  const taller = size.height - before.height;
  useCamera.setState({ home, size });
  if (wider === 0 && taller === 0) return;
  if (isAtHome()) fitMap();
  else setCamera({ k: camera.k, x: camera.x + wider / 2, y: camera.y + taller / 2 });
}

/** Zooms about the middle of the map. */
export function zoomMap(factor: number): void {
  const { camera, home, size } = useCamera.getState();
  const [farthest, closest] = zoomLimits(home);
  const k = Math.max(farthest, Math.min(closest, camera.k * factor));
  const held = toMap(camera, { x: size.width / 2, y: size.height / 2 });
  setCamera({ k, x: size.width / 2 - k * held.x, y: size.height / 2 - k * held.y });
}
