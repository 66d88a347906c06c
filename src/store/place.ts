import { uniqueId } from './ids';
import { type Choices, type ModeId, type ModeProgress, type Progress, progressWith } from './modes/progress';
import { placedWork, shownOf } from './result';
import { AT_START, type Opened, type Place, type Selected, newPlace, now, openDoc, useApp } from './state';

/** Browsers keep about this many history entries. */
const MOST_VISITED = 50;

/**
 * The only way to change the open city. If the text changes, the step, the progress and any job on the old text are
 * dropped.
 */
export function moveTo(asked: Place, work = placedWork(now())): void {
  const state = now();
  const before = openDoc(state);
  const after = openDoc({ work, place: asked });
  const place = {
    ...asked,
    ...(asked.source !== after.source && { ...AT_START, source: after.source }),
    ...(before.id !== after.id && { selection: null }),
  };
  const left = place.entry === state.place.entry ? [] : [{ ...state.place, playing: false }];
  const isSameText = before.id === after.id && before.source === after.source;
  const shown = shownOf(state);
  const next = {
    ...state,
    work,
    place,
    visited: [...state.visited.filter(({ entry }) => entry !== place.entry), ...left].slice(-MOST_VISITED),
    requestedJobs: isSameText ? state.requestedJobs : state.requestedJobs.filter(({ outlastsText }) => outlastsText),
    lastShown: shown.solution || !state.lastShown ? shown : { ...state.lastShown, problem: shown.problem },
  };
  useApp.setState(shownOf(next).age === 'current' ? { ...next, lastShown: null } : next);
}

/** Changes the step, mode or progress, keeping the same city open. */
export const changePlace = (change: Partial<Omit<Place, 'entry' | 'opened' | 'source'>>): void =>
  useApp.setState(({ place }) => ({ place: { ...place, ...change } }));

export const setProgress = (change: Partial<Progress>): void =>
  changePlace({ progress: { ...now().place.progress, ...change } });

export const setModeProgress = <Id extends ModeId>(mode: Id, change: Partial<ModeProgress[Id]>): void =>
  changePlace({ progress: progressWith(now().place.progress, mode, change) });

export const choose = (change: Partial<Choices>): void =>
  changePlace({ choices: { ...now().place.choices, ...change } });

export const select = (selection: Selected | null): void => changePlace({ selection });

export function outOfWhatIf(place: Place): Place {
  const { progress } = place;
  if (!progress.ties.whatIf) return place;
  return {
    ...place,
    step: progress.ties.whatIf.leftAt,
    highlight: null,
    playing: false,
    progress: progressWith(progress, 'ties', { whatIf: null }),
  };
}

/** The user's own work, as they last left it. */
export function ownPlace(): Place {
  const { place, visited, work } = now();
  const own = [...visited, place].findLast(({ opened }) => opened.kind === 'own');
  return own ? { ...own, entry: uniqueId() } : newPlace({ kind: 'own' }, work.present);
}

/** Where closing the open lesson or puzzle leads. */
export const placeBehind = ({ from }: Extract<Opened, { from: Place }>): Place => ({ ...from, entry: uniqueId() });

/** Goes back to the city that the puzzle was opened from, and to the practice on it. */
export function leavePuzzle(): void {
  const { opened } = now().place;
  if (opened.kind === 'puzzle') moveTo(placeBehind(opened));
}

/**
 * The place to return to from a lesson or puzzle that opens now. Going from lesson to lesson keeps the first way back.
 */
export function wayBack(kind: 'lesson' | 'puzzle'): Place {
  const { place } = now();
  return place.opened.kind === kind ? place.opened.from : place;
}
