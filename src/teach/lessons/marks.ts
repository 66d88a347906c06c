import { DEFAULT_METHOD } from '../../solver';
import { statesAfter } from '../practice/moves';
import { type ExerciseSetup, type Exercise, NEW_PRACTICE, type Mistake } from '../practice/state';
import { type LessonAnswer, answerLookup, movesIn } from './answers';
import { type Lesson, type Passage, type OutlineEntry, outlineOf } from './lesson';
import { isAnswerTo } from './question';

/** How a learner did at one question or exercise. */
export interface TaskMark {
  readonly entry: OutlineEntry;
  readonly prompt: string;
  readonly mistakes: readonly string[];
  readonly isSolved: boolean;
}

/** The passage, updated for the learner's answers so far. */
export const passageAfter = (
  lesson: Lesson,
  { part, index, run }: OutlineEntry,
  answers: readonly LessonAnswer[],
): Passage => lesson.parts[part].passages(run, answerLookup(answers))[index];

export const exerciseAt = (lesson: Lesson, { part, run }: OutlineEntry, exercise: Exercise): ExerciseSetup => ({
  run,
  method: lesson.parts[part].method ?? DEFAULT_METHOD,
  exercise,
});

function markQuestion(
  lesson: Lesson,
  entry: OutlineEntry,
  prompt: string,
  answers: readonly LessonAnswer[],
): TaskMark | null {
  const mistakes = [];
  let isSolved = false;
  for (const [turn, [id, answer]] of answers.entries()) {
    if (id !== entry.passage.id) continue;
    const { question } = passageAfter(lesson, entry, answers.slice(0, turn));
    if (!question || typeof answer !== 'number' || !isAnswerTo(question, entry.run.city, answer)) return null;
    const { tone, text, hasMore } = question.judge(answer);
    // Once the task is solved, trying the other answers is not a mistake.
    if (tone === 'bad' && !isSolved) mistakes.push(text);
    isSolved ||= tone === 'good' && !hasMore;
  }
  return { entry, prompt, mistakes, isSolved };
}

/** Null if an answer does not fit; undefined for a passage with nothing to do. */
function markOf(lesson: Lesson, entry: OutlineEntry, answers: readonly LessonAnswer[]): TaskMark | null | undefined {
  const { id, question, exercise } = entry.passage;
  if (question) return markQuestion(lesson, entry, question.prompt, answers);
  if (!exercise) return undefined;
  const states = statesAfter(exerciseAt(lesson, entry, exercise.kind), movesIn(answers, id));
  if (!states) return null;
  const { mistakes, isFinished } = states.at(-1) ?? NEW_PRACTICE;
  return { entry, prompt: exercise.prompt, mistakes: mistakes.map(({ text }) => text), isSolved: isFinished };
}

/** A mark for every task of a lesson. Null if any answer does not belong to one of the tasks. */
export function marksOf(lesson: Lesson, answers: readonly LessonAnswer[]): TaskMark[] | null {
  const marks = outlineOf(lesson).flatMap((entry) => {
    const mark = markOf(lesson, entry, answers);
    return mark === undefined ? [] : [mark];
  });
  if (!marks.every((mark) => mark !== null)) return null;
  return answers.every(([id]) => marks.some(({ entry }) => entry.passage.id === id)) ? marks : null;
}

export const mistakesIn = (marks: readonly TaskMark[]): Mistake[] =>
  marks.flatMap(({ entry, prompt, mistakes }) =>
    mistakes.map((text) => ({ key: `passage:${entry.passage.id}`, label: `Part ${entry.part + 1}: ${prompt}`, text })),
  );

export const solvesAll = (lesson: Lesson, answers: readonly LessonAnswer[]): boolean =>
  marksOf(lesson, answers)?.every(({ isSolved }) => isSolved) ?? false;
