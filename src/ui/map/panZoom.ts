import type { Point } from '../../city/positions';
import { between, distance } from '../../layout/geometry';
import { isDrawing } from '../../store/modes';
import { toast } from '../../store/notices';
import { now } from '../../store/state';
import { followPointer, isPlainPress } from '../kit/followPointer';
import { IS_APPLE } from '../kit/platform';
import { moveCamera, settleCamera, zoomMap } from './camera';
import { screenPoint } from './items';

// Written here because d3-zoom, with the transitions that it brings, would be a tenth of the first screen's code.

export const DRAG_PIXELS = 6;
const WHEEL_REST_MS = 150;
/** Doublings of the zoom for a wheel's pixel, line and page. */
const WHEEL_UNITS = [0.002, 0.05, 1];

/** A press on these is theirs. */
const isTaken = ({ target }: Event): boolean => (target as Element).closest('[data-building], input') !== null;

/** In a frame, or a page that is longer than its window or zoomed, the map must not trap the user's scrolling. */
const pageScrolls = (): boolean =>
  self !== top || document.documentElement.scrollHeight > innerHeight + 1 || (visualViewport?.scale ?? 1) > 1.01;

const HINTS = {
  wheel: `Hold ${IS_APPLE ? '⌘' : 'Ctrl'} and scroll to zoom the map.`,
  touch: 'Use two fingers to move the map.',
};
const hinted = new Set<string>();

/** Each is given once, since the user may well have meant to scroll. */
function hint(about: keyof typeof HINTS): void {
  if (!hinted.has(about)) toast(HINTS[about]);
  hinted.add(about);
}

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
    const pans = !isTaken(down) && !(down.pointerType === 'touch' && pageScrolls());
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
    if (!event.ctrlKey && !event.metaKey && pageScrolls()) return hint('wheel');
    event.preventDefault();
    // A pinch on a touchpad comes as many small turns with Ctrl.
    const turn = -event.deltaY * WHEEL_UNITS[event.deltaMode];
    const at = screenPoint(event);
    moveCamera(at, at, 2 ** (event.ctrlKey ? Math.max(-0.5, Math.min(0.5, 10 * turn)) : turn));
    clearTimeout(wheelRest);
    wheelRest = setTimeout(settleCamera, WHEEL_REST_MS);
  }

  /** The browser scrolls the page unless it is told here that the touch is the map's. */
  function touchMove(event: TouchEvent): void {
    if (event.touches.length === 1 && !isTaken(event) && pageScrolls()) hint('touch');
    else if (event.cancelable) event.preventDefault();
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
  surface.addEventListener('touchmove', touchMove, options);
  surface.addEventListener('dblclick', doubleClick, options);
  surface.addEventListener('click', click, options);
  return () => listening.abort();
}
