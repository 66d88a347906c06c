import { DEFAULT_METHOD } from '../../solver';
import { playsOf } from '../moves';
import { type Assignment, type Exercise, NO_PLAY, type Slip } from '../play';
import { type LessonAnswer, givenIn, movesIn } from './answers';
import { type Lesson, type Passage, type Spot, outlineOf } from './lesson';
import { isAnswerTo } from './question';

/** How a learner did at one question or exercise. */
export interface Mark {
  readonly spot: Spot;
  readonly prompt: string;
  readonly mistakes: readonly string[];
  readonly isSolved: boolean;
}

/** A passage as it reads after some answers. */
export const passageAfter = (lesson: Lesson, { part, index, run }: Spot, answers: readonly LessonAnswer[]): Passage =>
  lesson.parts[part].passages(run, givenIn(answers))[index];

export const assignmentAt = (lesson: Lesson, { part, run }: Spot, exercise: Exercise): Assignment => ({
  run,
  method: lesson.parts[part].method ?? DEFAULT_METHOD,
  exercise,
});

function markQuestion(lesson: Lesson, spot: Spot, prompt: string, answers: readonly LessonAnswer[]): Mark | null {
  const mistakes = [];
  let isSolved = false;
  for (const [turn, [id, answer]] of answers.entries()) {
    if (id !== spot.passage.id) continue;
    const { question } = passageAfter(lesson, spot, answers.slice(0, turn));
    if (!question || typeof answer !== 'number' || !isAnswerTo(question, spot.run.city, answer)) return null;
    const { tone, text, hasMore } = question.judge(answer);
    // Trying the other answers after the right one is curiosity.
    if (tone === 'bad' && !isSolved) mistakes.push(text);
    isSolved ||= tone === 'good' && !hasMore;
  }
  return { spot, prompt, mistakes, isSolved };
}

/** Null if an answer does not fit; undefined for a passage with nothing to do. */
function markOf(lesson: Lesson, spot: Spot, answers: readonly LessonAnswer[]): Mark | null | undefined {
  const { id, question, exercise } = spot.passage;
  if (question) return markQuestion(lesson, spot, question.prompt, answers);
  if (!exercise) return undefined;
  const plays = playsOf(assignmentAt(lesson, spot, exercise.kind), movesIn(answers, id));
  if (!plays) return null;
  const { slips, isFinished } = plays.at(-1) ?? NO_PLAY;
  return { spot, prompt: exercise.prompt, mistakes: slips.map(({ text }) => text), isSolved: isFinished };
}

/** A mark for every task of a lesson. Null if one of the answers is no answer to any. */
export function marksOf(lesson: Lesson, answers: readonly LessonAnswer[]): Mark[] | null {
  const marks = outlineOf(lesson).flatMap((spot) => {
    const mark = markOf(lesson, spot, answers);
    return mark === undefined ? [] : [mark];
  });
  if (!marks.every((mark) => mark !== null)) return null;
  return answers.every(([id]) => marks.some(({ spot }) => spot.passage.id === id)) ? marks : null;
}

export const slipsIn = (marks: readonly Mark[]): Slip[] =>
  marks.flatMap(({ spot, prompt, mistakes }) =>
    mistakes.map((text) => ({ decision: `Part ${spot.part + 1}: ${prompt}`, text })),
  );

export const solvesAll = (lesson: Lesson, answers: readonly LessonAnswer[]): boolean =>
  marksOf(lesson, answers)?.every(({ isSolved }) => isSolved) ?? false;
