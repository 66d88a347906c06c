import { HAND_IN } from '../link/fragment';
import { encodeHandIn } from '../link/handIn';
import type { Exercise } from '../teach/practice/state';
import { exerciseOf } from './exercise';
import { uniqueId } from './ids';
import { methodOf } from './method';
import type { Context } from './modes/mode';
import { moveTo } from './place';
import { placedDoc } from './result';
import { attemptsAt } from './saving/attempts';
import { recordOf } from './saving/lessons';
import { type Place, docOf, newPlace, now } from './state';

// Homework and its hand-ins.

/** A lesson has no attempt id, so its hand-ins use this id of the page load to tell pupils apart. */
const VISIT = uniqueId();

/** The place at which a homework link opens. */
export function homeworkPlace(place: Place, exercise: Exercise): Place {
  const { opened, choices, source } = place;
  if (typeof source !== 'string' || opened.kind !== 'link') return place;
  const attempt = attemptsAt(opened.fragment).length > 0 ? null : uniqueId();
  return {
    ...place,
    opened: { ...opened, isHomework: true, attempt },
    mode: 'practice',
    choices: { ...choices, exercise },
  };
}

/** The place at which a hand-in link opens, or a sentence on why it cannot be opened. */
export async function replayPlace(code: string): Promise<Place | string> {
  // Marking needs the lessons' text, which is large, so it is loaded only now.
  const { markCode } = await import('../link/marking');
  const replay = await markCode(code);
  if (typeof replay === 'string') return replay;
  const doc = docOf(replay.scenes[0].city.text, replay.scenes[0].city.positions);
  return newPlace({ kind: 'link', doc, fragment: HAND_IN + code, isHomework: true, replay }, doc, 'replay');
}

export function replayTo(replayed: number): void {
  const { place } = now();
  const { opened } = place;
  const city = opened.kind === 'link' && opened.replay?.scenes[replayed]?.city;
  if (!city) return;
  const doc = city.text === opened.doc.source ? opened.doc : docOf(city.text, city.positions);
  moveTo({
    ...place,
    opened: { ...opened, doc },
    source: doc.source,
    progress: { ...place.progress, replay: { scene: replayed } },
  });
}

/** The fragment that hands in the lesson or the homework that is open. */
export async function handInFragment(context: Context, name: string): Promise<string | null> {
  const { opened, progress } = context;
  const { source: text, positions } = placedDoc(now());
  const exercise = exerciseOf(context);
  const work =
    opened.kind === 'lesson'
      ? { lesson: opened.id, moves: recordOf(opened.id).answers }
      : {
          exercise: exercise === 'program' ? 'predict' : exercise,
          method: methodOf(context),
          positions,
          text,
          moves: progress.practice.moves,
        };
  const nonce = (opened.kind === 'link' && opened.attempt) || VISIT;
  const code = await encodeHandIn({ name, nonce, ...work });
  return code && HAND_IN + code;
}
