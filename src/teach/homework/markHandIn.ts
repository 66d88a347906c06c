import type { Positions } from '../../city/positions';
import { LONGEST_EDITABLE } from '../../city/source';
import { type Method, hasStart } from '../../solver';
import { LESSONS } from '../lessons';
import type { LessonAnswer } from '../lessons/answers';
import type { Exercise, Move } from '../practice/state';
import { type MarkedAttempt, markExercise, runOfText } from './markExercise';
import { markLesson } from './markLesson';

interface LessonWork {
  readonly lesson: string;
  readonly moves: readonly LessonAnswer[];
  readonly isFirstEdition?: boolean;
}

interface ExerciseWork<Text> {
  readonly exercise: Exercise;
  readonly method: Method;
  readonly positions: Positions | null;
  readonly text: Text;
  readonly moves: readonly Move[];
}

/** A pupil's moves in a lesson or an exercise. A hand-in holds no marks, because a pupil could forge them. */
export type HandIn<Text> = {
  readonly name: string;
  /** Tells apart two pupils who give the same name and make the same moves. */
  readonly nonce: string;
} & (LessonWork | ExerciseWork<Text>);

interface MarkedWork extends MarkedAttempt {
  /** A key that all attempts at the same homework share. */
  readonly exercise: string;
}

export interface MarkedHandIn extends MarkedWork {
  readonly name: string;
  /** The hand-in's link code, with which the class table opens a replay. */
  readonly code: string;
  /** A key that is equal for two copies of the same hand-in. */
  readonly identity: string;
}

function markLessonWork({ lesson: id, moves, isFirstEdition = false }: LessonWork): MarkedWork | null {
  const lesson = LESSONS.find((each) => each.id === id);
  const marked = lesson && markLesson(lesson, moves, isFirstEdition);
  return marked ? { ...marked, exercise: JSON.stringify(id) } : null;
}

async function markExerciseWork(work: ExerciseWork<Uint8Array>): Promise<MarkedWork | null> {
  if (work.text.length > LONGEST_EDITABLE) return null;
  const { exercise, method, positions, moves } = work;
  const text = new TextDecoder().decode(work.text);
  const run = await runOfText(text);
  const marked = run && markExercise({ run, method, exercise }, { text, positions }, moves);
  // Only the settings that change the right answers make it different homework.
  const settings = exercise === 'predict' && [method.algorithm, hasStart(method.algorithm) && method.start];
  return marked && { ...marked, exercise: JSON.stringify([exercise, settings, text]) };
}

/** Marks a hand-in by replaying its moves. Null if its lesson or graph is unusable, or a move is impossible. */
export async function markHandIn(handIn: HandIn<Uint8Array>, code: string): Promise<MarkedHandIn | null> {
  const { name, nonce, moves } = handIn;
  const marked = 'lesson' in handIn ? markLessonWork(handIn) : await markExerciseWork(handIn);
  return marked && { ...marked, name, code, identity: JSON.stringify([name, nonce, moves]) };
}
