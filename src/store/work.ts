import { type Point, type Positions, withPoint } from '../city/positions';
import { type Source, sourceSize } from '../city/source';
import { type History, record, stepBack, stepForward, trim } from './history';
import { uniqueId } from './ids';
import { moveTo } from './place';
import { placedDoc, placedWork, shownOf } from './result';
import { type Doc, type Place, type State, docOf, hasOwnCity, now, useApp } from './state';
import { reframe } from './view';

const UNDO_BYTES = 256 * 1024 * 1024;

const weigh = (doc: Doc): number => sourceSize(doc.source) + (doc.positions?.byteLength ?? 0) + 10_000;

/**
 * Makes an undoable change. Changing a visited city makes it the user's own, with their old city behind it. `kept` is
 * what of the user's place still holds for the new text.
 */
export function commit(doc: Doc, gesture: string | null = null, kept: Partial<Place> = {}): void {
  const state = now();
  const { opened, mode } = state.place;
  const open = placedDoc(state);
  // A link's city, or an edited lesson or puzzle, becomes an undo entry. A lesson or puzzle that is only replaced does
  // not.
  const isAdopted = opened.kind === 'link' || (opened.kind !== 'own' && doc.id === open.id);
  const before = isAdopted ? record(state.work, open) : placedWork(state);
  const own =
    opened.kind !== 'own' &&
    ({
      entry: uniqueId(),
      opened: { kind: 'own' },
      mode: hasOwnCity(opened) ? 'watch' : mode,
    } as const);
  moveTo({ ...state.place, ...own, ...kept }, trim(record(before, doc, gesture), UNDO_BYTES, weigh));
}

export const replaceCity = (source: Source, positions: Positions | null = null, name?: string): void =>
  commit({ ...docOf(source, positions), name });

/** New text for the same city, whose buildings stay where they are. */
export const changeText = (source: Source, gesture: string, kept?: Partial<Place>): void =>
  commit({ ...placedDoc(now()), source }, gesture, kept);

export function endGesture(): void {
  const { work } = now();
  if (work.gesture !== null) useApp.setState({ work: { ...work, gesture: null } });
}

/** Takes back a gesture that is still going on. */
export function abandon(gesture: string, kept?: Partial<Place>): void {
  if (now().work.gesture === gesture) travel((work) => ({ ...stepBack(work), future: [] }), kept);
}

export const canUndo = ({ work, place }: State): boolean => place.opened.kind === 'own' && work.past.length > 0;

export const canRedo = ({ work, place }: State): boolean => place.opened.kind === 'own' && work.future.length > 0;

export const undo = (): void => travel(stepBack);

export const redo = (): void => travel(stepForward);

function travel(how: (work: History<Doc>) => History<Doc>, kept?: Partial<Place>): void {
  const state = now();
  if (state.place.opened.kind !== 'own') return;
  const before = placedWork(state);
  const after = how(before);
  moveTo({ ...state.place, ...kept }, after);
  if (isRearranged(before.present, after.present)) reframe();
}

/** Whether more than one building has moved, as after Tidy. */
const isRearranged = (a: Doc, b: Doc): boolean =>
  a.source === b.source && (a.positions?.filter((coordinate, i) => coordinate !== b.positions?.[i]).length ?? 0) > 2;

/** Moves buildings. In a lesson, a puzzle or homework that is only a change of view. */
export function setPositions(positions: Positions, gesture: string | null = null): void {
  const { place } = now();
  const doc = { ...placedDoc(now()), positions };
  if (place.opened.kind === 'own' || (place.opened.kind === 'link' && !place.opened.isHomework)) commit(doc, gesture);
  else moveTo({ ...place, opened: { ...place.opened, doc } });
}

export const moveGesture = (building: number): string => `move ${building}`;

export function moveBuilding(building: number, to: Point): void {
  const { age, positions } = shownOf(now());
  if (age === 'current' && positions && 2 * building < positions.length) {
    setPositions(withPoint(positions, building, to), moveGesture(building));
  }
}
