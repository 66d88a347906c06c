import { LESSON } from '../link/fragment';
import type { Lesson } from '../teach/lessons/lesson';
import { solvesAll } from '../teach/lessons/marks';
import { statesAfter } from '../teach/practice/moves';
import { exerciseOf } from './exercise';
import { uniqueId } from './ids';
import { openLesson } from './lessons';
import { methodOf } from './method';
import type { Context } from './modes/mode';
import { moveTo } from './place';
import { type Attempt, attemptsAt, dropAttempt, keepAttempt } from './saving/attempts';
import { noteLesson, recordOf } from './saving/lessons';
import { type Opened, now } from './state';

// Pupils may share a computer, so homework that already has answers asks the pupil whether they are theirs.

/**
 * The id of the latest pupil's attempt at a lesson, which is stored in the lesson's record and not with the attempts.
 */
const LATEST = '';

/** The attempts to offer, newest first; none once the pupil has said which is theirs. */
export function attemptsOnOffer(opened: Opened): Attempt[] {
  if (opened.kind === 'link' && opened.attempt === null) return attemptsAt(opened.fragment);
  if (opened.kind !== 'lesson' || !opened.asksWhose) return [];
  const moves = recordOf(opened.id).answers as never[];
  return [...(moves.length > 0 ? [{ id: LATEST, moves, savedAt: null }] : []), ...attemptsAt(LESSON + opened.id)];
}

/** Carries on with an attempt. With null, a new pupil starts afresh, and the other attempts are kept. */
export function takeUp(context: Context, attempt: Attempt | null): void {
  const { place } = now();
  const { opened } = place;
  if (opened.kind === 'lesson' && opened.lesson) {
    if (attempt?.id === LATEST) return moveTo({ ...place, opened: { ...opened, asksWhose: false } });
    swapAnswers(opened.lesson, attempt);
    return void openLesson(opened.id, place.entry);
  }
  const exercise = exerciseOf(context);
  if (opened.kind !== 'link' || exercise === 'program') return;
  const play = statesAfter({ run: context.run, method: methodOf(context), exercise }, attempt?.moves ?? [])?.at(-1);
  const id = play && attempt ? attempt.id : uniqueId();
  moveTo({
    ...place,
    opened: { ...opened, attempt: id },
    progress: { ...place.progress, practice: play ?? place.progress.practice },
  });
}

function swapAnswers(lesson: Lesson, attempt: Attempt | null): void {
  const { answers } = recordOf(lesson.id);
  if (answers.length > 0) keepAttempt(LESSON + lesson.id, uniqueId(), answers);
  if (attempt) dropAttempt(attempt.id);
  const moves = attempt?.moves ?? [];
  const [passage = null] = moves.at(-1) ?? [];
  noteLesson(lesson.id, { passage, answers: moves, isDone: solvesAll(lesson, moves) });
}

/** The open attempt as another tab has left it, if that tab has made moves that this one lacks. */
export function attemptAhead({ opened, progress }: Context): Attempt | null {
  if (opened.kind !== 'link') return null;
  const kept = attemptsAt(opened.fragment).find(({ id }) => id === opened.attempt);
  return kept && kept.moves.length > progress.practice.moves.length ? kept : null;
}
