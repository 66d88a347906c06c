import { indices } from '../../../city/city';
import { LIMIT, NAME_LENGTH } from '../../../city/limits';
import { num } from '../../../city/words';
import type { Refusal } from '../../reading';
import { refuse } from '../../refuse';
import { quoted } from '../../text/lines';
import { type Listing, isDigits } from './listing';

export interface Vertices {
  readonly names: string[];
  /** Per edge, an index into `names`. */
  readonly from: Int32Array;
  readonly to: Int32Array;
}

export const PAST_GRAPH_LIMIT = `past the size limit of ${num(LIMIT.buildings)} vertices and ${num(LIMIT.pipes)} edges`;

function whyNoName(name: string): string | null {
  if (name.trim() === '') return 'a vertex needs a name';
  if (name.length > NAME_LENGTH && (name.length > 2 * NAME_LENGTH || [...name].length > NAME_LENGTH)) {
    return `the name ${quoted(name)} is past the limit of ${NAME_LENGTH} characters`;
  }
  if (name.includes('\ufffd')) return `the name ${quoted(name)} holds a damaged character; save the file as UTF-8`;
  return /[\p{Cc}\p{Cs}]/u.test(name) ? `the name ${quoted(name)} holds a control character` : null;
}

/** Numbers the vertices in order of first appearance. */
export function verticesOf(listing: Listing): Vertices | Refusal {
  const names: string[] = [];
  const places = new Map<string, number>();
  let refusal: Refusal | null = null;

  function placeOf(written: string, line: number): number {
    const known = places.get(written);
    if (known !== undefined) return known;
    const isSimple = written.length <= NAME_LENGTH && /^[!-~][ -~]*$/.test(written);
    const name = isSimple || written.length > 8 * NAME_LENGTH ? written : written.normalize('NFC');
    const cause = isSimple ? null : whyNoName(name);
    if (cause) refusal ??= refuse(line, cause);
    const place = (name === written ? undefined : places.get(name)) ?? names.push(name) - 1;
    if (place >= LIMIT.buildings) refusal ??= refuse(line, `the graph is ${PAST_GRAPH_LIMIT}`);
    if (name !== written) places.set(name, place);
    places.set(written, place);
    return place;
  }

  const { declared, lines } = listing;
  const from = new Int32Array(lines.length);
  const to = new Int32Array(lines.length);
  for (let edge = 0, next = 0; edge <= lines.length && !refusal; edge++) {
    for (; next < declared.length && declared[next].edgesAbove === edge; next++) {
      placeOf(declared[next].name, declared[next].line);
    }
    if (edge === lines.length) break;
    from[edge] = placeOf(listing.from[edge], lines[edge]);
    to[edge] = placeOf(listing.to[edge], lines[edge]);
  }
  return refusal ?? { names, from, to };
}

/** Sorts vertices whose names are all whole numbers, and leaves any others as they are. */
export function inNumericOrder(vertices: Vertices): Vertices {
  const { names, from, to } = vertices;
  if (!names.every(isDigits)) return vertices;
  const values = Float64Array.from(names, Number);
  const exactly = (a: number, b: number): number => Number(BigInt(names[a]) - BigInt(names[b]));
  const order = Array.from(indices(names.length)).sort((a, b) => values[a] - values[b] || exactly(a, b));
  const places = new Int32Array(names.length);
  order.forEach((vertex, place) => (places[vertex] = place));
  const moved = (ends: Int32Array): Int32Array => ends.map((vertex) => places[vertex]);
  return { names: order.map((vertex) => names[vertex]), from: moved(from), to: moved(to) };
}
