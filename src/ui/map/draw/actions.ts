import { flushSync } from 'react-dom';
import { NONE, pipeBetween } from '../../../city/city';
import { type Ends, addBuilding, layPipe, removeBuilding, removePipe, together } from '../../../city/edit';
import { type Point, SPACING, pointsOf } from '../../../city/positions';
import { toMap } from '../../../layout/camera';
import { distance } from '../../../layout/geometry';
import { cityBeingDrawn, edit, isDrawing } from '../../../store/drawing';
import { select } from '../../../store/place';
import { placedDoc, shownOf } from '../../../store/result';
import { type Selected, now } from '../../../store/state';
import { endGesture, moveBuilding } from '../../../store/work';
import type { MapItem } from '../../../story/picture';
import { useCamera } from '../camera';
import { itemAt } from '../items';

function endsOf(pipe: number): Ends {
  const city = shownOf(now()).solution?.city;
  return [city?.from[pipe] ?? NONE, city?.to[pipe] ?? NONE];
}

const selectionOf = ({ kind, index }: MapItem): Selected =>
  kind === 'building' ? { kind, building: index } : { kind, ends: endsOf(index) };

/** Lays a pipe to a building, or to a new building at a point, and asks for its cost. */
export function dropPipe(from: number, to: number | Point): void {
  const ends: Ends = [from, typeof to === 'number' ? to : (cityBeingDrawn()?.buildings ?? NONE)];
  const isLaid = edit(typeof to === 'number' ? layPipe(ends) : together(addBuilding(to), layPipe(ends)));
  select(isLaid ? { kind: 'pipe', ends, editing: true } : null);
}

/** The field must have the focus before the key that led here is typed. */
export const startCost = (pipe: number): void =>
  flushSync(() => select({ kind: 'pipe', ends: endsOf(pipe), editing: true }));

export function pressWhileDrawing(target: MapItem | Point): void {
  const { selection } = now().place;
  const held = selection?.kind === 'building' ? selection : null;
  if (!('kind' in target)) {
    if (held?.moving) moveBuilding(held.building, target);
    if (!selection) edit(addBuilding(target));
    endGesture();
    select(null);
  } else if (!held || held.moving || target.kind === 'pipe') select(selectionOf(target));
  else if (held.building === target.index) select(null);
  else dropPipe(held.building, target.index);
}

/** Deletes the part that has the focus, or else the selected one. */
export function removeSelected(): void {
  const { selection } = now().place;
  const focused = itemAt(document.activeElement);
  const target = focused ? selectionOf(focused) : selection;
  const city = cityBeingDrawn();
  if (!isDrawing(now()) || !target || !city) return;
  if (target.kind === 'pipe' && pipeBetween(city, ...target.ends) === NONE) return;
  if (!edit(target.kind === 'pipe' ? removePipe(target.ends) : removeBuilding(target.building))) return;
  select(null);
  // The focused element is about to stand for the next building or pipe, which a held key would delete too.
  document.querySelector<HTMLElement>('.map-surface')?.focus();
}

/** Adds a building with no pointer: in view, near the others but well clear of them. */
export function addBuildingInView(): void {
  const { positions } = placedDoc(now());
  const surface = document.querySelector('.map-surface');
  if (!positions || !surface) return;
  const others = pointsOf(positions);
  const spots = Array.from({ length: 11 * 7 }, (_, i) => {
    const [across, down] = [((i % 11) + 1) / 12, (Math.floor(i / 11) + 1.5) / 9];
    return toMap(useCamera.getState().camera, { x: across * surface.clientWidth, y: down * surface.clientHeight });
  });
  const clearance = (spot: Point): number => Math.min(1.3 * SPACING, ...others.map((other) => distance(spot, other)));
  const spread = (spot: Point): number => others.reduce((sum, other) => sum + distance(spot, other), 0) / others.length;
  const worth = (spot: Point): number => 4 * clearance(spot) - spread(spot);
  edit(addBuilding(spots.reduce((best, spot) => (worth(spot) > worth(best) ? spot : best))));
}
