import { type Graph, NONE } from '../../city/city';
import { buildingRef, termsOf } from '../../city/words';
import { type ExerciseSetup, type StateChange, type Prediction, afterGuess, mistakeOf } from '../practice/state';
import { type Choosers, judgeWayOut, progressAfter, progressPicture } from '../practice/waysOut';
import type { Predict, PredictStatus } from './teaching';

/** `building` is the name of a building in the district that chooses next. */
type Wording = (graph: Graph, building: string) => Pick<PredictStatus, 'role' | 'prompt'>;

/** Predict for an algorithm in which a district takes its cheapest way out, again and again. */
export function predictWaysOut(choosers: Choosers, wording: Wording): Predict {
  return {
    canReject: false,
    status({ city }, { start }, { examined, told }) {
      const progress = progressAfter(city, choosers, start, examined);
      return {
        ...wording(city, buildingRef(city, Math.max(0, progress.chooser))),
        feedback: told?.feedback ?? null,
        picture: progressPicture(city, progress),
        taken: progress.taken,
        decided: progress.taken,
        isDone: progress.chooser === NONE,
      };
    },
    guess: (setup, prediction, pipe, accept) => (accept ? guess(choosers, setup, prediction, pipe) : null),
  };
}

function guess(
  choosers: Choosers,
  { run, method }: ExerciseSetup,
  prediction: Prediction,
  pipe: number,
): StateChange | null {
  const { city } = run;
  const progress = progressAfter(city, choosers, method.start, prediction.examined);
  if (progress.chooser === NONE || progress.taken.includes(pipe)) return null;
  const { feedback, lit } = judgeWayOut(run, progress, pipe);
  const next = afterGuess(prediction, pipe, feedback);
  const after = progressAfter(city, choosers, method.start, next.examined);
  const number = prediction.examined.length + 1;
  const label = `Choice ${number}: the way out of the ${termsOf(city).district} that holds ${buildingRef(city, progress.chooser)}`;
  return {
    prediction: {
      ...next,
      run: null,
      chosen: NONE,
      told: { feedback, picture: { ...progressPicture(city, after), spotlight: lit } },
    },
    isFinished: after.chooser === NONE,
    mistake: mistakeOf(`wayOut:${number}:${progress.chooser}`, label, feedback),
  };
}
