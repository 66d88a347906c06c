import { type City, type Graph, isOld, isPlain } from './city';
import { stringAt } from './strings';

const grouped = new Intl.NumberFormat('en-US');

/** 1234567 → "1,234,567". */
export const num = (value: number): string => grouped.format(value);

/** "1 day", "99,999 days". */
export const count = (value: number, noun: string): string => `${num(value)} ${noun}${value === 1 ? '' : 's'}`;

/** "2", "2 and 5", "2, 5, 6 and 40 more". */
export function list(items: readonly string[], total = items.length): string {
  const all = total > items.length ? [...items, `${num(total - items.length)} more`] : items;
  return all.length < 2 ? all.join('') : `${all.slice(0, -1).join(', ')} and ${all.at(-1)}`;
}

export const buildingName = (graph: Graph, building: number): string =>
  isPlain(graph) ? stringAt(graph.names, building) : String(building + 1);

export const costText = (graph: Graph, pipe: number): string => num(graph.cost[pipe]);

/** "building 2", "buildings 2 and 5", with a long list cut short. */
export function buildingList(graph: Graph, buildings: readonly number[]): string {
  const names = buildings.slice(0, 8).map((building) => buildingName(graph, building));
  return `building${buildings.length === 1 ? '' : 's'} ${list(names, buildings.length)}`;
}

const compact = new Intl.NumberFormat('en-US', { notation: 'compact', maximumSignificantDigits: 3 });

/** For labels: 9999 → "9999", 715827882 → "716M". */
export const short = (value: number): string => (value < 10_000 ? String(value) : compact.format(value));

/** "2–3", the pipe between buildings 2 and 3. */
export const pipeName = (graph: Graph, pipe: number): string =>
  `${buildingName(graph, graph.from[pipe])}–${buildingName(graph, graph.to[pipe])}`;

export const ageOf = (city: City, pipe: number): 'old' | 'new' => (isOld(city, pipe) ? 'old' : 'new');

/** "2–3 and 4–5", with a long list cut short. */
export function pipeList(city: Graph, pipes: readonly number[] | Int32Array, most = 6): string {
  const names = Array.from(pipes.slice(0, most), (pipe) => pipeName(city, pipe));
  return list(names, pipes.length);
}

export const capital = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);
