import { LIMIT } from '../../../city/limits';
import { refuse } from '../../contest/refusals';
import type { Refusal } from '../../reading';
import { HEAD_BYTES } from '../../text/decode';
import { roleOf } from '../../text/labels';
import { quoted } from '../../text/lines';
import { hashRowTest } from './hashRows';
import { USUAL_COLUMNS, headingOf } from './heading';
import type { ChosenLayout } from './layout';
import { LABEL, type Layout, cellsIn, commonLine, edgeIn } from './cells';
import {
  type Edge,
  type Line,
  type Listing,
  addEdge,
  dropFirstEdge,
  emptyListing,
  isNumeral,
} from '../listing/listing';
import { answerIn, countsIn } from '../countsAndAnswer';
import { PLAIN_REPAIR } from '../plainRepairs';
import { cellsOfPhrase, edgeOf, hasArrow, phrasesOf, unquoted } from './phrase';
import { bodyOf, commentCuts, isComment } from '../tidy';

/** Text with more lines that are not edges is no list. */
const MOST_STRAYS = 10_000;
const SAMPLE_LABEL = new RegExp(`^${LABEL} [\\d.]+$`, 'i');

function loneName(body: string, layout: Layout): string | null {
  if (layout.separator === ' ') return /^(?:(?:"[^"]*"){1,200}|[^\s":,]+)$/.test(body) ? unquoted(body) : null;
  const [name, ...rest] = body.includes(layout.separator) ? cellsIn(body, layout) : [loneName(body, PHRASES)];
  return name && !rest.some(Boolean) ? name : null;
}

const PHRASES: Layout = { separator: ' ', heading: null, columns: USUAL_COLUMNS };

/** Takes the edges of a line, or returns false if it does not start with one. */
function takeEdges(listing: Listing, { line, text }: Line, layout: Layout): boolean {
  const phrases = layout.separator === ' ' ? phrasesOf(text) : [text];
  const edges: (Edge | null)[] = phrases.length > 1 ? phrases.map(edgeOf) : [edgeIn(text, layout)];
  if (!edges[0]) return false;
  if (layout.separator === ' ' && hasArrow(text)) {
    const cause = `${quoted(phrases[0])} has a direction, but a spanning tree needs an undirected graph`;
    listing.fault ??= refuse(line, cause, PLAIN_REPAIR.dropArrows);
  }
  listing.hasBareEdge ||= !/[-–—{\p{L}]/u.test(text);
  if (/^\s*\p{L}{2}[\s:=(]+[-\d.]+\)?\s*$/u.test(phrases[0])) listing.joined ??= { line, text: phrases[0] };
  edges.forEach((edge, i) => {
    if (edge) addEdge(listing, ...edge, line);
    else listing.strays.push({ line, text: phrases[i], cells: cellsOfPhrase(phrases[i]) });
  });
  return true;
}

/** Whether the text is a label such as "Output", rather than an edge or a mistake that has that word as a name. */
function isOutputLabel(text: string, listing: Listing): boolean {
  if (listing.from.length === 0 || roleOf(text.split(':', 1)[0]) !== 'output') return false;
  if (SAMPLE_LABEL.test(text) || /^(?:(?:expected|sample|the) )?\p{L}+ ?\d*:/iu.test(text)) return true;
  if (edgeOf(text)) return false;
  const words = cellsOfPhrase(text).filter((word) => !isNumeral(word));
  const recent = [listing.from, listing.to].flatMap((ends) => ends.slice(-500));
  return !words.some((word) => recent.includes(word));
}

/** A title may end in a number, but it does not name a vertex too. */
function edgeAboveHeading({ strays, heading, from, to }: Listing, layout: Layout): Refusal | null {
  const isVertex = (name: string): boolean => from.includes(name) || to.includes(name);
  const above = strays.filter(({ line }) => line < (heading?.line ?? 0));
  const stray = above.find(({ text }) => edgeIn(text, layout)?.slice(0, 2).every(isVertex));
  return stray ? refuse(stray.line, `${quoted(stray.text)} is an edge, but stands above the heading`) : null;
}

/** Sorts the lines of a tidied text into edges, counts, output and strays. */
export function listingOfRows(text: string, layout: ChosenLayout): Listing {
  const { separator, heading } = layout;
  const listing = { ...emptyListing(layout.form, separator), heading, fault: layout.fault };
  listing.settings.push(...layout.settings);
  listing.keepsReverseEdges = heading?.isOwn ?? false;
  const top = heading?.line ?? 0;
  const isHashRow = hashRowTest(text, layout);
  const isInCells = (row: string): boolean => separator !== ' ' || row.split(/\s+/, 4).length === 3;
  let firstEdge = '';
  let isInOutput = false;

  function takeCounts({ line, text }: Line): boolean {
    // "Problem set 4" was taken for an edge, but counts come before the edges.
    const isBelowTitle = listing.from.length === 1 && !heading && /\p{L}{3}/u.test(firstEdge);
    if (listing.from.length > 0 && !(isBelowTitle && listing.counts.length === 0)) return false;
    const counts = heading?.isOwn && line > top ? null : countsIn(text, line);
    if (!counts || (counts.length > 2 && line > top && edgeIn(text, layout))) return false;
    if (isBelowTitle) {
      listing.strays.push({ line: listing.lines[0], text: firstEdge, cells: [] });
      dropFirstEdge(listing);
    }
    return listing.counts.push(...counts) > 0;
  }

  function takeOutput(row: Line): void {
    const answer = listing.expected === null && listing.afterOutput.length === 0 ? answerIn(row.text) : null;
    if (answer !== null) listing.expected = answer;
    else if (isInOutput || /^[^:]*:\D*\d/.test(row.text)) listing.afterOutput.push(row);
    isInOutput = true;
  }

  function take(body: string, line: number): void {
    const isRemark = isComment(body) && !isHashRow(body);
    // In a row that is an edge as it stands, "#" is part of a name or of a spare cell.
    const isWhole = !isRemark && /#\S/.test(body) && (isComment(body) || (isInCells(body) && edgeIn(body, layout)));
    const cuts = (isWhole ? [body] : commentCuts(body)).map((text) => ({ line, text }));
    const [first] = cuts;
    const name = heading?.isOwn && line > top && !isInOutput && !isRemark && loneName(first.text.trim(), layout);
    if (name) return void listing.declared.push({ name, line, edgesAbove: listing.from.length });
    const label = body.replace(/^[#/ ]+/, '');
    const mayEnd = isRemark ? /^\D*(?:\d+|: *[\d.]+)?$/.test(label) && !listing.heading : !/^["']/.test(body);
    if (!isInOutput && mayEnd && (isRemark || !heading || !edgeIn(body, layout)) && isOutputLabel(label, listing)) {
      // A comment ends the edges only if it is a Markdown heading or holds the answer.
      if (!isRemark || /^##|: *\d/.test(body)) return takeOutput({ line, text: label });
    }
    if (isRemark) {
      // An edge that was commented out is pointed out, as its "#" may have been meant as part of a name.
      if (separator !== ' ' && body.includes(separator) && edgeIn(body, layout))
        listing.remarks.push({ line, text: body });
      return;
    }
    if (isInOutput) return takeOutput(first);
    if (takeCounts(first)) return;
    if (line > top && (heading || !SAMPLE_LABEL.test(body))) {
      const unlabelled = { line, text: /^\p{L}[\p{L}\d ]{3,40}:(.+)/u.exec(first.text)?.[1] ?? '' };
      if (listing.from.length === 0) firstEdge = body;
      if ([unlabelled, ...cuts].some((cut) => cut.text && takeEdges(listing, cut, layout))) return;
    }
    if (heading && line > top && headingOf(body)) return;
    listing.strays.push({ line, text: body, cells: line > top ? cellsIn(first.text, layout) : [] });
  }

  // Among rows that are not quoted, the ">" of ">5 km" is part of a name.
  const hasBareRow =
    separator !== ' ' && new RegExp(`^(?!>)(?:.*?[${separator}]){2}`, 'm').test(text.slice(0, HEAD_BYTES));
  const rowIn = (row: string): string => (hasBareRow && /^>[^>\s]/.test(row) ? row : bodyOf(row));
  const common = commonLine(layout);
  const isOpen = (): boolean =>
    listing.from.length <= LIMIT.pipes && listing.strays.length + listing.afterOutput.length <= MOST_STRAYS;
  let line = 1;
  for (let start = 0; start < text.length && isOpen(); line++) {
    if (common) common.lastIndex = start;
    const match = listing.from.length > 1 && !isInOutput ? common?.exec(text) : null;
    if (match) {
      addEdge(listing, unquoted(match[1]), unquoted(match[2]), match[3], line);
      start += match[0].length + 1;
      continue;
    }
    const end = text.indexOf('\n', start) + 1 || text.length + 1;
    const body = line === top || end === start + 1 ? '' : rowIn(text.slice(start, end - 1));
    if (body) take(body, line);
    start = end;
  }
  listing.fault ??= edgeAboveHeading(listing, layout);
  if (listing.strays.length > MOST_STRAYS) listing.fault ??= refuse(line - 1, 'too many lines so far are not edges');
  return listing;
}
