import { NONE } from '../city/city';
import { letteredText } from '../city/generate/lettered';
import { writeCity } from '../city/write';
import { daysCity } from '../teach/days';
import { afterMove } from '../teach/moves';
import type { Move } from '../teach/play';
import { puzzleCity } from '../teach/puzzle';
import { attemptAhead, takeUp } from './attempts';
import { moveInLesson } from './lessons';
import { methodOf } from './method';
import type { Context } from './modes';
import { contextOf } from './modes/mode';
import { exerciseOf, predictStatusOf } from './modes/practice';
import { toast } from './notices';
import { choose, moveTo, setProgress, wayBack } from './place';
import { keepAttempt } from './saving/attempts';
import { docOf, newPlace, now } from './state';

// The actions of Practice. Its cities are small, so the graders need no worker.

export function openPuzzle(seed: number, isPlainGraph = false): void {
  const { choices } = now().place;
  const { city, positions } =
    choices.exercise === 'days' && !isPlainGraph ? daysCity(choices.level, seed) : puzzleCity(seed);
  const doc = docOf(isPlainGraph ? letteredText(city) : writeCity(city), positions);
  moveTo({ ...newPlace({ kind: 'puzzle', doc, from: wayBack('puzzle') }, doc, 'practice'), choices });
}

export const anotherPuzzle = (isPlainGraph = false): void =>
  openPuzzle(Math.floor(Math.random() * 2 ** 31), isPlainGraph);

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
  choose({ level: choices.level + 1 });
  anotherPuzzle();
}

/** A stray tap on a pipe that has had its turn is no choice, and so no mistake. */
export function canGuess(context: Context): boolean {
  const { chosen } = context.progress.prediction;
  return chosen !== NONE && !predictStatusOf(context).decided.includes(chosen);
}
