import type { City } from '../city/city';
import { indices, pipeCount } from '../city/city';
import type { Edit } from '../city/edit';
import { sizeClassOf } from '../city/size';
import { sourceOf } from '../city/source';
import { cityToRedraw, redrawn } from '../read/contest/redraw';
import { modeOf } from './modes';
import { toast } from './notices';
import { placedDoc, shownOf } from './result';
import { type State, now, openDoc } from './state';
import { commit } from './work';

const UNFIT = 'The map cannot make that change without spoiling this text. Make it in the text.';

export function isDrawing(state: State): boolean {
  const { solution } = shownOf(state);
  return modeOf(state).press === 'draw' && solution !== null && sizeClassOf(solution.city) === 'small';
}

/** Read from the text on the spot, so that edits can follow one another without waiting for the worker. */
export function cityBeingDrawn(): City | null {
  const { source } = openDoc(now());
  return typeof source === 'string' && shownOf(now()).age !== 'stale' ? cityToRedraw(source) : null;
}

/** Says whether the edit was made. */
export function edit(how: Edit, gesture: string | null = null): boolean {
  const [doc, city] = [placedDoc(now()), cityBeingDrawn()];
  const { source, positions } = doc;
  if (typeof source !== 'string') return decline(UNFIT);
  if (!city || !positions || positions.length < 2 * city.buildings) return false;
  const drawing = how({
    city,
    positions: positions.slice(0, 2 * city.buildings),
    origins: [...indices(pipeCount(city))],
  });
  if (typeof drawing === 'string') return decline(drawing);
  const text = redrawn(source, drawing);
  if (text === null) return decline(UNFIT);
  commit({ ...doc, source: sourceOf(text), positions: drawing.positions }, gesture);
  return true;
}

function decline(why: string): false {
  toast(why);
  return false;
}
