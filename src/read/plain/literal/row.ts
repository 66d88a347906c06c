import { weightAmong } from '../edgeList/heading';
import { splitCamelCase } from '../titles';
import { NO_ITEMS, type Value, isCollection, isConstant } from './value';

/** One edge as a program writes it, before its weight has been picked out from its values. */
export interface Row {
  readonly source: Value;
  /**
   * A tuple, `(u, v, 4)`, may have its cells in any order. A pair, `u: [(v, 4)]`, has `u` first and the other two in
   * either order. An entry, `u: {v: 4}`, has `u` first and the weight last.
   */
  readonly shape: 'tuple' | 'pair' | 'entry';
  /** The positional values. */
  readonly cells: readonly Value[];
  /** The named values, other than the two ends. */
  readonly fields: readonly Value[];
}

const END_KEYS = [
  [
    /^(?:from|source|src|start|origin|tail)(?:id|node|vertex|city)?$/,
    /^(?:to|target|dst|dest|destination|end|head)(?:id|node|vertex|city)?$/,
  ],
  [/^u$/, /^v$/],
  [/^a$/, /^b$/],
  [/^(?![xy]|lat|lo?ng?)\p{L}+1$/u, /^\p{L}+2$/u],
];
const NEIGHBOUR_KEY = /^(?:to|target|dst|dest|destination|end|v|node|vertex|neighbou?r|city|name|id)$/;

const plainKey = ({ key }: Value): string => key?.text.toLowerCase().replace(/[._ ]/g, '') ?? '';

export const keyOf = ({ key }: Value): string => key?.text.replace(/^\./, '') ?? '';

export const weightKeyAmong = (keys: readonly string[]): number => weightAmong(keys.map(splitCamelCase));

export const isWeightField = (field: Value): boolean => weightKeyAmong([keyOf(field)]) === 0;

export const isRecord = (value: Value): boolean => isCollection(value) && value.items.every(({ key }) => key !== null);

function endsAmong(fields: readonly Value[]): Value[] {
  const keys = fields.map(plainKey);
  for (const patterns of END_KEYS) {
    const places = patterns.map((pattern) => keys.findIndex((key) => pattern.test(key)));
    if (!places.includes(-1)) return places.map((place) => fields[place]);
  }
  const others = fields.filter((field) => !isWeightField(field));
  if (others.length === fields.length) return [];
  if (others.length === 1 && isCollection(others[0]) && others[0].items.length === 2) return [...others[0].items];
  const isPlace = others.some((field) => /^(?:[xy]|lat|id|name)/.test(plainKey(field)));
  return others.length === 2 && !isPlace && !others.some(isCollection) ? others : [];
}

/**
 * Splits a bracket's items into positional and named values, flattening `(u, v, {'weight': 4})` and `((u, v), 4)`. Null
 * if anything is nested deeper.
 */
function partsOf(items: readonly Value[]): Pick<Row, 'cells' | 'fields'> | null {
  if (items.every((item) => item.key === null && item.kind !== 'group')) return { cells: items, fields: NO_ITEMS };
  const placed = items.filter(({ key }) => key === null);
  const fields = items.flatMap((item) => {
    if (item.key !== null) return item;
    return isRecord(item) && item !== placed[0] ? item.items : [];
  });
  const cells = placed.filter((item, i) => i === 0 || !isRecord(item));
  const inner = cells.filter(isCollection);
  if (inner.length === 0) return { cells, fields };
  const [ends] = inner;
  if (inner.length > 1 || cells.length > 2 || ends.items.length !== 2) return null;
  if (ends.items.some((end) => end.key !== null || isCollection(end)) || cells.length + fields.length < 2) return null;
  return { cells: [...ends.items, ...cells.filter((cell) => cell !== ends)], fields };
}

/** The edge that a tuple, a record or a call's arguments would be. */
export function tupleOf(source: Value, items = source.items): Row | null {
  const parts = source.kind === 'group' && items.length < 200 ? partsOf(items) : null;
  if (!parts) return null;
  if (parts.cells.length > 1) return { source, shape: 'tuple', ...parts };
  const ends = parts.cells.length === 0 ? endsAmong(parts.fields) : [];
  if (ends.length === 0) return null;
  return { source, shape: 'tuple', cells: ends, fields: parts.fields.filter((field) => !ends.includes(field)) };
}

/** The edge from `owner` that `(neighbour, 4)` or `{to: neighbour, weight: 4}` would be. */
export function pairOf(owner: Value, source: Value, items = source.items): Row | null {
  const parts = source.kind === 'group' ? partsOf(items) : null;
  if (!parts || parts.cells.length > 2 || tupleOf(source, items)?.fields.length) return null;
  const { cells, fields } = parts;
  if (cells.length > 0) return { source, shape: 'pair', cells: [owner, ...cells], fields };
  const others = fields.filter((field) => !isWeightField(field));
  const neighbour = others.find((field) => NEIGHBOUR_KEY.test(plainKey(field)));
  if (others.length === fields.length || !neighbour) return null;
  return { source, shape: 'pair', cells: [owner, neighbour], fields: fields.filter((field) => field !== neighbour) };
}

/** The edge whose value is its weight, or a record with its weight. */
export function entryOf(from: Value, to: Value, value: Value): Row {
  const source = { ...value, line: to.line };
  if (isRecord(value)) return { source, shape: 'entry', cells: [from, to], fields: value.items };
  return { source, shape: 'entry', cells: [from, to, value], fields: NO_ITEMS };
}

/** Whether a row has a constant. `add_edge(u, v, w)` has only variables, so it is code and not data. */
export const isData = ({ cells, fields }: Row): boolean => cells.some(isConstant) || fields.some(isConstant);

export const hasWeight = ({ cells, fields }: Row): boolean => cells.length === 3 || fields.length > 0;
