import { NONE } from '../city/city';
import { letteredText } from '../city/generate/lettered';
import { writeCity } from '../city/write';
import { runOf } from '../story/run';
import type { Story } from '../story/story';
import { judgeWayOut, standingAfter, standingPicture } from '../teach/cuts';
import { daysCity } from '../teach/days';
import { onAttempt, onHint, onPrediction } from '../teach/feedback';
import { hintFor, judgeAttempt } from '../teach/planner';
import { judgePrediction, predictedRun } from '../teach/predict';
import { puzzleCity } from '../teach/puzzle';
import { methodOf } from './method';
import type { Context } from './modes';
import { exerciseOf, standingOf } from './modes/practice';
import { NO_PROGRESS, type Planning, planningOf } from './modes/progress';
import { choose, moveTo, setProgress, wayBack } from './place';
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

export function startOver(context: Context): void {
  const { prediction, planning, guesses } = NO_PROGRESS;
  setProgress({ predict: { prediction }, planner: { planning }, days: { guesses }, program: {} }[exerciseOf(context)]);
}

export const guessDays = ({ progress }: Context, days: number): void =>
  setProgress({ guesses: [...progress.guesses, days] });

export function nextLevel({ choices }: Context): void {
  choose({ level: choices.level + 1 });
  anotherPuzzle();
}

/** A stray tap on a pipe that has had its turn is no choice, and so no mistake. */
export function canGuess(context: Context): boolean {
  const { chosen, examined } = context.progress.prediction;
  return chosen !== NONE && !(standingOf(context)?.taken ?? examined).includes(chosen);
}

/** A guess in Prim or Borůvka. */
export function guessWayOut(context: Context): void {
  const standing = standingOf(context);
  if (!standing || !canGuess(context)) return;
  const {
    run,
    progress: { prediction },
  } = context;
  const { feedback, lit } = judgeWayOut(run, standing, prediction.chosen);
  const isRight = feedback.tone === 'good';
  const examined = isRight ? [...prediction.examined, prediction.chosen] : prediction.examined;
  const picture = {
    ...standingPicture(run.city, standingAfter(run.city, methodOf(context), examined)),
    spotlight: lit,
  };
  setProgress({
    prediction: {
      ...prediction,
      examined,
      mistakes: prediction.mistakes + Number(!isRight),
      chosen: NONE,
      told: { feedback, picture },
    },
  });
}

export function guess(context: Context, accept: boolean): void {
  if (!canGuess(context)) return;
  const { city } = context.run;
  const { examined, chosen, mistakes } = context.progress.prediction;
  const verdict = judgePrediction(city, examined, chosen, accept);
  const taken = verdict.kind === 'right' ? [...examined, chosen] : examined;
  const run = runOf(city, predictedRun(city, taken));
  const prediction = {
    examined: taken,
    run,
    mistakes: mistakes + Number(verdict.kind !== 'right'),
    chosen: verdict.kind === 'closes-loop' || verdict.kind === 'joins' ? chosen : NONE,
    told: onPrediction(verdict, run, examined.length, chosen),
  };
  setProgress({ prediction });
}

const changePlanning = (change: Partial<Planning>): void =>
  setProgress({ planning: { ...now().place.progress.planning, ...change } });

export const toggleFitting = ({ progress }: Context): void => changePlanning({ fitting: !progress.planning.fitting });

export const takeBack = ({
  progress: {
    planning: { attempt, half },
  },
}: Context): void =>
  changePlanning(planningOf(half === NONE ? { ...attempt, swaps: attempt.swaps.slice(0, -1) } : attempt));

export function checkPlan({ city, decision }: Story, { progress }: Context): void {
  const verdict = judgeAttempt(city, decision.answer, progress.planning.attempt);
  changePlanning({ told: { feedback: onAttempt(verdict, city, decision.answer), spotlight: NONE } });
}

export const giveHint = ({ city }: Story, { progress }: Context): void =>
  changePlanning({ told: onHint(hintFor(city, progress.planning.attempt), city, progress.planning.attempt.enhanced) });
