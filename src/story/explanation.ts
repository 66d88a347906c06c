import { type Graph, isPlain } from '../city/city';
import { ageOf, buildingName, costText, count, num, pipeRef, termsOf, verbatim } from '../city/words';
import type { Path } from './paths';
import type { Run } from './run';

export interface Explanation {
  readonly title: string;
  readonly paragraphs: readonly string[];
}

/** Leaves out the paragraphs that do not apply. */
export const explanation = (title: string, ...paragraphs: (string | false)[]): Explanation => ({
  title,
  paragraphs: paragraphs.filter((paragraph) => paragraph !== false),
});

/** "old pipe 2–3 (cost 5)", or "edge B–C (weight 5)". */
export const pipeWithCost = (city: Graph, pipe: number): string =>
  `${isPlain(city) ? 'edge' : `${ageOf(city, pipe)} pipe`} ${pipeRef(city, pipe)} (${termsOf(city).cost} ${costText(city, pipe)})`;

/** "the loop 2–1–3", or for a long one "a loop of 90 pipes". */
export function loopName(graph: Graph, path: Path | null): string {
  const { loop, pipes } = termsOf(graph);
  if (!path || path.buildings.length === 1) return `a ${loop}`;
  if (path.buildings.length > 7) return `a ${loop} of ${num(path.buildings.length)} ${pipes}`;
  const names = path.buildings.map((building) => buildingName(graph, building));
  // A textbook writes a cycle back to where it began.
  return `the ${loop} ${isPlain(graph) ? verbatim([...names, names[0]].join('–')) : names.join('–')}`;
}

/** Picks the wording that agrees with a count. */
export const agree = (count: number, one: string, many: string): string => (count === 1 ? one : many);

/** What the pipe that made a merge did, as the rest of a sentence about it. */
export function whatItJoins({ city, merges }: Run, merge: number): string {
  const { building, buildings, pipes, district, districts, loop } = termsOf(city);
  const [larger, smaller] = [merges.larger[merge], merges.smaller[merge]];
  if (larger === 1) return `joins two lone ${buildings} into a ${district}`;
  if (smaller === 1) return `joins a lone ${building} to a ${district} of ${num(larger)}`;
  return `merges ${districts} of ${num(larger)} and ${num(smaller)} ${buildings}. Both its ends have ${pipes} already, but in different ${districts}, so there is no ${loop}`;
}

/** "100,000 buildings in 12 districts", once some number of pipes have been taken. */
export function districtCount(graph: Graph, taken: number): string {
  const { building, district } = termsOf(graph);
  return `${count(graph.buildings, building)} in ${count(graph.buildings - taken, district)}`;
}
