import type { Refusal, Setting } from '../../reading';
import { refuse } from '../../refuse';
import { quoted, shownEdge } from '../../text/lines';
import { type Listing, addEdge, emptyListing, isNumeral } from '../listing/listing';
import { type Row, isWeightField, keyOf } from './row';
import { type Value, isConstant } from './value';
import { weightKey } from './weightKey';
import { PAIR_ORDERS, TUPLE_ORDERS, weightPlace } from './weightPlace';

export interface Listed {
  readonly listing: Listing;
  readonly settings: readonly Setting[];
}

const [USUAL] = TUPLE_ORDERS;
const WEIGHT_WORD = /^(?:w|wt|weight|cost|c|d|dist|distance|length)$/i;

/** The weight's index in a tuple, if a comment such as `# (weight, u, v)` or a loop over the variable names it. */
function placeSaid(text: string, name: string): number | undefined {
  const triple = String.raw`([a-z]\w*), *([a-z]\w*), *([a-z]\w*)`;
  const pattern = new RegExp(
    String.raw`(?:#|//).{0,80}?\b${triple}|\bfor\b[^\n,]{1,20}?\b${triple}[)\]]? *(?:in|of|:) *(?:sorted\()?${name}\b`,
    'i',
  );
  const words = pattern.exec(text.slice(0, 100_000))?.slice(1).filter(Boolean) ?? [];
  const places = words.flatMap((word, place) => (WEIGHT_WORD.test(word) ? place : []));
  return places.length === 1 ? places[0] : undefined;
}

/** Turns the values after the two names of `('A', 'B', 4, 'road')` into fields, keyed by their positions from 1. */
function withPlacesAsKeys(row: Row): Row {
  const [from, to, ...rest] = row.cells;
  if (rest.length < 2 || from.kind !== 'string' || to.kind !== 'string') return row;
  const fields = rest.map((cell, i): Value => ({ ...cell, key: { ...cell, text: String(i + 3) } }));
  return { ...row, cells: [from, to], fields };
}

/** A bare word is a name, unless the other names are strings or numbers: then it is a variable. */
function whyNoName(end: Value, areConstant: boolean): string | null {
  const isName = isConstant(end) || (!areConstant && (end.kind === 'word' || /^\w+\[\d+\]$/.test(end.text)));
  return isName ? null : `${quoted(end.text)} is not a name or a number, and the program is not run`;
}

/** Lists the rows' edges, with the weight taken from one place or one key. The first row that is no edge is the fault. */
export function listEdges(written: readonly Row[], text: string, name: string, choice?: string): Listed | Refusal {
  const rows = written.map(withPlacesAsKeys);
  const isKeyed = ({ cells, fields }: Row): boolean =>
    fields.length > 0 && (cells.length === 2 || fields.some(isWeightField));
  const keyedRows = rows.filter(isKeyed);
  const keyed = weightKey(keyedRows, choice);
  if ('cause' in keyed) return keyed;
  const { key } = keyed;
  const shape = rows.find((row) => row.shape !== 'entry')?.shape;
  const isPlaced = (row: Row): boolean => row.shape === shape && row.cells.length === 3 && !isKeyed(row);
  const cells = key === null ? rows.filter(isPlaced).map((row) => row.cells) : [];
  const orders = shape === 'pair' ? PAIR_ORDERS : TUPLE_ORDERS;
  const placed =
    cells.length > 0 ? weightPlace(cells, orders, choice, shape === 'pair' ? undefined : placeSaid(text, name)) : null;
  if (placed && 'cause' in placed) return placed;

  const listing = emptyListing('a list from a program', ',');
  if (key !== null && key !== 'weight') listing.form += `, with the weights from ${quoted(key)}`;
  if (placed && placed.order !== orders[0]) listing.form += `, in the order ${placed.order.label}`;
  const orderOf = (row: Row): typeof USUAL => (placed && isPlaced(row) ? placed.order : USUAL);
  const areConstant = rows.some(
    (row) => row.cells.length > 1 && isConstant(row.cells[orderOf(row).from]) && isConstant(row.cells[orderOf(row).to]),
  );

  function take(row: Row): string | null {
    const { cells, fields, source } = row;
    if (cells.length < 2) return `an edge needs two names and a weight, but this is ${quoted(source.text)}`;
    if (cells.length > 3) return `an edge needs two names and a weight, but ${quoted(source.text)} has more`;
    const order = orderOf(row);
    const from = cells[order.from];
    const to = cells[order.to];
    const weight = isKeyed(row) ? fields.find((field) => keyOf(field) === key) : cells[order.weight];
    const cause =
      whyNoName(from, areConstant && row.shape === 'tuple') ??
      whyNoName(to, areConstant && to.key === null && row.shape !== 'entry');
    if (cause) return cause;
    if (weight && isNumeral(weight.text)) {
      addEdge(listing, from.text, to.text, weight.text, source.line);
      return null;
    }
    const edge = shownEdge(from.text, to.text);
    if (weight) return `${quoted(weight.text)} is not a weight; ${edge} needs a number`;
    return `${edge} has no ${key === null || key === 'weight' ? 'weight' : quoted(key)}`;
  }

  for (const row of rows) {
    const cause = take(row);
    if (cause) listing.fault ??= refuse(row.source.line, cause);
  }
  return { listing, settings: [keyed.setting ?? placed?.setting ?? []].flat() };
}
