import { uniqueId } from './ids';
import type { ModeId } from './modes';
import type { Choices, Progress } from './modes/progress';
import { placedWork, shownOf } from './result';
import { AFRESH, type Opened, type Place, type Selected, newPlace, now, openDoc, useApp } from './state';
import { setView } from './view';

/** As many as browsers keep. */
const LONGEST_TRAIL = 50;

/** The one way in which the open city changes. What was about another text ends here, so none of it can outlive that. */
export function moveTo(asked: Place, work = placedWork(now())): void {
  const state = now();
  const [before, after] = [openDoc(state), openDoc({ work, place: asked })];
  const place = {
    ...asked,
    ...(asked.source !== after.source && { ...AFRESH, source: after.source }),
    ...(before.id !== after.id && { selection: null }),
  };
  const left = place.entry === state.place.entry ? [] : [{ ...state.place, playing: false }];
  const isSameText = before.id === after.id && before.source === after.source;
  const shown = shownOf(state);
  const next = {
    ...state,
    work,
    place,
    trail: [...state.trail.filter(({ entry }) => entry !== place.entry), ...left].slice(-LONGEST_TRAIL),
    errands: isSameText ? state.errands : state.errands.filter(({ outlastsText }) => outlastsText),
    standIn: shown.solution || !state.standIn ? shown : { ...state.standIn, problem: shown.problem },
  };
  useApp.setState(shownOf(next).age === 'current' ? { ...next, standIn: null } : next);
}

/** A move within the open city. */
export const changePlace = (change: Partial<Omit<Place, 'entry' | 'opened' | 'source'>>): void =>
  useApp.setState(({ place }) => ({ place: { ...place, ...change } }));

export const setProgress = (change: Partial<Progress>): void =>
  changePlace({ progress: { ...now().place.progress, ...change } });

export const choose = (change: Partial<Choices>): void =>
  changePlace({ choices: { ...now().place.choices, ...change } });

export const select = (selection: Selected | null): void => changePlace({ selection });

/** The place in another mode. A what-if belongs to its lab, and drawing is done on today's plan. */
function inMode(place: Place, mode: ModeId): Place {
  const rested = {
    ...(mode === place.mode ? place : outOfWhatIf(place)),
    mode,
    selection: null,
    isAsking: false,
    highlight: null,
    playing: false,
  };
  return mode === 'draw' ? { ...rested, step: 0 } : rested;
}

export function outOfWhatIf(place: Place): Place {
  const { progress } = place;
  if (!progress.whatIf) return place;
  return {
    ...place,
    step: progress.whatIf.leftAt,
    highlight: null,
    playing: false,
    progress: { ...progress, whatIf: null },
  };
}

/** Where closing the open lesson or puzzle leads. */
const behind = ({ from }: Extract<Opened, { from: Place }>): Place => ({ ...from, entry: uniqueId() });

export function enter(mode: ModeId): void {
  let { place } = now();
  while (place.opened.kind === 'lesson' || (place.opened.kind === 'puzzle' && mode === 'draw'))
    place = behind(place.opened);
  // A hand-in's city is only for its replay.
  if (place.mode === 'replay') place = ownPlace();
  moveTo(inMode(place, mode));
  showPanel(mode);
}

export const watch = (): void => enter('watch');

export const showPanel = (mode: ModeId): void =>
  setView({ tab: 'side', ...(mode !== 'watch' && { sideFolded: false }) });

/** The user's own work, as they last left it. */
export function ownPlace(): Place {
  const { place, trail, work } = now();
  const own = [...trail, place].findLast(({ opened }) => opened.kind === 'own');
  return own ? { ...own, entry: uniqueId() } : newPlace({ kind: 'own' }, work.present);
}

/** From a puzzle, goes back to the city that it was opened from. From a link, goes to the user's own work. */
export function leaveVisit(): void {
  const { opened } = now().place;
  const before = opened.kind === 'puzzle' ? behind(opened) : ownPlace();
  moveTo(before.opened.kind === 'lesson' ? before : inMode(before, 'watch'));
}

/** Goes back to the city that the puzzle was opened from, and to the practice on it. */
export function leavePuzzle(): void {
  const { opened } = now().place;
  if (opened.kind === 'puzzle') moveTo(behind(opened));
}

/** Where a lesson or a puzzle that is opened now will lead back to. One that follows another of its kind takes its place. */
export function wayBack(kind: 'lesson' | 'puzzle'): Place {
  const { place } = now();
  return place.opened.kind === kind ? place.opened.from : place;
}
