import type { PlainGraph } from '../../../city/city';
import { LIMIT, MOST_PIPES_WITH_LINES, NAME_LENGTH } from '../../../city/limits';
import { ranksOf } from '../../../city/plain';
import { type Strings, packed } from '../../../city/strings';
import type { PlainReading } from '../../reading';
import { HEAD_BYTES } from '../../text/decode';
import { readAs } from '../listing';
import { decimalMarkOf } from '../listing/decimalMark';
import { noEdgeCandidate } from '../listing/noEdgeWeight';
import { caseNotices } from '../listing/sameNames';
import { listingOf } from './readList';

// The fast path for a long, regular edge list. It allocates no strings per edge, which halves the time. On anything
// unusual it returns null, and the full reader in `readList.ts` takes over.

const [LF, CR, MINUS, POINT, ZERO] = [...'\n\r-.0'].map((character) => character.charCodeAt(0));
/** Decimals of up to this many digits keep their order, and stay apart, as doubles. */
const EXACT_DIGITS = 15;
/** A name that the fast path accepts. It starts with a letter, which rules out a city, and is not a label's word. */
const USUAL_NAME = /^(?!(?:input|output|case|weight|cost|length)$)\p{L}(?: ?[\p{L}\d_])*$/iu;
/** Random, so that no text can be written to make its names collide. The result does not depend on it. */
const SEED = (Math.random() * 2 ** 32) | 0;

interface Scan {
  readonly names: string[];
  /** Two entries per edge: its vertices in `ends`, and in `spans` where its weight lies, less trailing zeros. */
  readonly ends: Int32Array;
  readonly spans: Int32Array;
  readonly doubles: Float64Array;
  /** The first weight of each shape, as written. These settle the decimal mark as all the weights would. */
  readonly examples: string[];
}

function scan(text: string, at: number, separator: number, edges: number): Scan | null {
  const ends = new Int32Array(2 * edges);
  const spans = new Int32Array(2 * edges);
  const doubles = new Float64Array(edges);
  const names: string[] = [];
  const examples: string[] = [];
  const isShapeSeen = new Uint8Array(2 ** 8);
  // An open-addressing hash table, at most half full. A slot is a name's hash, then its index in `names` plus 1.
  const slots = new Int32Array(2 ** Math.ceil(Math.log2(4 * Math.min(2 * edges, LIMIT.buildings))));
  for (let edge = 0; edge < edges; edge++) {
    for (let side = 0; side < 2; side++, at++) {
      const start = at;
      let hash = SEED;
      for (let code; (code = text.charCodeAt(at)) !== separator; at++) {
        if (at - start === NAME_LENGTH) return null;
        hash = Math.imul(hash ^ code, 0x9e3779b1) ^ (hash >>> 15);
      }
      let slot = ((hash ^ (hash >>> 16)) << 1) & (slots.length - 1);
      for (; slots[slot + 1] !== 0; slot = (slot + 2) & (slots.length - 1)) {
        const name = slots[slot] === hash ? names[slots[slot + 1] - 1] : null;
        if (name?.length === at - start && text.startsWith(name, start)) break;
      }
      if (names.length === LIMIT.buildings && slots[slot + 1] === 0) return null;
      slots[slot] = hash;
      slots[slot + 1] ||= names.push(text.slice(start, at));
      ends[2 * edge + side] = slots[slot + 1] - 1;
    }

    spans[2 * edge] = at;
    const sign = text.charCodeAt(at) === MINUS ? -1 : 1;
    if (sign < 0) at++;
    const first = at;
    // The weight is `units / scale`. `scale` stays 0 until a decimal point is met.
    let units = 0;
    let scale = 0;
    for (let code; (code = text.charCodeAt(at)) > CR; at++) {
      if (code === POINT && scale === 0 && at > first) scale = 1;
      else if (code < ZERO || code > ZERO + 9 || (units === 0 && scale === 0 && at > first)) return null;
      else {
        units = 10 * units + code - ZERO;
        scale *= 10;
        if (scale === 0 || code !== ZERO) spans[2 * edge + 1] = at + 1;
      }
    }
    if (at === first || at - first > EXACT_DIGITS || scale === 1 || (sign < 0 && units === 0)) return null;
    doubles[edge] = (sign * units) / (scale || 1);
    // The shape holds all that `decimalMarkOf` looks at: length, decimal places, a leading 0 and a trailing 0.
    const fraction = scale === 0 ? 0 : 1 + Number(scale === 1000);
    const shape =
      ((at - first) << 4) |
      (fraction << 2) |
      (Number(units < (scale || 1)) << 1) |
      Number(text.charCodeAt(at - 1) === ZERO);
    if (isShapeSeen[shape] === 0) examples.push(text.slice(spans[2 * edge], at));
    isShapeSeen[shape] = 1;
    if (text.charCodeAt(at) === CR) at++;
    if (at < text.length && text.charCodeAt(at++) !== LF) return null;
  }
  return { names, ends, spans, doubles, examples };
}

function weightsIn(text: string, spans: Int32Array, pipes: Int32Array): Strings {
  const codes = new Uint8Array((EXACT_DIGITS + 1) * pipes.length);
  const ends = new Int32Array(pipes.length);
  let length = 0;
  for (let i = 0; i < pipes.length; i++) {
    for (let at = spans[2 * pipes[i]]; at < spans[2 * pipes[i] + 1]; at++) codes[length++] = text.charCodeAt(at);
    ends[i] = length;
  }
  return { text: new TextDecoder().decode(codes.subarray(0, length)), ends };
}

export function readLongList(whole: string): PlainReading | null {
  const text = whole.trimEnd();
  const head = text.length > 16 * HEAD_BYTES ? listingOf(text.slice(0, text.lastIndexOf('\n', HEAD_BYTES))) : null;
  if (!head || head.fault || head.strays.length > 0 || head.lines[0] !== (head.heading ? 2 : 1)) return null;
  const start = head.heading ? text.indexOf('\n') + 1 : 0;
  let edges = 1;
  for (let at = start; (at = text.indexOf('\n', at) + 1) > 0;) edges++;
  if (edges <= MOST_PIPES_WITH_LINES || edges > LIMIT.pipes) return null;

  const scanned = scan(text, start, head.separator.charCodeAt(0), edges);
  if (!scanned?.names.every((name) => USUAL_NAME.test(name) && name === name.normalize())) return null;
  const { names, ends, spans, doubles, examples } = scanned;
  if (noEdgeCandidate(doubles)) return null;
  const decimal = decimalMarkOf({ ...head, weights: examples }, {});
  const from = new Int32Array(edges);
  const to = new Int32Array(edges);
  let imbalance = 0;
  for (let edge = 0; edge < edges; edge++) {
    from[edge] = ends[2 * edge];
    to[edge] = ends[2 * edge + 1];
    imbalance += from[edge] - to[edge];
  }
  // With no imbalance, every edge may be listed both ways.
  if (imbalance === 0) return null;
  // A heading may put the columns in another order.
  if (head.from.some((name, edge) => name !== names[from[edge]] || head.to[edge] !== names[to[edge]])) return null;

  const { cost, pipeOfRank } = ranksOf(doubles, () => 0);
  const graph: PlainGraph = {
    buildings: names.length,
    from,
    to,
    cost,
    names: packed(names),
    weights: weightsIn(text, spans, pipeOfRank),
  };
  return {
    kind: 'plain',
    graph,
    notices: [readAs(head.form, graph), ...caseNotices(names)],
    expected: null,
    pipeLines: null,
    positions: null,
    settings: [...head.settings.filter(({ key }) => key !== 'no-edge'), ...(decimal ? [decimal] : [])],
  };
}
