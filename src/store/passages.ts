import { NONE } from '../city/city';
import type { Frame } from '../story/chapter';
import type { Run } from '../story/run';
import { type LessonAnswer, answerLookup, movesIn } from '../teach/lessons/answers';
import type { Lesson, Passage } from '../teach/lessons/lesson';
import { statesAfter } from '../teach/practice/moves';
import { NEW_PRACTICE } from '../teach/practice/state';
import { memo, perObject } from './memo';
import { methodOf } from './method';
import type { Context } from './modes/mode';

// Which passage of the open lesson is on the screen.

const written = memo((lesson: Lesson, part: number, run: Run, answers: readonly LessonAnswer[]) =>
  lesson.parts[part].passages(run, answerLookup(answers)),
);

export const passagesOf = ({ opened, run, progress }: Context): Passage[] =>
  opened.kind === 'lesson' && opened.lesson ? written(opened.lesson, opened.part, run, progress.lesson.answers) : [];

/** The passage that the learner last turned to. */
export const chosenPassage = (context: Context): Passage | undefined =>
  passagesOf(context)[context.progress.lesson.passage];

/** The passage follows the timeline: it is the last to have begun by this step. */
export function passageIndex(context: Context, { number }: Frame): number {
  const passages = passagesOf(context);
  const step = (passages.findLast((passage) => passage.step <= number) ?? passages.at(0))?.step;
  return chosenPassage(context)?.step === step
    ? context.progress.lesson.passage
    : passages.findIndex((passage) => passage.step === step);
}

/** Null where the learner has stepped away from the lesson. */
export function passageAt(context: Context, frame: Frame): Passage | null {
  const passage = passagesOf(context).at(passageIndex(context, frame));
  return passage?.step === frame.number ? passage : null;
}

/** A part has one exercise at most. */
export const exercisePassage = (context: Context): Passage | undefined =>
  passagesOf(context).find(({ exercise }) => exercise);

/**
 * The lesson's context as Practice would have it after the exercise's moves, so that Practice's panels can be reused.
 */
export const asPractice = perObject((context: Context): Context => {
  const passage = exercisePassage(context);
  if (!passage?.exercise) return context;
  const { run, choices, progress } = context;
  const exercise = passage.exercise.kind;
  const moves = movesIn(progress.lesson.answers, passage.id);
  const play = statesAfter({ run, method: methodOf(context), exercise }, moves)?.at(-1) ?? NEW_PRACTICE;
  const { chosen } = progress.practice.prediction;
  const prediction = chosen === NONE ? play.prediction : { ...play.prediction, chosen, told: null };
  return {
    ...context,
    choices: { ...choices, exercise },
    progress: { ...progress, practice: { ...play, prediction } },
  };
});
