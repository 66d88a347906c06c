import { LIMIT, NESTING } from '../../../city/limits';
import { refuse } from '../../contest/refusals';
import { roleOf } from '../../text/labels';
import { OWN_HEADING } from '../edgeList/heading';
import { type Edge, type Listing, addEdge, emptyListing, isNumeral } from '../listing/listing';
import { answerIn, namedCounts } from '../edgeList/margins';

// Edges in brackets: ('A', 'B', 4), add_edge(0, 1, weight=4), {"from": "A", "to": "B", "weight": 4}, 'A': {'B': 4}.

/** A string, number or word between commas, with the key that it stands under. */
interface Item {
  readonly key: string | null;
  readonly text: string;
  readonly isString: boolean;
}

interface Group {
  readonly key: string | null;
  /** The word before the bracket, as in `Edge(`. */
  readonly callee: string;
  readonly line: number;
  readonly start: number;
  readonly items: Item[];
  holdsGroups: boolean;
  holdsEdges: boolean;
}

const TOKEN = /"[^"\n]*"|'[^'\n]*'|#.*|\/\/.*|[\n,:=()[\]{}]|[^\s,:=;()[\]{}]+/g;
const PART = String.raw`\s*(?:"[^"\n]{0,200}"|'[^'\n]{0,200}'|[^\s,:=()[\]{}"']{1,200})\s*`;
/** How a tuple, a record or a map of neighbours starts. */
const OPENING = new RegExp(String.raw`"[^"\n]*"|([([{]${PART}(?:,${PART},|[:=]${PART},\s*\S+\s*[:=]|:\s*[[{]))`, 'g');

const FROM = /^(?:from|source|src|start|u|a|node1)$/i;
const TO = /^(?:to|target|dst|dest|destination|end|v|b|node2)$/i;
const WEIGHT = /^(?:weight|w|wt|cost|distance|dist|length|value)$/i;

export function looksLikeCode(text: string): boolean {
  // Runs of space are shortened first, so that the pattern has little to go back over.
  const head = text
    .slice(0, 4096)
    .replace(/^(?:#|\/\/).*|^[^([{=:\n]+ \{['"][^{}\n]*\}$/gm, '')
    .replace(/[^\S\n]+/g, ' ')
    .replace(/\s{2,}/g, '\n');
  return [...head.matchAll(OPENING)].some((match) => match[1]);
}

function edgeOf({ items, callee }: Group): Edge | null {
  const under = (key: RegExp): string | undefined => items.find((item) => key.test(item.key ?? ''))?.text;
  const bare = items.filter(({ key }) => key === null);
  const [from, to, weight] = [under(FROM), under(TO), under(WEIGHT)];
  if (from && to && weight && !isNumeral(from) === !isNumeral(to)) return [from, to, weight];
  if (bare.length === 2 && weight) return [bare[0].text, bare[1].text, weight];
  if (bare.length !== 3 || /^(?:range|print|max|min)/.test(callee)) return null;
  const isNumber = bare.map(({ text, isString }) => !isString && isNumeral(text));
  // Programs put the weight first in order to sort by it.
  if (isNumber[0] && !isNumber[1] && !isNumber[2]) return [bare[1].text, bare[2].text, bare[0].text];
  return [bare[0].text, bare[1].text, bare[2].text];
}

/** Finds the edges among the brackets of a tidied text. Null if there are none. */
export function listingOfCode(text: string): Listing | null {
  const listing = emptyListing('a list from a program', ',');
  const open: Group[] = [];
  let [line, lineStart, isInOutput] = [1, 0, false];
  let key: string | null = null;
  let last = null as Item | null;

  function close(group: Group, parent: Group | undefined, end: number): void {
    const { items } = group;
    const add = (edge: Edge): void => {
      addEdge(listing, ...edge, group.line);
      listing.hasBareEdge ||= !group.callee && [group, ...open].every(({ key }) => key === null);
      if (parent) parent.holdsEdges = true;
    };
    const isNumbers = items.length > 0 && items.every((item) => item.key !== null && isNumeral(item.text));
    const edge = group.holdsGroups ? null : edgeOf(group);
    const isRecord = edge && items.some((item) => WEIGHT.test(item.key ?? '') && (item.key ?? '').length > 1);
    if (isNumbers && parent && group.key !== null && !isRecord && !WEIGHT.test(items[0].key ?? '')) {
      for (const item of items) add([group.key, item.key ?? '', item.text]);
    } else if (edge && isNumeral(edge[2])) add(edge);
    else if (parent?.key && open.length > 1 && items.length === 2 && isNumeral(items[1].text)) {
      add([parent.key, items[0].text, items[1].text]);
    } else if (parent && group.key === null && items.some((item) => WEIGHT.test(item.key ?? '')) && !edge) {
      parent.items.push(...items.slice(0, 100));
    } else {
      if (parent) parent.holdsGroups = true;
      const isListed = (parent && !group.callee && group.key === null) || /edge$/i.test(group.callee);
      if (!isListed || group.holdsGroups || group.holdsEdges || items.length < 2 || items[0].key !== null) return;
      const cells = items.slice(0, 5).map((item) => item.text);
      listing.strays.push({ line: group.line, text: text.slice(group.start, end), cells });
    }
  }

  /** Outside brackets, a line may hold a heading, a count or an output. */
  function startLine(): void {
    const row = /^[^\n([{]*/.exec(text.slice(lineStart, lineStart + 200))?.[0] ?? '';
    const isLabel =
      listing.from.length > 0 && /^[#\s]*\p{L}[^=]*(?::|$)/u.test(row) && text[lineStart + row.length] !== '(';
    if (isInOutput || (isLabel && roleOf(row.split(':')[0]) === 'output')) {
      listing.expected ??= listing.afterOutput.length === 0 ? answerIn(row) : null;
      if (isInOutput && /\p{L}/u.test(row)) listing.afterOutput.push({ line, text: row });
      isInOutput = true;
    } else if (row === OWN_HEADING) listing.heading = { line, isOwn: true };
    else if (listing.from.length === 0 && !/^\s*(?:#|\/\/)/.test(row)) listing.counts.push(...namedCounts(row, line));
  }

  startLine();
  TOKEN.lastIndex = 0;
  for (let match = TOKEN.exec(text); match && listing.from.length <= LIMIT.pipes; match = TOKEN.exec(text)) {
    const [token] = match;
    const group = open.at(-1);
    if (token === '\n') {
      [line, lineStart] = [line + 1, match.index + 1];
      if (group) continue;
      key = last = null;
      if (text[lineStart] !== '\n') startLine();
    } else if (isInOutput || /^(?:#|\/\/)/.test(token)) continue;
    else if (token === ':' || token === '=') [key, last] = [last?.text ?? null, null];
    else if ('([{'.includes(token)) {
      if (open.length === NESTING) {
        return { ...listing, fault: refuse(line, `brackets are nested past the limit of ${NESTING} deep`) };
      }
      open.push({
        key,
        callee: last?.text ?? '',
        line,
        start: match.index,
        items: [],
        holdsGroups: false,
        holdsEdges: false,
      });
      key = last = null;
    } else if (',)]}'.includes(token)) {
      if (last && group && group.items.length < LIMIT.buildings) group.items.push(last);
      key = last = null;
      if (token !== ',' && group) close(open.pop() ?? group, open.at(-1), match.index + 1);
    } else {
      const isString = /^(["']).*\1$/.test(token);
      const word = isString ? token.slice(1, -1) : token;
      last = { key, text: last && group ? `${last.text.slice(0, 200)} ${word}` : word, isString };
    }
  }
  if (listing.from.length === 0) return null;
  if (open.length > 0 && listing.from.length <= LIMIT.pipes) {
    listing.fault = refuse(open[open.length - 1].line, 'a bracket opens here and never closes');
  }
  return listing;
}
