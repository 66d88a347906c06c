import { NONE } from '../../../city/city';
import type { Decimal } from '../../../city/decimal';
import { nameInList } from '../../../city/writePlain';
import { OWN_HEADING } from '../edgeList/heading';
import { countsOf } from '../listing/checkCounts';
import { isAmbiguous } from '../listing/decimalMark';
import type { Listing } from '../listing/listing';
import { type Filling, type Slots, filled, surroundingsOf } from './edgeLine';
import type { EditableList } from './editableList';
import { type NamedGraph, type NamedEdge, namesIn } from './graphChange';

/** One way to write a change. The caller reads each result back, and takes the first that gives the right graph. */
interface WritingStyle {
  /** Puts a name in quotation marks where an edge list would. */
  readonly quotesNames: boolean;
  /** Writes weights with a point, even among decimal commas. */
  readonly usesPoint: boolean;
  /** Adds Watermoo's own heading, under which a vertex without an edge can have a line to itself. */
  readonly addsHeading: boolean;
}

/** The least intrusive come first. */
const WRITING_STYLES: readonly WritingStyle[] = [false, true].flatMap((addsHeading) =>
  [false, true].flatMap((usesPoint) => [false, true].map((quotesNames) => ({ quotesNames, usesPoint, addsHeading }))),
);

/** One attempt to turn the text of `before` into the text of `after`. */
interface LineEdit {
  readonly editable: EditableList;
  readonly before: NamedGraph;
  readonly after: NamedGraph;
  readonly style: WritingStyle;
  /** What each changed line has become so far. */
  readonly lines: Map<number, string[]>;
}

const linesFor = ({ editable, lines }: LineEdit, line: number): string[] => lines.get(line) ?? [editable.lineAt(line)];

function spelt(name: string, quote: string, quotesNames: boolean): string {
  if (quote === "'" && !name.includes("'") && !quotesNames) return `'${name}'`;
  if (quote) return `"${name.replaceAll('"', '""')}"`;
  return quotesNames ? nameInList(name) : name;
}

/** A weight with the decimal mark that the list uses. A 0 is added to 1,125, which could be read as thousands. */
function weightIn({ weights, separator }: Listing, weight: Decimal): string {
  const hasPoints = weights.some((word) => word.includes('.'));
  if (hasPoints || (separator !== ';' && !weights.some((word) => word.includes(',')))) return weight;
  return weight.replace('.', ',') + (isAmbiguous(weight) ? '0' : '');
}

/** The new text of an edge's three slots. A slot that is the same as in `old` is left alone. */
function fillingsFor(
  { editable, style }: LineEdit,
  edge: NamedEdge,
  old: NamedEdge | null,
  isReverse: boolean,
): Filling[] {
  const ends = (['from', 'to'] as const).map((end): Filling => {
    return edge[end] === old?.[end] ? null : (quote) => spelt(edge[end], quote, style.quotesNames);
  });
  const weight = style.usesPoint ? edge.weight : weightIn(editable.listing, edge.weight);
  return [...(isReverse ? ends.reverse() : ends), edge.weight === old?.weight ? null : (q) => q + weight + q];
}

/** What is left of a line once its edge is deleted: a list's brackets and a comment, or no line at all. */
function withoutEdge(text: string, slots: Slots): string[] {
  const { opening, closing, comment } = surroundingsOf(text, slots);
  const rest = (opening + closing + comment).trim();
  return rest ? [rest] : [];
}

/** Changes or removes the lines of edges. False if the names and weight cannot be found in one of those lines. */
function editEdges(edit: LineEdit): boolean {
  const { editable, before, after, style, lines } = edit;
  return editable.rows.every(({ pipe, isReverse }, row) => {
    // Under Watermoo's own heading, an edge and its reverse would be two edges, so the reverse is deleted.
    const edge = isReverse && style.addsHeading ? undefined : after.edges.find(({ origin }) => origin === pipe);
    const fillings = edge && fillingsFor(edit, edge, before.edges[pipe], isReverse);
    if (fillings?.every((filling) => !filling)) return true;
    const slots = editable.slotsOf(row);
    if (!slots) return false;
    const line = editable.listing.lines[row];
    const text = editable.lineAt(line);
    lines.set(line, fillings ? [filled(text, slots, fillings)] : withoutEdge(text, slots));
    return true;
  });
}

/** Renames or removes the vertices that have a line to themselves. */
function editDeclared({ editable, before, after, lines }: LineEdit): void {
  for (const { name, line } of editable.listing.declared) {
    const now = after.names[before.names.indexOf(name.normalize('NFC'))];
    if (now === name.normalize('NFC')) continue;
    const comment = /^\s*(?:(?:"[^"]*")+|\S+).*?(\s+(?:#|\/[/*]|%).*)/.exec(editable.lineAt(line))?.[1] ?? '';
    const text = ((now === null ? '' : nameInList(now)) + comment).trim();
    lines.set(line, text ? [text] : []);
  }
}

const lastLine = ({ lines, declared, heading }: Listing): number =>
  Math.max(lines.at(-1) ?? 0, declared.at(-1)?.line ?? 0, heading?.line ?? 0);

const append = (edit: LineEdit, rows: readonly string[]): void => {
  const line = lastLine(edit.editable.listing);
  edit.lines.set(line, [...linesFor(edit, line), ...rows]);
};

/**
 * Writes a new edge in the style of the last edge. False if the names and weight cannot be found in that edge's line.
 */
function addEdge(edit: LineEdit, edge: NamedEdge): boolean {
  const { editable, style, lines } = edit;
  const { listing, rows } = editable;
  const isBothWays = rows.some(({ isReverse }) => isReverse) && !style.addsHeading && edge.from !== edge.to;
  const ways = (isBothWays ? [false, true] : [false]).map((isReverse) => fillingsFor(edit, edge, null, isReverse));
  if (rows.length === 0) {
    append(edit, [ways[0].map((fill) => fill?.('')).join(listing.separator)]);
    return true;
  }
  const slots = editable.slotsOf(rows.length - 1);
  if (!slots) return false;
  const line = listing.lines[rows.length - 1];
  const model = editable.lineAt(line);
  const { opening, closing, comment } = surroundingsOf(model, slots);
  const bare = (row: string): string => row.slice(0, row.length - closing.length - comment.length);
  const isNumbered = /^\W*\d/.test(model.slice(0, Math.min(...slots.map(({ start }) => start))));
  const added = ways.map((fillings, i) => {
    const row = ' '.repeat(opening.length) + bare(filled(model, slots, fillings)).slice(opening.length);
    return isNumbered ? row.replace(/\d+/, (id) => String(Number(id) + i + 1)) : row;
  });
  // In a program's list, the last edge may lack the comma that the others have.
  const needsComma = /^\s*[[({].*[)\]}]$/.test(added[0]) && /[[{]\s*$/m.test(openingsOf(editable, opening));
  const comma = needsComma ? ',' : '';
  if (comma || closing) lines.set(line, [bare(model) + comma + comment]);
  append(
    edit,
    added.map((row, i) => row + (i < added.length - 1 ? comma : closing)),
  );
  return true;
}

/** What stands before the first edge, on its line and the one above. */
function openingsOf({ listing: { lines }, lineAt, slotsOf }: EditableList, fallback: string): string {
  const slots = slotsOf(0);
  const opening = slots ? surroundingsOf(lineAt(lines[0]), slots).opening : fallback;
  return `${lineAt(lines[0] - 1) ?? ''}\n${opening}`;
}

function addHeadingAndLoneVertices(edit: LineEdit): void {
  const { editable, before, after } = edit;
  const { heading, declared, lines, separator } = editable.listing;
  const named = new Set(after.edges.flatMap(({ from, to }) => [from, to]));
  for (const { name } of declared) named.add(after.names[before.names.indexOf(name.normalize('NFC'))] ?? '');
  const lone = namesIn(after).filter((name) => !named.has(name));
  append(edit, lone.map(nameInList));
  if (heading?.isOwn) return;
  const own = separator === ',' ? OWN_HEADING.replaceAll(' ', ',') : OWN_HEADING;
  const [old, ...below] = heading ? linesFor(edit, heading.line) : [];
  if (!heading) edit.lines.set(lines[0], [own, ...linesFor(edit, lines[0])]);
  else edit.lines.set(heading.line, [...(old.toLowerCase() === own ? [] : [`# ${old}`]), own, ...below]);
}

/** Updates the counts of vertices and edges above the list. */
function editCounts(edit: LineEdit): void {
  const { editable, before, after, style } = edit;
  const { listing, rows } = editable;
  const counts = countsOf(listing);
  const reverses = style.addsHeading || rows.length === before.edges.length ? 0 : 1;
  const newRows = after.edges.reduce((sum, { from, to }) => sum + 1 + (from === to ? 0 : reverses), 0);
  counts.forEach((count, i) => {
    const { role, value, line } = count;
    const mayBeEdges = counts.length > 1 ? i === 1 : value === rows.length || value === before.edges.length;
    const edges = value === before.edges.length ? after.edges.length : newRows;
    const now = (role ? role === 'edges' : mayBeEdges) ? edges : namesIn(after).length;
    let earlier = listing.counts.filter((other) => other.line === line).indexOf(count);
    const [row, ...below] = linesFor(edit, line);
    edit.lines.set(line, [row.replace(/\d+/g, (old) => (earlier-- === 0 && now !== value ? `${now}` : old)), ...below]);
  });
}

/** Yields edited texts that may read as `after`, the least changed first. Lines that need no edit are kept exactly. */
export function* candidateTexts(editable: EditableList, before: NamedGraph, after: NamedGraph): Generator<string> {
  const added = after.edges.filter(({ origin }) => origin === NONE);
  for (const style of WRITING_STYLES) {
    const edit: LineEdit = { editable, before, after, style, lines: new Map() };
    editCounts(edit);
    editDeclared(edit);
    if (!editEdges(edit) || !added.every((edge) => addEdge(edit, edge))) return;
    if (style.addsHeading) addHeadingAndLoneVertices(edit);
    yield editable.withLines(edit.lines);
  }
}
