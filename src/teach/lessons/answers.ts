import type { Move } from '../practice/state';

/** An answer to a passage's question, or a move in its exercise. Whether it was right is never stored. */
export type LessonAnswer = readonly [passage: string, answer: number] | readonly [passage: string, ...move: Move];

export const isLessonAnswer = (value: unknown): value is LessonAnswer =>
  Array.isArray(value) && typeof value[0] === 'string' && (value.length === 2 || value.length === 3);

/** Looks up the answers that a passage's question has been given so far, oldest first. */
export type AnswerLookup = (passage: string) => readonly number[];

export const answerLookup =
  (answers: readonly LessonAnswer[]): AnswerLookup =>
  (passage) =>
    answers.flatMap(([id, answer]) => (id === passage && typeof answer === 'number' ? answer : []));

export const movesIn = (answers: readonly LessonAnswer[], passage: string): Move[] =>
  answers.filter(([id]) => id === passage).map(([, ...move]) => move as Move);
