import { select } from 'd3-selection';
import { ZoomTransform, zoom, zoomTransform } from 'd3-zoom';
import type { Camera } from '../../layout/camera';
import { isDrawing } from '../../store/modes';
import { now } from '../../store/state';
import { followPointer, isPlainPress } from '../kit/followPointer';
import { DRAG_PIXELS, moveCamera, settleCamera, useCamera, zoomLimits } from './camera';
import { isOnBuildingOrField, pageScrolls, shareTouch, shareWheel, wheelScrolls } from './scrolling';

/** Doublings of the zoom per unit of scroll, indexed by `deltaMode`: pixels, lines, pages. */
const WHEEL_UNITS = [0.002, 0.05, 1];

/**
 * A touchpad pinch arrives as small wheel events with Ctrl, so amplify those. The cap is for Ctrl with a real wheel.
 */
function wheelDelta({ deltaY, deltaMode, ctrlKey }: WheelEvent): number {
  const turn = -deltaY * WHEEL_UNITS[deltaMode];
  return ctrlKey ? Math.max(-0.5, Math.min(0.5, 10 * turn)) : turn;
}

function movesMap(event: Event): boolean {
  switch (event.type) {
    case 'wheel':
      return !wheelScrolls(event as WheelEvent);
    case 'mousedown':
      return isPlainPress(event as MouseEvent) && !isOnBuildingOrField(event);
    case 'touchstart':
      return (event as TouchEvent).touches.length > 1 || !(isOnBuildingOrField(event) || pageScrolls());
    default:
      // A double click or tap zooms, except in Draw mode, where it counts as two presses.
      return !isDrawing(now()) && !isOnBuildingOrField(event);
  }
}

/** d3-zoom keeps panning until it sees a mouseup, so send one if the real release is lost. */
function ensureRelease(down: PointerEvent): void {
  followPointer(down, { end: (release) => release ?? dispatchEvent(new MouseEvent('mouseup', { view: window })) });
}

/**
 * Touch events go to the element where the touch began, even after a step or a zoom has removed that element. They then
 * no longer bubble, so forward them to d3-zoom.
 */
function keepTouch(surface: HTMLElement, shape: Element): void {
  for (const type of ['touchmove', 'touchend', 'touchcancel'] as const)
    select(shape).on(`${type}.kept`, (event) => {
      if (!shape.isConnected) select(surface).on(`${type}.zoom`)?.call(surface, event, undefined);
    });
}

const isSame = (a: Camera, b: Camera): boolean => a.k === b.k && a.x === b.x && a.y === b.y;

/** Lets the user pan and zoom an element, until the returned function is called. */
export function attachPanZoom(surface: HTMLElement): () => void {
  let frame = 0;
  function followGesture(): void {
    cancelAnimationFrame(frame);
    const { k, x, y } = zoomTransform(surface);
    if (!isSame({ k, x, y }, useCamera.getState().camera)) moveCamera({ k, x, y });
  }

  const behaviour = zoom<HTMLElement, unknown>()
    .filter(movesMap)
    .wheelDelta(wheelDelta)
    .clickDistance(DRAG_PIXELS)
    .touchable(true)
    .duration(0)
    // A mouse fires several events per frame, so move the camera once per frame, or a slow machine falls behind.
    .on('zoom', () => {
      cancelAnimationFrame(frame);
      frame = requestAnimationFrame(followGesture);
    })
    .on('end', () => {
      followGesture();
      settleCamera();
    });
  const first = { capture: true, passive: false };
  const selection = select(surface)
    .on('wheel.map', shareWheel, first)
    .on('touchmove.map', shareTouch, first)
    .on('touchstart.map', ({ target }: TouchEvent) => keepTouch(surface, target as Element), first)
    .on('pointerdown.map', ensureRelease, first)
    .call(behaviour);

  /** d3-zoom keeps its own copy of the camera. Update that copy when a button, a key or a resize moves the camera. */
  function syncWithCamera(): void {
    const { camera, home } = useCamera.getState();
    behaviour.scaleExtent(zoomLimits(home));
    if (!isSame(camera, zoomTransform(surface)))
      behaviour.transform(selection, new ZoomTransform(camera.k, camera.x, camera.y));
  }
  syncWithCamera();
  const unsubscribe = useCamera.subscribe(syncWithCamera);
  return () => {
    unsubscribe();
    cancelAnimationFrame(frame);
    behaviour.on('zoom end', null);
    selection.on('.zoom .map', null);
  };
}
