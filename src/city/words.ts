import { type Graph, isOld, isPlain } from './city';
import { weightOf } from './plain';
import { stringAt } from './strings';

// Creating an Intl.NumberFormat takes longer than solving a small city, so each is created on first use.
let grouped: Intl.NumberFormat | undefined;
let compacted: Intl.NumberFormat | undefined;

/** 1234567 → "1,234,567". */
export const num = (value: number | bigint): string => (grouped ??= new Intl.NumberFormat('en-US')).format(value);

const plural = (noun: string): string => (noun === 'vertex' ? 'vertices' : `${noun.replace(/(?<![aeo])y$/, 'ie')}s`);

const CITY_TERMS = {
  city: 'city',
  cities: 'cities',
  building: 'building',
  buildings: 'buildings',
  pipe: 'pipe',
  pipes: 'pipes',
  aPipe: 'a pipe',
  cost: 'cost',
  toCost: 'cost',
  cheapest: 'cheapest',
  dearest: 'most expensive',
  loop: 'loop',
  district: 'district',
  districts: 'districts',
};
const TEXTBOOK_TERMS = {
  city: 'graph',
  cities: 'graphs',
  building: 'vertex',
  buildings: 'vertices',
  pipe: 'edge',
  pipes: 'edges',
  aPipe: 'an edge',
  cost: 'weight',
  toCost: 'weigh',
  cheapest: 'lightest',
  dearest: 'heaviest',
  loop: 'cycle',
  district: 'component',
  districts: 'components',
};

export type Terms = Readonly<typeof CITY_TERMS>;

/** The code says building and pipe throughout. On the screen, a plain graph has the textbook's words. */
export const termsOf = (graph?: Graph | null): Terms => (graph && isPlain(graph) ? TEXTBOOK_TERMS : CITY_TERMS);

/** "1 day", "99,999 days". */
export const count = (value: number, noun: string): string => `${num(value)} ${value === 1 ? noun : plural(noun)}`;

/** "2", "2 and 5", "2, 5, 6 and 40 more". */
export function list(items: readonly string[], total = items.length): string {
  const all = total > items.length ? [...items, `${num(total - items.length)} more`] : items;
  return joined(all, 'and');
}

/** "a, b or c". */
export const alternatives = (items: readonly string[]): string => joined(items, 'or');

const joined = (items: readonly string[], word: string): string =>
  items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} ${word} ${items.at(-1)}`;

export const buildingName = (graph: Graph, building: number): string =>
  isPlain(graph) ? stringAt(graph.names, building) : String(building + 1);

export const costText = (graph: Graph, pipe: number): string =>
  isPlain(graph) ? weightOf(graph, pipe) : num(graph.cost[pipe]);

/** "building 2", "buildings 2 and 5", with a long list cut short. */
export function buildingList(graph: Graph, buildings: readonly number[]): string {
  const names = buildings.slice(0, 8).map((building) => buildingName(graph, building));
  return `building${buildings.length === 1 ? '' : 's'} ${list(names, buildings.length)}`;
}

const compact = (value: number): string =>
  (compacted ??= new Intl.NumberFormat('en-US', { notation: 'compact', maximumSignificantDigits: 3 })).format(value);

/** For labels: 9999 → "9999", 715827882 → "716M". */
export const short = (value: number): string => (value < 10_000 ? String(value) : compact(value));

/** A pipe's cost, short enough for a label. A long decimal is cut, because rounding could show it as another weight. */
export function shortCost(graph: Graph, pipe: number): string {
  if (!isPlain(graph)) return short(graph.cost[pipe]);
  const weight = weightOf(graph, pipe);
  if (weight.length <= 7) return weight;
  return /^-?\d{5}/.test(weight) ? compact(Number(weight)).replace(/^(.{7}).+/, '$1…') : `${weight.slice(0, 6)}…`;
}

/** "2–3", the pipe between buildings 2 and 3. */
export const pipeName = (graph: Graph, pipe: number): string =>
  `${buildingName(graph, graph.from[pipe])}–${buildingName(graph, graph.to[pipe])}`;

export const ageOf = (city: Graph, pipe: number): 'old' | 'new' => (isOld(city, pipe) ? 'old' : 'new');

/** "2–3 and 4–5", with a long list cut short. */
export function pipeList(city: Graph, pipes: readonly number[] | Int32Array, most = 6): string {
  const names = Array.from(pipes.slice(0, most), (pipe) => pipeRef(city, pipe));
  return list(names, pipes.length);
}

export const capital = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** Marks the user's own text inside a sentence with Unicode's isolate characters, which no name may contain. */
export const verbatim = (text: string): string => `\u2068${text}\u2069`;

/** Removes the marks of `verbatim`, for plain-text output. On the page, `Prose` renders them instead. */
export const unmarked = (sentence: string): string => sentence.replace(/\u2068([^\u2069]*)\u2069/g, '$1');

/** A pipe's name for a sentence. */
export const pipeRef = (graph: Graph, pipe: number): string =>
  isPlain(graph) ? verbatim(pipeName(graph, pipe)) : pipeName(graph, pipe);

/** A building's name for a sentence: "building 3", or a vertex's own name. */
export const buildingRef = (graph: Graph, building: number): string =>
  isPlain(graph) ? verbatim(buildingName(graph, building)) : `building ${buildingName(graph, building)}`;
