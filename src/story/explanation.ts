import { pipesAt } from '../city/adjacency';
import { type Graph, isPlain, otherEnd } from '../city/city';
import { ageOf, buildingName, costText, count, list, num, pipeRef, termsOf, verbatim } from '../city/words';
import type { Path } from './paths';
import type { Run } from './run';

export interface Explanation {
  readonly title: string;
  /** The first paragraph is the step's one sentence, and is always shown. The rest appear under "Why?". */
  readonly paragraphs: readonly string[];
}

/** Paragraphs that are `false` are left out, so that callers can write `condition && text`. */
export const explanation = (title: string, ...paragraphs: (string | false)[]): Explanation => ({
  title,
  paragraphs: paragraphs.filter((paragraph) => paragraph !== false),
});

/** The title and first paragraph: what is shown until the user opens "Why?". */
export const inBrief = ({ title, paragraphs }: Explanation): string[] => [title, ...paragraphs.slice(0, 1)];

/** "old pipe 2–3 (cost 5)", or "edge B–C (weight 5)". A `copy` above 0 is named too. */
export function pipeWithCost(city: Graph, pipe: number, copy = 0): string {
  const kind = isPlain(city) ? 'edge' : `${ageOf(city, pipe)} pipe`;
  const which = copy > 0 ? `copy ${num(copy)}, ` : '';
  return `${kind} ${pipeRef(city, pipe)} (${which}${termsOf(city).cost} ${costText(city, pipe)})`;
}

/** Numbers duplicate pipes (same ends and cost) from 1, in input order. Gives 0 for a pipe with no duplicate. */
function copyOf({ city, adjacency }: Run, pipe: number): number {
  const end = city.from[pipe];
  const copies = pipesAt(adjacency, end).filter(
    (other) => city.cost[other] === city.cost[pipe] && otherEnd(city, other, end) === city.to[pipe],
  );
  // A self-loop appears twice in its building's adjacency list.
  const distinct = [...new Set(copies)];
  return distinct.length > 1 ? distinct.filter((other) => other <= pipe).length : 0;
}

/** "B–C", or "B–C (copy 2)" if another pipe has the same ends and cost. */
export function exactName(run: Run, pipe: number): string {
  const copy = copyOf(run, pipe);
  return `${pipeRef(run.city, pipe)}${copy > 0 ? ` (copy ${num(copy)})` : ''}`;
}

/** "edge B–C (weight 5)", or "edge B–C (copy 2, weight 5)". */
export const exactPipe = (run: Run, pipe: number): string => pipeWithCost(run.city, pipe, copyOf(run, pipe));

const MOST_NAMED = 3;

/** "The tie is between 2 pipes that cost 5: 1–2 and 2–3." The pipes of a long tie are not named. */
export function tieSentence(run: Run, tied: Int32Array): string {
  const { pipes, toCost } = termsOf(run.city);
  const names = tied.length <= MOST_NAMED ? `: ${list(Array.from(tied, (pipe) => exactName(run, pipe)))}` : '';
  return `The tie is between ${num(tied.length)} ${pipes} that ${toCost} ${costText(run.city, tied[0])}${names}.`;
}

/** "the loop 2–1–3", or for a long one "a loop of 90 pipes". */
export function loopName(graph: Graph, path: Path | null): string {
  const { loop, pipes } = termsOf(graph);
  if (!path || path.buildings.length === 1) return `a ${loop}`;
  if (path.buildings.length > 7) return `a ${loop} of ${num(path.buildings.length)} ${pipes}`;
  const names = path.buildings.map((building) => buildingName(graph, building));
  // A textbook writes a cycle back to where it began.
  return `the ${loop} ${isPlain(graph) ? verbatim([...names, names[0]].join('–')) : names.join('–')}`;
}

/** Picks the singular or the plural wording. */
export const agree = (count: number, one: string, many: string): string => (count === 1 ? one : many);

/** "100,000 buildings in 12 districts", once some number of pipes have been taken. */
export function districtCount(graph: Graph, taken: number): string {
  const { building, district } = termsOf(graph);
  return `${count(graph.buildings, building)} in ${count(graph.buildings - taken, district)}`;
}
