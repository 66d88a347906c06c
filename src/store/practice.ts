import { NONE } from '../city/city';
import { letteredText } from '../city/generate/lettered';
import { writeCity } from '../city/write';
import { daysCity } from '../teach/days';
import { afterMove } from '../teach/moves';
import type { Move } from '../teach/play';
import { puzzleCity } from '../teach/puzzle';
import { attemptAhead, takeUp } from './attempts';
import { moveInLesson } from './lessons';
import { chooseAlgorithm, methodOf } from './method';
import type { Context } from './modes';
import { contextOf } from './modes/mode';
import { exerciseOf, predictStatusOf } from './modes/practice';
import type { Choices } from './modes/progress';
import { toast } from './notices';
import { choose, enter, leavePuzzle, moveTo, setProgress, wayBack } from './place';
import { keepAttempt } from './saving/attempts';
import { docOf, isHomework, newPlace, now } from './state';
import { testMyProgram } from './traps';

// The actions of Practice. Its cities are small, so the graders need no worker.

/** `change` is made only on the puzzle, so that Back finds the place before it as it was. */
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
  if (exercise === 'program' || mode !== 'practice' || isHomework(opened)) return;
  if (algorithm !== choices.algorithm) chooseAlgorithm(algorithm);
  choose({ exercise, level, isCareless });
}

/** Makes a move in the exercise that is open. An attempt at homework is kept, so that it outlives a reload. */
export function play(move: Move): void {
  const context = contextOf(now());
  const exercise = context && exerciseOf(context);
  if (!context || !exercise || exercise === 'program') return;
  const { opened } = context;
  if (opened.kind === 'lesson') return moveInLesson(context, move);
  if (opened.kind === 'link' && opened.attempt === null) return;
  const ahead = attemptAhead(context);
  if (ahead) {
    toast('You went on with this in another tab. It carries on from there.');
    return takeUp(context, ahead);
  }
  const next = afterMove({ run: context.run, method: methodOf(context), exercise }, context.progress, move);
  if (!next) return;
  setProgress(next);
  if (opened.kind === 'link' && opened.attempt) keepAttempt(opened.fragment, opened.attempt, next.moves);
}

export function nextLevel({ choices }: Context): void {
  anotherPuzzle(false, { level: choices.level + 1 });
}

/** A stray tap on a pipe that has had its turn is no choice, and so no mistake. */
export function canGuess(context: Context): boolean {
  const { chosen } = context.progress.prediction;
  return chosen !== NONE && !predictStatusOf(context).decided.includes(chosen);
}
