import { isNumeral } from '../listing/listing';
import { type Row, entryOf, hasWeight, isData, isRecord, isWeightField, keyOf, pairOf, tupleOf } from './row';
import { type Value, atomOf, isCollection, isConstant } from './value';

// Finds the edges of a graph that is written as one literal: a list of edges, a map of pairs or an adjacency list.

export interface Edges {
  readonly rows: Row[];
  /** The vertices that it names apart from its edges. */
  readonly vertices: Value[];
  /** Whether these are probably edges. False if the same shape is often something else, such as a list of points. */
  readonly isLikely: boolean;
}

type Entry = readonly [key: Value, value: Value];

const COORDINATE = /^(?:x|lat|latitude)$/i;

function allOf<T>(values: readonly Value[], read: (value: Value) => T | null): T[] | null {
  const results: T[] = [];
  for (const value of values) {
    const result = read(value);
    if (result === null) return null;
    results.push(result);
  }
  return results;
}

/** Whether the rows are a square with a constant diagonal, which is left to the table reader. */
export function isSquare(rows: readonly Row[]): boolean {
  const diagonal = rows.map(({ cells }, i) => (cells.length === rows.length ? cells[i].text : null));
  return (
    rows.length > 1 &&
    diagonal.every((text) => text !== null && text === diagonal[0]) &&
    !rows[0].cells.some(({ kind }) => kind === 'string')
  );
}

function isMatrix(rows: readonly Row[]): boolean {
  const at = (row: number, column: number): string => rows[row].cells[column].text;
  const isEveryPair = (holds: (a: number, b: number) => boolean): boolean => holds(0, 1) && holds(0, 2) && holds(1, 2);
  if (!isSquare(rows)) return false;
  // Three rows of three may also be edges, unless they are symmetric or half empty.
  return (
    rows.length !== 3 ||
    isEveryPair((a, b) => at(a, b) === at(b, a)) ||
    isEveryPair((a, b) => at(b, a) === at(0, 0)) ||
    isEveryPair((a, b) => at(a, b) === at(0, 0))
  );
}

/** `[('A', 'B', 4), …]` and `[{from: 'A', to: 'B', weight: 4}, …]`. */
function listOfEdges({ items, head, text }: Value): Edges | null {
  const tuples = items.map((item) => (item.key === null || isRecord(item) ? tupleOf(item) : null));
  const found = tuples.filter((row) => row !== null);
  if (2 * found.length < items.length || !found.some(isData)) return null;
  if (items.some(({ key }, i) => key && !tuples[i]) || isMatrix(found)) return null;
  if (items.some((item, i) => !tuples[i] && item.items.some(isCollection))) return null;
  // A call such as `push(heap, (0, u, v))` or `add_nodes_from([1, 2, 3])` is no list of edges.
  const isCall = head !== '' && text.endsWith(')');
  if (isCall && (2 * found.length === items.length || (items.length === 1 && items[0].head === ''))) return null;
  // An item that is no edge is kept, to be refused.
  const rows = items.map((source, i): Row => tuples[i] ?? { source, shape: 'tuple', cells: [], fields: [] });
  const titles = rows[0].cells;
  if (rows.length > 1 && titles.length === 3 && isWeightField({ ...titles[2], key: titles[2] })) {
    if (titles.every(({ kind, text }) => kind === 'string' && !isNumeral(text))) rows.shift();
  }
  const isNamed = ({ cells }: Row): boolean =>
    cells.length > 3 && cells[0].kind === 'string' && cells[1].kind === 'string';
  return {
    rows,
    vertices: [],
    isLikely: 2 * rows.filter((row) => hasWeight(row) || isNamed(row)).length >= rows.length,
  };
}

/** `{('A', 'B'): 4, …}`. */
function mapOfPairs({ items }: Value): Edges | null {
  const rows = allOf(items, (item) => {
    const ends = item.key?.head === '' ? item.key.items : [];
    return ends.length === 2 ? { ...entryOf(ends[0], ends[1], item), shape: 'tuple' as const } : null;
  });
  return rows?.some(isData) ? { rows, vertices: [], isLikely: true } : null;
}

/** `'A': […]`, or the `{"A", {…}}` of C++ and of `new Map`, or `{id: 'A', neighbours: […]}`. */
function entryIn(item: Value): Entry | null {
  if (!isCollection(item)) return null;
  if (item.key) return item.key.kind === 'group' ? null : [item.key, item];
  const [first, second] = item.items;
  if (item.items.length === 2 && !first.key && !isCollection(first) && isCollection(second)) {
    return second.items.every((inner) => inner.key !== null || isCollection(inner)) ? [first, second] : null;
  }
  const name = item.items.find((field) => /^(?:id|name|node|vertex)$/i.test(keyOf(field)));
  const neighbours = item.items.find((field) => /^(?:neighb|adj|edges|links|connections)/i.test(keyOf(field)));
  return name && neighbours ? [name, neighbours] : null;
}

/** The edges from `owner` in `{'B': 4}`, `[('B', 4)]` or Java's `Map.of("B", 4)`. */
export function neighboursIn(owner: Value, list: Value): Row[] | null {
  const { items, head } = list;
  if (/Map\.of$/.test(head) && items.length % 2 === 0) {
    return items.flatMap((item, i) => (i % 2 === 0 ? entryOf(owner, item, items[i + 1]) : []));
  }
  return allOf(items, (item) => {
    if (item.key) {
      const isValue = !isCollection(item) || (isRecord(item) && !item.items.some(isRecord));
      return isValue && item.key.kind !== 'group' ? entryOf(owner, item.key, item) : null;
    }
    const whole = tupleOf(item);
    if (!whole || !hasWeight(whole)) return pairOf(owner, item);
    return whole.cells[0].text === owner.text ? { ...whole, shape: 'entry' } : null;
  });
}

function entriesOf({ items, head }: Value): Entry[] | null {
  if (/Map\.of$/.test(head)) return items.flatMap((item, i) => (i % 2 === 1 ? [[items[i - 1], item] as const] : []));
  const entries = allOf(items, entryIn);
  if (entries || !items.every((item) => item.key === null && isCollection(item))) return entries;
  return items.map((item, i) => [atomOf(String(i), item.line), item]);
}

/** A map, or a list by number, of each vertex's neighbours. */
function adjacency(group: Value): Edges | null {
  const entries = entriesOf(group);
  const lists: Row[][] = [];
  for (const [owner, list] of entries ?? []) {
    const rows = isCollection(list) ? neighboursIn(owner, list) : null;
    if (!rows) return null;
    lists.push(rows);
  }
  const rows = lists.flat();
  const isWeighted = ({ cells, fields }: Row): boolean =>
    [...cells.slice(1), ...fields].some(({ kind }) => kind === 'number');
  if (!entries || !rows.some(isWeighted)) return null;
  const owners = new Set(entries.map(([owner]) => owner.text));
  const named = new Set(
    rows.flatMap(({ cells, shape }) => cells.slice(1, shape === 'pair' ? 3 : 2).map(({ text }) => text)),
  );
  const isLinked = [...named].some((name) => owners.has(name));
  if (!isLinked) {
    // These are records under a key each, or a whole graph under one key.
    const isWrapper = rows.some(
      ({ shape, fields }) => shape === 'entry' && fields.some((field) => named.has(keyOf(field))),
    );
    const isUnnamed = rows.some(({ fields }) => fields.length > 0 && !fields.some(isWeightField));
    if (isWrapper || isUnnamed || [...named].some((name) => COORDINATE.test(name))) return null;
    const isEdgeRecord = (list: Value): boolean =>
      isRecord(list) && (tupleOf(list)?.fields.some((field) => keyOf(field).length > 1) ?? false);
    if (entries.every(([, list]) => isEdgeRecord(list))) return null;
  }
  // An adjacency list whose vertices are numbered from 1 has an unused, empty entry at index 0.
  const isFromOne = !group.items[0].key && entries[0][0].text === '0' && lists[0].length === 0 && !named.has('0');
  const vertices = entries.slice(isFromOne ? 1 : 0).map(([owner]) => owner);
  return {
    rows,
    vertices,
    isLikely: isLinked || rows.every(({ shape, cells }) => shape === 'pair' && isConstant(cells[1])),
  };
}

/** `{'A': ['B', 'C']}`. It is recognised only so that it can be refused for having no weights. */
function unweighted({ items }: Value): Edges | null {
  const owners = new Set(items.map(keyOf));
  const isListOfOwners = (list: Value): boolean =>
    list.key !== null && list.kind === 'group' && list.items.every(({ key, text }) => !key && owners.has(text));
  if (!items.every(isListOfOwners)) return null;
  const rows = items.flatMap((list) =>
    list.items.map((to): Row => ({ source: to, shape: 'entry', cells: [list.key ?? list, to], fields: [] })),
  );
  return rows.length > 0 ? { rows, vertices: [], isLikely: false } : null;
}

export const edgesIn = (group: Value): Edges | null =>
  group.kind === 'group' && group.items.length > 0
    ? (mapOfPairs(group) ?? adjacency(group) ?? unweighted(group) ?? listOfEdges(group))
    : null;
