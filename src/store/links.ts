import { decodeLink, encodeLink } from '../link/format';
import { CITY, LESSON, type FragmentTarget, parseFragment } from '../link/fragment';
import { DAMAGED } from '../link/packing';
import { DEFAULT_METHOD } from '../solver';
import { homeworkPlace, replayPlace } from './homework';
import { sourceOfBytes } from './input';
import { linkedMethod } from './method';
import { contextOf, modeOf } from './modes';
import { openLesson } from './lessons';
import { raise } from './notices';
import { moveTo, ownPlace } from './place';
import { askedStep } from './playback';
import { placedDoc, shownOf } from './result';
import { type Opened, type Place, docOf, newPlace, now, replayIn } from './state';
import { showSidePanel } from './view';

export function fragmentOf(opened: Opened): string {
  if (opened.kind === 'link') return opened.fragment;
  return opened.kind === 'lesson' ? LESSON + opened.id : '';
}

const UNLOADED =
  'This link needs a part of the app that could not be loaded. Check the connection, then reload the page.';

let latestArrival = '';

/** Goes to an entry of the browser's history: to the place that was left there, or else to what its fragment names. */
export async function arrive(entry: string, fragment: string): Promise<void> {
  const { place, visited } = now();
  latestArrival = entry;
  const known = [...visited, place].findLast((left) => left.entry === entry);
  if (known) return moveTo(known);
  const isStillWanted = (): boolean => latestArrival === entry && now().place.entry === place.entry;
  const named = parseFragment(fragment);
  if (named.kind === 'lesson') return openLesson(named.id, entry, { isStillWanted, isLinked: true });
  if (named.kind === 'nothing') return moveTo({ ...ownPlace(), entry });
  if (named.kind === 'other') return moveTo({ ...place, entry });

  const linked = await linkedPlace(named).catch(() => UNLOADED);
  if (!isStillWanted()) return;
  raise(typeof linked === 'string' ? linked : null);
  moveTo({ ...(typeof linked === 'string' ? now().place : linked), entry });
  showSidePanel({ unfolds: !modeOf(now()).isHome });
}

/** Where a link leads, or a sentence on why it cannot be opened. */
async function linkedPlace(named: FragmentTarget): Promise<Place | string> {
  if (named.kind === 'handIn') return replayPlace(named.code);
  const shared = named.kind === 'city' ? await decodeLink(named.code) : DAMAGED;
  if (typeof shared === 'string' || named.kind !== 'city') return String(shared);
  const { text, positions, step, whatIf, method, hiding, exercise, firstPipes = [] } = shared;
  const doc = docOf(sourceOfBytes(text), positions);
  const blank = newPlace({ kind: 'link', doc, fragment: CITY + named.code }, doc, whatIf ? 'ties' : 'watch');
  const { algorithm, isCareless, start } = method ?? DEFAULT_METHOD;
  const { rule, seed } = whatIf ?? blank.choices;
  const place = {
    ...blank,
    step,
    isAsking: hiding === 'asking',
    choices: { ...blank.choices, algorithm, isCareless, rule, seed, isHiding: hiding !== undefined },
    progress: {
      ...blank.progress,
      start,
      watch: { firstPipes },
      ties: { ...blank.progress.ties, whatIf: whatIf ? { leftAt: 0 } : null },
    },
  };
  return exercise ? homeworkPlace(place, exercise) : place;
}

export interface Link {
  readonly fragment: string;
  readonly opensOn: 'lesson' | 'exercise' | 'step' | 'city';
}

/** A link to what is on the screen; null if the city is too large for one. */
export async function linkHere(): Promise<Link | null> {
  const state = now();
  const { opened, choices, isAsking } = state.place;
  if (replayIn(opened)) return { fragment: fragmentOf(opened), opensOn: 'exercise' };
  if (opened.kind === 'lesson') return { fragment: fragmentOf(opened), opensOn: 'lesson' };
  const { source, positions } = placedDoc(state);
  const context = contextOf(state);
  const held = context && modeOf(state).link?.(context);
  const code = await encodeLink({
    text: source,
    // A large city's positions are left out, because they would make the link too long.
    positions: shownOf(state).positions && positions,
    step: askedStep(state),
    ...(context && !held?.whatIf && linkedMethod(context)),
    ...(choices.isHiding && { hiding: isAsking ? 'asking' : 'hidden' }),
    ...held,
  });
  if (code === null) return null;
  if (!held) return { fragment: CITY + code, opensOn: 'city' };
  return { fragment: CITY + code, opensOn: held.exercise ? 'exercise' : 'step' };
}
