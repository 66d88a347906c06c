import { refuse } from '../../refuse';
import { roleOf } from '../../text/labels';
import { quoted } from '../../text/lines';
import { answerIn, countsIn } from '../countsAndAnswer';
import { type Edge, type Line, type Listing, addEdge, dropFirstEdge, isNumeral } from '../listing/listing';
import { PLAIN_REPAIR } from '../plainRepairs';
import { commentCuts, isComment } from '../tidy';
import { LABEL, type Layout, cellsIn, edgeIn } from './cells';
import { hashRowTest } from './hashRows';
import { USUAL_COLUMNS, headingOf } from './heading';
import { cellsOfPhrase, edgeOf, hasArrow, phrasesOf, unquoted } from './phrase';

const SAMPLE_LABEL = new RegExp(`^${LABEL} [\\d.]+$`, 'i');

const PHRASES: Layout = { separator: ' ', heading: null, columns: USUAL_COLUMNS };

/** The name on a line that declares a vertex and no edge. */
function loneName(body: string, layout: Layout): string | null {
  if (layout.separator === ' ') return /^(?:(?:"[^"]*"){1,200}|[^\s":,]+)$/.test(body) ? unquoted(body) : null;
  const [name, ...rest] = body.includes(layout.separator) ? cellsIn(body, layout) : [loneName(body, PHRASES)];
  return name && !rest.some(Boolean) ? name : null;
}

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

/** Decides what each line of a list is (an edge, counts, output, a comment or a stray), and adds it to `listing`. */
export class RowReader {
  /** Whether a label such as "Output" has ended the edges. */
  isInOutput = false;

  private readonly listing: Listing;
  private readonly layout: Layout;
  /** 0 if the list has no heading. */
  private readonly headingLine: number;
  private readonly isHashRow: (row: string) => boolean;
  /** The line that gave the first edge, kept in case it turns out to be a title. */
  private firstEdgeText = '';

  constructor(text: string, layout: Layout, listing: Listing) {
    this.listing = listing;
    this.layout = layout;
    this.headingLine = layout.heading?.line ?? 0;
    this.isHashRow = hashRowTest(text, layout);
  }

  read(body: string, line: number): void {
    const whole = { line, text: body };
    if (isComment(body) && !this.isHashRow(body)) return this.readComment(whole);

    const cuts = this.possibleContents(body).map((text) => ({ line, text }));
    const [first] = cuts;
    if (this.isInOutput) return this.readOutput(first);
    if (this.takeLoneVertex(first) || this.takeOutputLabel(whole) || this.takeCounts(first)) return;

    const { listing, layout } = this;
    const isBelowHeading = line > this.headingLine;
    if (isBelowHeading && (this.takeEdgeLine(body, cuts) || this.repeatsHeading(body))) return;
    listing.strays.push({ ...whole, cells: isBelowHeading ? cellsIn(first.text, layout) : [] });
  }

  /** Where the line's content may end. In a row that is an edge as it stands, "#" is part of a cell and no comment. */
  private possibleContents(body: string): string[] {
    if (!/#\S/.test(body)) return commentCuts(body);
    const isInCells = this.layout.separator !== ' ' || body.split(/\s+/, 4).length === 3;
    return isComment(body) || (isInCells && edgeIn(body, this.layout)) ? [body] : commentCuts(body);
  }

  private readComment({ line, text }: Line): void {
    const { listing, layout } = this;
    const label = withoutLeadingMarks(text);
    // A comment ends the edges only if it is a Markdown heading or holds the answer.
    const mayEndEdges = !layout.heading && /^\D*(?:\d+|: *[\d.]+)?$/.test(label) && /^##|: *\d/.test(text);
    if (!this.isInOutput && mayEndEdges && isOutputLabel(label, listing)) return this.readOutput({ line, text: label });
    // An edge that was commented out gets a notice, because its "#" may have been meant as part of a name.
    const isInCells = layout.separator !== ' ' && text.includes(layout.separator);
    if (isInCells && edgeIn(text, layout)) listing.remarks.push({ line, text });
  }

  private readOutput(row: Line): void {
    const { listing } = this;
    const answer = listing.expected === null && listing.afterOutput.length === 0 ? answerIn(row.text) : null;
    if (answer !== null) listing.expected = answer;
    else if (this.isInOutput || /^[^:]*:\D*\d/.test(row.text)) listing.afterOutput.push(row);
    this.isInOutput = true;
  }

  // Each `take…` method adds the line to the listing and returns true, or returns false if it is not of that kind.

  private takeLoneVertex({ line, text }: Line): boolean {
    const { listing, layout } = this;
    const name = this.isBelowOwnHeading(line) && loneName(text.trim(), layout);
    if (name) listing.declared.push({ name, line, edgesAbove: listing.from.length });
    return Boolean(name);
  }

  private takeOutputLabel({ line, text }: Line): boolean {
    const { listing, layout } = this;
    const label = withoutLeadingMarks(text);
    if (/^["']/.test(text) || (layout.heading && edgeIn(text, layout)) || !isOutputLabel(label, listing)) return false;
    this.readOutput({ line, text: label });
    return true;
  }

  private takeCounts({ line, text }: Line): boolean {
    const { listing, layout, firstEdgeText } = this;
    // Counts come before the edges, so a lone wordy "edge" above them, such as "Problem set 4", was a title.
    const isBelowTitle = listing.from.length === 1 && !layout.heading && /\p{L}{3}/u.test(firstEdgeText);
    if (listing.from.length > 0 && !(isBelowTitle && listing.counts.length === 0)) return false;
    const counts = this.isBelowOwnHeading(line) ? null : countsIn(text, line);
    if (!counts || (counts.length > 2 && line > this.headingLine && edgeIn(text, layout))) return false;
    if (isBelowTitle) {
      listing.strays.push({ line: listing.lines[0], text: firstEdgeText, cells: [] });
      dropFirstEdge(listing);
    }
    listing.counts.push(...counts);
    return listing.counts.length > 0;
  }

  /** Tries the text after a label such as "Edges:" first, and then each of the line's `cuts`. */
  private takeEdgeLine(body: string, cuts: readonly Line[]): boolean {
    const { listing, layout } = this;
    if (!layout.heading && SAMPLE_LABEL.test(body)) return false;
    if (listing.from.length === 0) this.firstEdgeText = body;
    const [{ line, text }] = cuts;
    const afterLabel = { line, text: /^\p{L}[\p{L}\d ]{3,40}:(.+)/u.exec(text)?.[1] ?? '' };
    return [afterLabel, ...cuts].some((cut) => cut.text && takeEdges(listing, cut, layout));
  }

  private repeatsHeading(body: string): boolean {
    return this.layout.heading !== null && headingOf(body) !== null;
  }

  private isBelowOwnHeading(line: number): boolean {
    return Boolean(this.layout.heading?.isOwn) && line > this.headingLine;
  }
}

const withoutLeadingMarks = (text: string): string => text.replace(/^[#/ ]+/, '');
