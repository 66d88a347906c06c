import { create } from 'zustand';
import { type Point, pointOf } from '../../city/positions';
import { distance } from '../../layout/geometry';
import { abandon, currentDoc, endGesture, moveBuilding, moveGesture } from '../../store/city';
import { useSolution } from '../../store/solution';
import { useView } from '../../store/view';
import { dropPipe, pressWhileDrawing, startCost } from './draw/actions';
import { type MapItem, buildingNear, elementOf, mapPoint, itemAt, screenPoint } from './items';

/** The pipe being dragged out of a building, with its loose end in map units. */
export const useLoosePipe = create<{ readonly pipe: { from: number; to: Point } | null }>(() => ({ pipe: null }));

const DRAG_PIXELS = 6;
const DROP_PIXELS = 28;
const NUDGES: Record<string, Point> = {
  ArrowLeft: { x: -10, y: 0 },
  ArrowRight: { x: 10, y: 0 },
  ArrowUp: { x: 0, y: -10 },
  ArrowDown: { x: 0, y: 10 },
};

const isDrawing = (): boolean => useView.getState().mode.kind === 'draw';

/** Where a building is, unless the map is out of date and so must not be changed. */
function placeOf(building: number): Point | null {
  const { positions, source } = useSolution.getState();
  return positions && source === currentDoc().source ? pointOf(positions, building) : null;
}

let hasDragged = false;

/** A drag from a building moves it, or while drawing lays a pipe. */
export function onPointerDown(down: PointerEvent): void {
  if (!down.isPrimary) return;
  hasDragged = false;
  const part = itemAt(down.target);
  const home = part?.kind === 'building' && down.button === 0 && placeOf(part.index);
  if (!part || !home) return;
  const grip = mapPoint(down);
  const listening = new AbortController();

  const move = (event: PointerEvent): void => {
    hasDragged ||= distance(screenPoint(event), screenPoint(down)) > DRAG_PIXELS;
    if (!hasDragged) return;
    const to = mapPoint(event);
    if (isDrawing()) useLoosePipe.setState({ pipe: { from: part.index, to } });
    else moveBuilding(part.index, { x: home.x + to.x - grip.x, y: home.y + to.y - grip.y });
  };
  const release = (): void => {
    listening.abort();
    useLoosePipe.setState({ pipe: null });
    endGesture();
  };
  const end = (event: PointerEvent): void => {
    release();
    const isOnMap = document.elementFromPoint(event.clientX, event.clientY)?.closest('.map-surface');
    if (!hasDragged || !isDrawing() || !isOnMap) return;
    dropPipe(part.index, buildingNear(event, DROP_PIXELS)?.index ?? mapPoint(event));
  };
  // A second finger makes it a pinch.
  addEventListener('pointerdown', () => (abandon(moveGesture(part.index)), release()), {
    signal: listening.signal,
    capture: true,
  });
  const listen = (type: 'pointermove' | 'pointerup' | 'pointercancel', handle: typeof move): void =>
    addEventListener(type, (event) => event.pointerId === down.pointerId && handle(event), listening);
  listen('pointermove', move);
  listen('pointerup', end);
  listen('pointercancel', release);
}

function press(part: MapItem | Point): void {
  if (isDrawing()) pressWhileDrawing(part);
  else if ('kind' in part && part.kind === 'pipe') useView.getState().overlay.pickPipe?.(part.index);
}

export function onClick(event: MouseEvent): void {
  const part = itemAt(event.target);
  if (!hasDragged && !(event.target instanceof HTMLInputElement)) press(part ?? mapPoint(event));
  // A press on a pipe's line gives its label the focus, so that a cost can be typed.
  if (part?.kind === 'pipe' && isDrawing()) elementOf(part)?.focus({ preventScroll: true });
  hasDragged = false;
}

export function onKeyDown(event: KeyboardEvent): void {
  const part = itemAt(event.target);
  if (!part || event.ctrlKey || event.metaKey || event.altKey) return;
  const nudge = part.kind === 'building' && (isDrawing() || event.shiftKey) && NUDGES[event.key];
  const place = nudge && placeOf(part.index);
  if (nudge && place) {
    event.preventDefault();
    moveBuilding(part.index, { x: place.x + nudge.x, y: place.y + nudge.y });
  } else if ((event.key === 'Enter' || event.key === ' ') && (event.target as Element).role === 'button') {
    event.preventDefault();
    if (isDrawing() && part.kind === 'pipe') startCost(part.index);
    else press(part);
  } else if (isDrawing() && part.kind === 'pipe' && /^\d$/.test(event.key)) {
    startCost(part.index);
  }
}
