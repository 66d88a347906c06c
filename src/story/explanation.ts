import type { City, Graph } from '../city/city';
import { ageOf, buildingName, costText, num, pipeName } from '../city/words';
import type { Path } from './paths';

export interface Explanation {
  readonly title: string;
  readonly paragraphs: readonly string[];
}

/** Leaves out the paragraphs that do not apply. */
export const explanation = (title: string, ...paragraphs: (string | false)[]): Explanation => ({
  title,
  paragraphs: paragraphs.filter((paragraph) => paragraph !== false),
});

/** "old pipe 2–3 (cost 5)". */
export const pipeWithCost = (city: City, pipe: number): string =>
  `${ageOf(city, pipe)} pipe ${pipeName(city, pipe)} (cost ${costText(city, pipe)})`;

/** "the loop 2–1–3", or for a long one "a loop of 90 pipes". */
export function loopName(graph: Graph, loop: Path | null): string {
  if (!loop) return 'a loop';
  const { buildings } = loop;
  if (buildings.length <= 7) return `the loop ${buildings.map((building) => buildingName(graph, building)).join('–')}`;
  return `a loop of ${num(buildings.length)} pipes`;
}

/** Picks the wording that agrees with a count. */
export const agree = (count: number, one: string, many: string): string => (count === 1 ? one : many);
