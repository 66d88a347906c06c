import type { Point } from '../../city/positions';
import { between, distance } from '../../layout/geometry';
import { isDrawing } from '../../store/drawing';
import { now } from '../../store/state';
import { followPointer, isPlainPress } from '../kit/followPointer';
import { moveCamera, settleCamera, zoomMap } from './camera';
import { screenPoint } from './items';

// Written here because d3-zoom, with the transitions that it brings, would be a tenth of the first screen's code.

export const DRAG_PIXELS = 6;
const WHEEL_REST_MS = 150;
/** Doublings of the zoom for a wheel's pixel, line and page. */
const WHEEL_UNITS = [0.002, 0.05, 1];

/** A press on these is theirs. */
const isTaken = ({ target }: Event): boolean => (target as Element).closest('[data-building], input') !== null;

/** Lets the user pan and zoom an element, until the returned function is called. */
export function attachPanZoom(surface: HTMLElement): () => void {
  const listening = new AbortController();
  const options = { signal: listening.signal, passive: false, capture: true };
  const pointers = new Map<number, Point>();
  let hasMoved = false;
  let wheelRest: ReturnType<typeof setTimeout> | undefined;

  function press(down: PointerEvent): void {
    if (down.isPrimary) hasMoved = false;
    if (!isPlainPress(down)) return;
    // Measured once, since measuring on every move would force a layout.
    const { left, top } = surface.getBoundingClientRect();
    const pointOf = ({ clientX, clientY }: PointerEvent): Point => ({ x: clientX - left, y: clientY - top });
    const pans = !isTaken(down);
    pointers.set(down.pointerId, pointOf(down));
    followPointer(down, {
      move(event) {
        const [from, to] = [pointers.get(down.pointerId) ?? pointOf(event), pointOf(event)];
        const other = [...pointers].find(([id]) => id !== down.pointerId)?.[1];
        pointers.set(down.pointerId, to);
        if (other)
          moveCamera(
            between(from, other, 0.5),
            between(to, other, 0.5),
            distance(to, other) / (distance(from, other) || 1),
          );
        else if (pans) moveCamera(from, to);
        hasMoved ||= other !== undefined || (pans && distance(to, pointOf(down)) > DRAG_PIXELS);
      },
      end() {
        pointers.delete(down.pointerId);
        settleCamera();
      },
    });
  }

  function wheel(event: WheelEvent): void {
    event.preventDefault();
    // A pinch on a touchpad comes as many small turns with Ctrl.
    const turn = -event.deltaY * WHEEL_UNITS[event.deltaMode];
    const at = screenPoint(event);
    moveCamera(at, at, 2 ** (event.ctrlKey ? Math.max(-0.5, Math.min(0.5, 10 * turn)) : turn));
    clearTimeout(wheelRest);
    wheelRest = setTimeout(settleCamera, WHEEL_REST_MS);
  }

  function doubleClick(event: MouseEvent): void {
    // While drawing, a double press is two presses.
    if (!isDrawing(now()) && !isTaken(event)) zoomMap(event.shiftKey ? 0.5 : 2, screenPoint(event));
  }

  function click(event: MouseEvent): void {
    if (hasMoved) event.stopPropagation();
    hasMoved = false;
  }

  surface.addEventListener('pointerdown', press, options);
  surface.addEventListener('wheel', wheel, options);
  surface.addEventListener('dblclick', doubleClick, options);
  surface.addEventListener('click', click, options);
  return () => listening.abort();
}
