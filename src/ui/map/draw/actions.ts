import { flushSync } from 'react-dom';
import { NONE, indices, isPlain, pipeBetween, pipeCount } from '../../../city/city';
import { type Ends, chooseValidPlan } from '../../../city/edit';
import { type Point, SPACING, pointsOf } from '../../../city/positions';
import { toMap } from '../../../layout/camera';
import { distance } from '../../../layout/geometry';
import { cityBeingDrawn, draw, edit } from '../../../store/drawing';
import { isDrawing } from '../../../store/modes';
import { select } from '../../../store/place';
import { placedDoc, shownOf } from '../../../store/result';
import { type Selected, now } from '../../../store/state';
import { endGesture, moveBuilding } from '../../../store/work';
import type { MapItem } from '../../../story/picture';
import { useCamera } from '../camera';
import { itemAt } from '../items';

/** A pipe's two buildings, and how many earlier pipes join the same two. */
function endsOf(pipe: number, city = shownOf(now()).solution?.city): Ends {
  if (!city) return [NONE, NONE];
  const a = city.from[pipe];
  const b = city.to[pipe];
  const isParallel = (other: number): boolean =>
    (city.from[other] === a && city.to[other] === b) || (city.from[other] === b && city.to[other] === a);
  const earlier = indices(pipe).filter(isParallel);
  return [a, b, earlier.length];
}

const selectionOf = ({ kind, index }: MapItem): Selected =>
  kind === 'building' ? { kind, building: index } : { kind, ends: endsOf(index) };

/** Lays a pipe to a building, or to a new building at a point, and asks for its cost. */
export function dropPipe(from: number, to: number | Point): void {
  const city = draw({ kind: 'layPipe', from, to }) ? cityBeingDrawn() : null;
  if (!city) return select(null);
  // Editing the text may renumber a plain graph's vertices, so find the new edge by its place: it is the last.
  const ends: Ends = isPlain(city)
    ? endsOf(pipeCount(city) - 1, city)
    : [from, typeof to === 'number' ? to : city.buildings - 1];
  select({ kind: 'pipe', ends, editing: true });
}

/** Opens a pipe's cost field. It renders at once, so that the key which opened the field is typed into it. */
export const startCost = (pipe: number): void =>
  flushSync(() => select({ kind: 'pipe', ends: endsOf(pipe), editing: true }));

export function pressWhileDrawing(target: MapItem | Point): void {
  const { selection } = now().place;
  const held = selection?.kind === 'building' ? selection : null;
  if (!('kind' in target)) {
    if (held?.moving) moveBuilding(held.building, target);
    if (!selection) draw({ kind: 'addBuilding', at: target });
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
  const isRemoved = draw(
    target.kind === 'pipe'
      ? { kind: 'removePipe', ends: target.ends }
      : { kind: 'removeBuilding', building: target.building },
  );
  if (!isRemoved) return;
  select(null);
  // The focused element will be reused for the next building or pipe, so move the focus, or a held key deletes that
  // too.
  document.querySelector<HTMLElement>('.map-surface')?.focus();
}

/** Adds a building from a button or a key. It goes in view, near the other buildings but clear of them. */
export function addBuildingInView(): void {
  const { positions } = placedDoc(now());
  const surface = document.querySelector('.map-surface');
  if (!positions || !surface) return;
  const others = pointsOf(positions);
  const spots = Array.from({ length: 11 * 7 }, (_, i) => {
    const across = ((i % 11) + 1) / 12;
    const down = (Math.floor(i / 11) + 1.5) / 9;
    return toMap(useCamera.getState().camera, { x: across * surface.clientWidth, y: down * surface.clientHeight });
  });
  const clearance = (spot: Point): number => Math.min(1.3 * SPACING, ...others.map((other) => distance(spot, other)));
  const spread = (spot: Point): number => others.reduce((sum, other) => sum + distance(spot, other), 0) / others.length;
  const worth = (spot: Point): number => 4 * clearance(spot) - spread(spot);
  draw({ kind: 'addBuilding', at: spots.reduce((best, spot) => (worth(spot) > worth(best) ? spot : best)) });
}

export const mendPlan = (): boolean => edit(chooseValidPlan);
