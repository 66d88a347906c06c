import { NONE } from '../city/city';
import { letteredText } from '../city/generate/lettered';
import { writeCity } from '../city/write';
import { daysCity } from '../teach/practice/days';
import { puzzleCity } from '../teach/generate/puzzle';
import { predictStatusOf } from './exercise';
import { chooseAlgorithm } from './method';
import { type Context, MODES } from './modes';
import type { Choices } from './modes/progress';
import { enter } from './navigation';
import { choose, leavePuzzle, moveTo, wayBack } from './place';
import { docOf, isHomework, newPlace, now } from './state';
import { testMyProgram } from './traps';

// The actions of Practice. Its cities are small, so the graders need no worker.

/** `change` applies to the puzzle alone, so Back returns to the previous place with its choices unchanged. */
export function openPuzzle(seed: number, isPlainGraph = false, change: Partial<Choices> = {}): void {
  const choices = { ...now().place.choices, ...change };
  const { city, positions } =
    choices.exercise === 'days' && !isPlainGraph ? daysCity(choices.level, seed) : puzzleCity(seed);
  const doc = docOf(isPlainGraph ? letteredText(city) : writeCity(city), positions);
  moveTo({ ...newPlace({ kind: 'puzzle', doc, from: wayBack('puzzle') }, doc, 'practice'), choices });
}

export const anotherPuzzle = (isPlainGraph = false, change?: Partial<Choices>): void =>
  openPuzzle(Math.floor(Math.random() * 2 ** 31), isPlainGraph, change);

export function chooseExercise(exercise: Choices['exercise']): void {
  if (exercise === 'program') return testMyProgram();
  const { opened, choices } = now().place;
  const { printed, level } = choices;
  if (opened.kind === 'puzzle' && opened.trap !== undefined) {
    leavePuzzle();
    // The traps may have been opened from a lesson or from the timeline.
    enter('practice');
  }
  // How many days? brings its own city, because the learner has seen the answer for the one that is open.
  if (exercise === 'days') anotherPuzzle(false, { exercise, printed, level });
  else choose({ exercise, printed, level });
}

/** Goes back to the city that Practice left. Only the city changes: the exercise, its level and the algorithm stay. */
export function backToCity(): void {
  const { exercise, level, algorithm, isCareless } = now().place.choices;
  leavePuzzle();
  const { opened, mode, choices } = now().place;
  if (exercise === 'program' || !MODES[mode].hasExercises || isHomework(opened)) return;
  if (algorithm !== choices.algorithm) chooseAlgorithm(algorithm);
  choose({ exercise, level, isCareless });
}

export function nextLevel({ choices }: Context): void {
  anotherPuzzle(false, { level: choices.level + 1 });
}

/** Whether an undecided pipe is chosen. A stray tap on a decided pipe must not count as a mistake. */
export function canGuess(context: Context): boolean {
  const { chosen } = context.progress.practice.prediction;
  return chosen !== NONE && !predictStatusOf(context).decided.includes(chosen);
}
