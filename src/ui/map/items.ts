import { type Point, pointsOf } from '../../city/positions';
import { toMap, toScreen } from '../../layout/camera';
import { distance } from '../../layout/geometry';
import { shownOf } from '../../store/result';
import { now } from '../../store/state';
import type { MapItem } from '../../story/picture';
import { useCamera } from './camera';

export function itemAt(target: EventTarget | null): MapItem | null {
  const element =
    target instanceof Element ? target.closest<SVGElement>('[data-building], [data-pipe], [data-line]') : null;
  if (!element) return null;
  const { building, pipe, line } = element.dataset;
  return { kind: building ? 'building' : 'pipe', index: Number(building ?? pipe ?? line) - 1 };
}

export const elementOf = ({ kind, index }: MapItem): SVGElement | null =>
  document.querySelector(`.map-surface [data-${kind}="${index + 1}"]`);

interface Pointer {
  readonly clientX: number;
  readonly clientY: number;
}

export function screenPoint({ clientX, clientY }: Pointer): Point {
  const { left = 0, top = 0 } = document.querySelector('.map-surface')?.getBoundingClientRect() ?? {};
  return { x: clientX - left, y: clientY - top };
}

export const mapPoint = (pointer: Pointer): Point => toMap(useCamera.getState().camera, screenPoint(pointer));

/**
 * The nearest building within `reach` pixels. It uses positions, not elements, so it works on a canvas and during a
 * touch.
 */
export function buildingNear(pointer: Pointer, reach: number): MapItem | null {
  const { positions } = shownOf(now());
  const here = screenPoint(pointer);
  const { camera } = useCamera.getState();
  const distances = positions ? pointsOf(positions).map((point) => distance(here, toScreen(camera, point))) : [];
  const least = Math.min(...distances);
  return least <= reach ? { kind: 'building', index: distances.indexOf(least) } : null;
}
