import { LIMIT, MAX_COST } from '../../city/limits';
import { gapsOf } from '../../city/plan';
import type { Refusal, Repair } from '../reading';
import { refuse } from '../refuse';
import { quoted } from '../text/lines';
import { numberAt } from '../text/words';
import { flawOf } from './flaws';
import { FIELD, PAST_LIMIT, REPAIR } from './refusals';
import type { Scan } from './scan';
import { type NumberRange, isPossibleHeader, pipesIn, promisedEnd, numbersIn } from './sections';

/** A number as the user wrote it, in quotes. */
export const written = ({ text, starts }: Scan, index: number): string => quoted(numberAt(text, starts[index]));

/** The highest building that a range of pipes names, and whether the buildings are numbered from 0 or from 1. */
export function buildingRange({ values }: Scan, { first, end }: NumberRange): { lowest: number; highest: number } {
  let lowest = 1;
  let highest = 0;
  for (let i = first; i + 2 < end; i += 3) {
    lowest = Math.min(lowest, values[i], values[i + 1]);
    highest = Math.max(highest, values[i], values[i + 1]);
  }
  return { lowest, highest };
}

/** The N that a run of pipes calls for. */
export function buildingsIn(scan: Scan, pipes: NumberRange): number {
  const { lowest, highest } = buildingRange(scan, pipes);
  return highest - lowest + 1;
}

/** Whether a range of numbers is the pipes of a connected city with no flaw, in any order. */
export function isPipeList(scan: Scan, pipes: NumberRange): boolean {
  const buildings = buildingsIn(scan, pipes);
  if (numbersIn(pipes) % 3 !== 0 || buildings < 2 || buildings > numbersIn(pipes) / 3 + 1) return false;
  const city = { buildings, strength: 0, oldPipes: 0, ...pipesIn(scan, pipes, buildingRange(scan, pipes).lowest) };
  return !flawOf(city) && gapsOf(city, () => true).cutOff.length === 0;
}

/** Whether the first line fits better as a pipe than as N M D. */
export function lacksHeader(scan: Scan, { first, end }: NumberRange): boolean {
  const [a, b, cost] = scan.values.subarray(first, first + 3);
  const mostBuildingsNamed = (2 * (end - first)) / 3;
  const couldBePipe = a !== b && cost > 0 && Math.max(a, b) <= mostBuildingsNamed;
  const isOutgrown = buildingRange(scan, { first: first + 3, end }).highest > a;
  const isImpossible = !isPossibleHeader(scan, first);
  return couldBePipe && (promisedEnd(scan, first) === end ? isImpossible && isOutgrown : isImpossible || isOutgrown);
}

/** Offers to add N M D if every line could be a pipe. A first line may be valid both as N M D and as a pipe. */
export const headerRepairs = (scan: Scan, run: NumberRange): Repair[] =>
  isPipeList(scan, run) ? [REPAIR.addHeader] : [];

export function limitRefusal(scan: Scan, first: number): Refusal | null {
  const { values, lines } = scan;
  if (values[first] > LIMIT.buildings) return refuse(lines[first], `N is ${written(scan, first)}, ${PAST_LIMIT}`);
  if (values[first + 1] <= LIMIT.pipes) return null;
  return refuse(lines[first + 1], `M is ${written(scan, first + 1)}, ${PAST_LIMIT}`);
}

export function headerRefusal(scan: Scan, first: number): Refusal | null {
  const outOfRange = (index: number, range: string): Refusal =>
    refuse(scan.lines[index], `${range}, but this is ${written(scan, index)}`);
  if (scan.values[first] < 1) return outOfRange(first, FIELD.buildings.range);
  if (scan.values[first + 2] > MAX_COST) return outOfRange(first + 2, FIELD.strength.range);
  return limitRefusal(scan, first);
}
