import { MODES, type Mode } from './modes';
import type { ModeId } from './modes/progress';
import { moveTo, outOfWhatIf, ownPlace, placeBehind } from './place';
import { type Place, now, replayIn } from './state';
import { showSidePanel } from './view';

// Going from one mode to another.

/** The same place in another mode. A what-if ends with its lab, and drawing is done on the first step, today's plan. */
function inMode(place: Place, mode: ModeId): Place {
  return {
    ...(mode === place.mode ? place : outOfWhatIf(place)),
    mode,
    selection: null,
    isAsking: false,
    highlight: null,
    playing: false,
    ...(MODES[mode].press === 'draw' && { step: 0 }),
  };
}

/** Leaves any open city that the mode cannot use: a lesson's or a hand-in's always, and a puzzle's for drawing. */
function placeFitFor(mode: Mode, place: Place): Place {
  const { opened } = place;
  if (opened.kind === 'lesson' || (opened.kind === 'puzzle' && mode.press === 'draw')) {
    return placeFitFor(mode, placeBehind(opened));
  }
  return replayIn(opened) ? ownPlace() : place;
}

export function enter(mode: ModeId): void {
  moveTo(inMode(placeFitFor(MODES[mode], now().place), mode));
  showSidePanel({ unfolds: !MODES[mode].isHome });
}

export const watch = (): void => enter('watch');

/** From a puzzle, goes back to the city that it was opened from. From a link, goes to the user's own work. */
export function leaveVisit(): void {
  const { opened } = now().place;
  const before = opened.kind === 'puzzle' ? placeBehind(opened) : ownPlace();
  moveTo(before.opened.kind === 'lesson' ? before : inMode(before, 'watch'));
}
