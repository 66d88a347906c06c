import { create } from 'zustand';
import { type Point, pointOf } from '../../city/positions';
import { distance } from '../../layout/geometry';
import { isDrawing } from '../../store/modes';
import { chooseItem, pressesOf } from '../../store/playback';
import { shownOf } from '../../store/result';
import { now } from '../../store/state';
import { abandon, endGesture, moveBuilding, moveGesture } from '../../store/work';
import type { MapItem } from '../../story/picture';
import { followPointer, isPlainPress } from '../kit/followPointer';
import { DRAG_PIXELS } from './camera';
import { dropPipe, pressWhileDrawing, startCost } from './draw/actions';
import { buildingNear, elementOf, itemAt, mapPoint, screenPoint } from './items';

/** The pipe being dragged out of a building, with its loose end in map units. */
export const useLoosePipe = create<{ readonly pipe: { from: number; to: Point } | null }>(() => ({ pipe: null }));

const DROP_PIXELS = 28;
const NUDGES: Record<string, Point> = {
  ArrowLeft: { x: -10, y: 0 },
  ArrowRight: { x: 10, y: 0 },
  ArrowUp: { x: 0, y: -10 },
  ArrowDown: { x: 0, y: 10 },
};

/** A building's position, or null if the map shows an outdated city, which must not be edited. */
function placeOf(building: number): Point | null {
  const { age, positions } = shownOf(now());
  return positions && age === 'current' ? pointOf(positions, building) : null;
}

let hasDragged = false;

/** Dragging a building moves it. In Draw mode the drag lays a pipe instead. */
export function onPointerDown(down: PointerEvent): void {
  if (!down.isPrimary) return;
  hasDragged = false;
  const item = itemAt(down.target);
  const home = item?.kind === 'building' && isPlainPress(down) && placeOf(item.index);
  if (!item || !home) return;
  const building = item.index;
  const grip = mapPoint(down);
  const listening = new AbortController();

  const move = (event: PointerEvent): void => {
    hasDragged ||= distance(screenPoint(event), screenPoint(down)) > DRAG_PIXELS;
    if (!hasDragged) return;
    const to = mapPoint(event);
    if (isDrawing(now())) useLoosePipe.setState({ pipe: { from: building, to } });
    else moveBuilding(building, { x: home.x + to.x - grip.x, y: home.y + to.y - grip.y });
  };
  const stop = followPointer(down, {
    move,
    end(release) {
      listening.abort();
      useLoosePipe.setState({ pipe: null });
      endGesture();
      if (!release || !hasDragged || !isDrawing(now())) return;
      if (!document.elementFromPoint(release.clientX, release.clientY)?.closest('.map-surface')) return;
      const end = buildingNear(release, DROP_PIXELS)?.index ?? mapPoint(release);
      dropPipe(building, end);
    },
  });
  // A second finger turns the drag into a pinch, so put the building back.
  function giveWayToPinch(): void {
    abandon(moveGesture(building));
    stop();
  }
  addEventListener('pointerdown', giveWayToPinch, { signal: listening.signal, capture: true });
}

function press(item: MapItem | Point): void {
  if (isDrawing(now())) pressWhileDrawing(item);
  else if ('kind' in item) chooseItem(item);
}

export function onClick(event: MouseEvent): void {
  const item = itemAt(event.target);
  if (!hasDragged && !(event.target instanceof HTMLInputElement)) {
    const nearby = pressesOf(now()).building ? buildingNear(event, DROP_PIXELS) : null;
    press(item ?? nearby ?? mapPoint(event));
  }
  // A press on a pipe's line gives its label the focus, so that a cost can be typed.
  if (item?.kind === 'pipe' && isDrawing(now())) elementOf(item)?.focus({ preventScroll: true });
  hasDragged = false;
}

export function onKeyDown(event: KeyboardEvent): void {
  const item = itemAt(event.target);
  if (!item || event.ctrlKey || event.metaKey || event.altKey) return;
  const nudge = item.kind === 'building' && (isDrawing(now()) || event.shiftKey) && NUDGES[event.key];
  const place = nudge && placeOf(item.index);
  if (nudge && place) {
    event.preventDefault();
    moveBuilding(item.index, { x: place.x + nudge.x, y: place.y + nudge.y });
  } else if (
    (event.key === 'Enter' || event.key === ' ') &&
    (event.target as Element).getAttribute('role') === 'button'
  ) {
    event.preventDefault();
    if (isDrawing(now()) && item.kind === 'pipe') startCost(item.index);
    else press(item);
  } else if (isDrawing(now()) && item.kind === 'pipe' && /^[\d.-]$/.test(event.key.normalize('NFKC'))) {
    startCost(item.index);
  }
}
