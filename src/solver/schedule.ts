import { type City, indices, isOld } from '../city/city';
import { join, separateDistricts } from '../city/districts';
import { MAX_COST } from '../city/limits';
import { type Decision, inFinalPlan } from './answer';
import { BottleneckTree } from './bottlenecks';
import { withEnhancer } from './enhancer';
import { gather, stableSort } from './sort';

/**
 * One swap a day, such that the plan is valid every evening, every day lowers the cost, and after day k the plan is the
 * cheapest that any k days could reach with the enhancer on the same pipe.
 */
export interface Schedule {
  readonly activate: Int32Array;
  readonly deactivate: Int32Array;
  /** The plan's cost after each number of days, from 0, with the enhancer fitted. */
  readonly costAfter: Float64Array;
}

export function schedule(city: City, decision: Decision): Schedule {
  const { answer, trace, enhancement } = decision;
  const { cost } = withEnhancer(city, enhancement.pipe);

  // Bring in the new pipes, cheapest first. Each pushes out the costliest leaving pipe on the loop that it closes.
  const isArriving = (pipe: number): boolean => !isOld(city, pipe) && inFinalPlan(decision, pipe);
  const arriving = stableSort(select(indices(cost.length), isArriving), cost);
  const leaving = select(trace.order, (pipe) => isOld(city, pipe) && !inFinalPlan(decision, pipe));
  const plan = todaysPlan(city, decision, leaving);
  const from = gather(city.from, arriving);
  const to = gather(city.to, arriving);
  const places = arriving.map((_, swap) => plan.swapIn(from[swap], to[swap]) - 1);
  const pushedOut = gather(leaving, places);

  // Then make the swaps in order of saving, largest first.
  const shortfall = arriving.map((pipe, swap) => MAX_COST - (cost[pushedOut[swap]] - cost[pipe]));
  const bySaving = stableSort(indices(answer.days), shortfall);
  const activate = gather(arriving, bySaving);
  const deactivate = gather(pushedOut, bySaving);

  const costAfter = new Float64Array(answer.days + 1);
  for (let pipe = 0; pipe < city.oldPipes; pipe++) costAfter[0] += cost[pipe];
  for (let day = 0; day < answer.days; day++) {
    costAfter[day + 1] = costAfter[day] + cost[activate[day]] - cost[deactivate[day]];
  }
  return { activate, deactivate, costAfter };
}

/**
 * Today's plan, weighted so that `swapIn` returns the pipe to remove. Pipes that stay weigh 0, so none is ever pushed
 * out. The others weigh their position in `leaving`, from 1.
 */
function todaysPlan(city: City, decision: Decision, leaving: Int32Array): BottleneckTree {
  const districts = separateDistricts(city.buildings);
  for (let pipe = 0; pipe < city.oldPipes; pipe++) {
    if (inFinalPlan(decision, pipe)) join(districts, city.from[pipe], city.to[pipe], 0);
  }
  const from = gather(city.from, leaving);
  const to = gather(city.to, leaving);
  for (let place = 0; place < leaving.length; place++) join(districts, from[place], to[place], place + 1);
  return new BottleneckTree(districts);
}

/** As `pipes.filter(keep)`, which gathers its result on the heap first and is slow at full size. */
function select(pipes: Int32Array, keep: (pipe: number) => boolean): Int32Array {
  const kept = new Int32Array(pipes.length);
  let count = 0;
  for (let i = 0; i < pipes.length; i++) if (keep(pipes[i])) kept[count++] = pipes[i];
  return kept.subarray(0, count);
}
