import { type Graph, NONE } from '../../city/city';
import { buildingRef, termsOf } from '../../city/words';
import { type Choosers, judgeWayOut, standingAfter, standingPicture } from '../cuts';
import { type Assignment, type Change, type Prediction, afterGuess, slipOf } from '../play';
import type { Predict, PredictStatus } from './teaching';

/** `building` names one in the district that is to choose. */
type Wording = (graph: Graph, building: string) => Pick<PredictStatus, 'role' | 'prompt'>;

/** Predict for an algorithm in which a district takes its cheapest way out, again and again. */
export function predictWaysOut(choosers: Choosers, wording: Wording): Predict {
  return {
    canReject: false,
    status({ city }, { start }, { examined, told }) {
      const standing = standingAfter(city, choosers, start, examined);
      return {
        ...wording(city, buildingRef(city, Math.max(0, standing.asking))),
        feedback: told?.feedback ?? null,
        picture: standingPicture(city, standing),
        taken: standing.taken,
        decided: standing.taken,
        isDone: standing.asking === NONE,
      };
    },
    guess: (assignment, prediction, pipe, accept) => (accept ? guess(choosers, assignment, prediction, pipe) : null),
  };
}

function guess(choosers: Choosers, { run, method }: Assignment, prediction: Prediction, pipe: number): Change | null {
  const { city } = run;
  const standing = standingAfter(city, choosers, method.start, prediction.examined);
  if (standing.asking === NONE || standing.taken.includes(pipe)) return null;
  const { feedback, lit } = judgeWayOut(run, standing, pipe);
  const next = afterGuess(prediction, pipe, feedback);
  const after = standingAfter(city, choosers, method.start, next.examined);
  const decision = `Choice ${prediction.examined.length + 1}: the way out of the ${termsOf(city).district} that holds ${buildingRef(city, standing.asking)}`;
  return {
    prediction: {
      ...next,
      run: null,
      chosen: NONE,
      told: { feedback, picture: { ...standingPicture(city, after), spotlight: lit } },
    },
    isFinished: after.asking === NONE,
    slip: slipOf(decision, feedback),
  };
}
