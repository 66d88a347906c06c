import { pipeCount } from '../../city/city';
import type { Run } from '../../story/run';
import type { Slip } from '../play';
import { type Lesson, type Passage, type Question, runOfPart } from './lesson';

/** An answer that was given in a lesson. Whether it was right is never stored. */
export type LessonAnswer = readonly [part: number, passage: number, answer: number];

export interface Task {
  readonly part: number;
  readonly passage: number;
  readonly prompt: string;
  readonly mistakes: string[];
  isSolved: boolean;
}

function isAnswerTo({ kind, labels = [] }: Question, { city }: Run, answer: number): boolean {
  const most = { pipe: pipeCount(city), choice: labels.length, split: 2 ** city.buildings }[kind];
  return Number.isInteger(answer) && answer < most && answer >= (kind === 'pipe' ? -labels.length : 0);
}

/** Every task of a lesson, marked from the answers. Null if one of those is no answer to any. */
export function tasksOf(lesson: Lesson, answers: readonly LessonAnswer[]): Task[] | null {
  const runs = lesson.parts.map(runOfPart);
  const sides = runs.map(() => 0);
  const passagesIn = (part: number): Passage[] => lesson.parts[part]?.passages(runs[part], sides[part]) ?? [];
  const tasks = runs.flatMap((_, part) =>
    passagesIn(part).flatMap(({ question }, passage): Task | [] =>
      question ? { part, passage, prompt: question.prompt, mistakes: [], isSolved: false } : [],
    ),
  );
  for (const [part, passage, answer] of answers) {
    const [task, question] = [
      tasks.find((it) => it.part === part && it.passage === passage),
      passagesIn(part)[passage]?.question,
    ];
    if (!task || !question || !isAnswerTo(question, runs[part], answer)) return null;
    if (question.kind === 'split') sides[part] = answer;
    const { tone, text } = question.judge(answer);
    // Trying the other answers after the right one is curiosity.
    if (tone === 'bad' && !task.isSolved) task.mistakes.push(text);
    task.isSolved ||= tone === 'good';
  }
  return tasks;
}

export const slipsIn = (tasks: readonly Task[]): Slip[] =>
  tasks.flatMap(({ part, prompt, mistakes }) =>
    mistakes.map((text) => ({ decision: `Part ${part + 1}: ${prompt}`, text })),
  );

export const solvesAll = (lesson: Lesson, answers: readonly LessonAnswer[]): boolean =>
  tasksOf(lesson, answers)?.every(({ isSolved }) => isSolved) ?? false;
