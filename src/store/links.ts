import { DAMAGED, decodeLink, encodeLink } from '../link/format';
import { CITY, LESSON, namedBy } from '../link/fragment';
import { sourceOfBytes } from './input';
import { OTHERS, linkedMethod } from './method';
import { contextOf, modeOf } from './modes';
import { openLesson } from './modes/lesson';
import { raise } from './notices';
import { moveTo, ownPlace, showPanel } from './place';
import { askedStep } from './playback';
import { placedDoc } from './result';
import { type Opened, type Place, docOf, newPlace, now } from './state';

export const fragmentOf = (opened: Opened): string =>
  opened.kind === 'link' ? opened.fragment : opened.kind === 'lesson' ? LESSON + opened.id : '';

let latestArrival = '';

/** Goes to an entry of the browser's history: to the place that was left there, or else to what its fragment names. */
export async function arrive(entry: string, fragment: string): Promise<void> {
  const { place, trail } = now();
  latestArrival = entry;
  const known = [...trail, place].findLast((left) => left.entry === entry);
  if (known) return moveTo(known);
  const isStillWanted = (): boolean => latestArrival === entry && now().place.entry === place.entry;
  const named = namedBy(fragment);
  if (named.kind === 'lesson') return openLesson(named.id, entry, isStillWanted);
  if (named.kind === 'nothing') return moveTo({ ...ownPlace(), entry });
  if (named.kind === 'other') return moveTo({ ...place, entry });

  const linked = named.kind === 'city' ? await linkedPlace(named.code) : DAMAGED;
  if (!isStillWanted()) return;
  raise(typeof linked === 'string' ? linked : null);
  moveTo({ ...(typeof linked === 'string' ? now().place : linked), entry });
  showPanel(now().place.mode);
}

/** Where a link leads, or a sentence on why it cannot be opened. */
async function linkedPlace(code: string): Promise<Place | string> {
  const asGiven = await decodeLink(code);
  // An underscore or a dash after a link looks like a part of it.
  const shared = asGiven === DAMAGED && /[_-]$/.test(code) ? await decodeLink(code.slice(0, -1)) : asGiven;
  if (typeof shared === 'string') return shared;
  const { text, positions, step, whatIf, method } = shared;
  const doc = docOf(sourceOfBytes(text), positions);
  const place = { ...newPlace({ kind: 'link', doc, fragment: CITY + code }, doc), step };
  if (method) {
    if (!(await OTHERS.run())) return 'This link needs a part of the app that could not be loaded. Reload the page.';
    const { algorithm, isCareless, start } = method;
    return { ...place, choices: { ...place.choices, algorithm, isCareless }, progress: { ...place.progress, start } };
  }
  if (!whatIf) return place;
  return {
    ...place,
    mode: 'ties',
    choices: { ...place.choices, ...whatIf },
    progress: { ...place.progress, whatIf: { leftAt: 0 } },
  };
}

export interface Link {
  readonly fragment: string;
  readonly opensOn: 'lesson' | 'step' | 'city';
}

/** A link to what is on the screen; null if the city is too large for one. */
export async function linkHere(): Promise<Link | null> {
  const state = now();
  const { opened } = state.place;
  if (opened.kind === 'lesson') return { fragment: fragmentOf(opened), opensOn: 'lesson' };
  const [{ source, positions }, context] = [placedDoc(state), contextOf(state)];
  const held = context && modeOf(state).link?.(context);
  const code = await encodeLink({
    text: source,
    positions,
    step: askedStep(state),
    ...(context && !held?.whatIf && linkedMethod(context)),
    ...held,
  });
  return code === null ? null : { fragment: CITY + code, opensOn: held ? 'step' : 'city' };
}
