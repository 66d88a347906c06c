import { type City, type Graph, NONE, isCity, isOld, pipeCount } from '../city/city';
import { type Decision, type Schedule, decide, kruskal, rescueTurn, schedule } from '../solver';
import { type Run, runOf } from './run';

/** A Kruskal run plus the contest's part: the enhancer and the schedule. It is plain data, so a worker can build it. */
export interface Story extends Run {
  readonly city: City;
  readonly decision: Decision;
  readonly schedule: Schedule;
  /** Per pipe: the day on which it is switched on or off, or 0. */
  readonly dayOf: Int32Array;
  /** The old pipes tried for a rescue, cheapest first, up to the one that succeeds. */
  readonly candidates: Int32Array;
}

export const isStory = (run: Run): run is Story => 'decision' in run;

export function storyOf(city: City, decision: Decision): Story {
  const swaps = schedule(city, decision);
  const dayOf = new Int32Array(pipeCount(city));
  for (let day = 1; day <= decision.answer.days; day++) {
    dayOf[swaps.activate[day - 1]] = day;
    dayOf[swaps.deactivate[day - 1]] = day;
  }
  const candidates = candidatesOf(city, decision);
  return { ...runOf(city, decision.trace), city, decision, schedule: swaps, dayOf, candidates };
}

export const solved = (graph: Graph): Run =>
  isCity(graph) ? storyOf(graph, decide(graph)) : runOf(graph, kruskal(graph));

function candidatesOf(city: City, { trace, enhancement: { rescue } }: Decision): Int32Array {
  if (rescueTurn(city, trace) === NONE) return new Int32Array();
  const end = rescue ? trace.order.indexOf(rescue.pipe) + 1 : trace.order.length;
  return trace.order.subarray(trace.examined, end).filter((p) => isOld(city, p) && city.cost[p] <= city.strength);
}

/** Whether a pipe is on at the end of a day. Day 0 is today. */
export function isOnAfter({ city, dayOf }: Story, pipe: number, day: number): boolean {
  const isSwitched = dayOf[pipe] > 0 && dayOf[pipe] <= day;
  return isOld(city, pipe) ? !isSwitched : isSwitched;
}
