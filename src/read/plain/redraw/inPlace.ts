import { NONE } from '../../../city/city';
import type { Decimal } from '../../../city/decimal';
import { nameInList } from '../../../city/writePlain';
import { countsOf } from '../listing/checkCounts';
import { type Draft, type DraftEdge, namesIn } from './draft';
import { type Filling, filled, surroundingsOf } from './edgeLine';
import { OWN_HEADING } from '../edgeList/heading';
import type { Listing } from '../listing/listing';
import type { Sheet } from './sheet';
import { isAmbiguous } from '../listing/decimalMark';

/** One way to write a change. Whether it reads back is for the reader to say. */
interface Manner {
  /** Puts a name in quotation marks where an edge list would. */
  readonly quotes: boolean;
  /** Writes weights with a point, even among decimal commas. */
  readonly points: boolean;
  /** Puts our own heading above, and gives each vertex without an edge a line. */
  readonly declares: boolean;
}

/** The least intrusive come first. */
const MANNERS: readonly Manner[] = [false, true].flatMap((declares) =>
  [false, true].flatMap((points) => [false, true].map((quotes) => ({ quotes, points, declares }))),
);

interface Job {
  readonly sheet: Sheet;
  readonly before: Draft;
  readonly after: Draft;
  readonly manner: Manner;
  /** What each changed line has become so far. */
  readonly lines: Map<number, string[]>;
}

const linesFor = ({ sheet, lines }: Job, line: number): string[] => lines.get(line) ?? [sheet.lineAt(line)];

function spelt(name: string, quote: string, quotes: boolean): string {
  if (quote === "'" && !name.includes("'") && !quotes) return `'${name}'`;
  if (quote) return `"${name.replaceAll('"', '""')}"`;
  return quotes ? nameInList(name) : name;
}

function weightIn({ weights, separator }: Listing, weight: Decimal): string {
  const hasPoints = weights.some((word) => word.includes('.'));
  if (hasPoints || (separator !== ';' && !weights.some((word) => word.includes(',')))) return weight;
  return weight.replace('.', ',') + (isAmbiguous(weight) ? '0' : '');
}

/** Fills in whatever differs from `old`. */
function fillingsFor({ sheet, manner }: Job, edge: DraftEdge, old: DraftEdge | null, isReverse: boolean): Filling[] {
  const ends = (['from', 'to'] as const).map((end): Filling => {
    return edge[end] === old?.[end] ? null : (quote) => spelt(edge[end], quote, manner.quotes);
  });
  const weight = manner.points ? edge.weight : weightIn(sheet.listing, edge.weight);
  return [...(isReverse ? ends.reverse() : ends), edge.weight === old?.weight ? null : (q) => q + weight + q];
}

/** Changes or removes the lines of edges. False if one of them cannot be taken apart. */
function editEdges(job: Job): boolean {
  const { sheet, before, after, manner, lines } = job;
  return sheet.rows.every(({ pipe, isReverse }, row) => {
    // Under our own heading, an edge and its reverse would be two.
    const edge = isReverse && manner.declares ? undefined : after.edges.find(({ origin }) => origin === pipe);
    const fillings = edge && fillingsFor(job, edge, before.edges[pipe], isReverse);
    if (fillings?.every((filling) => !filling)) return true;
    const slots = sheet.slotsOf(row);
    if (!slots) return false;
    const line = sheet.listing.lines[row];
    const { opening, closing, comment } = surroundingsOf(sheet.lineAt(line), slots);
    const rest = (opening + closing + comment).trim();
    lines.set(line, fillings ? [filled(sheet.lineAt(line), slots, fillings)] : rest ? [rest] : []);
    return true;
  });
}

function editDeclared({ sheet, before, after, lines }: Job): void {
  for (const { name, line } of sheet.listing.declared) {
    const now = after.names[before.names.indexOf(name.normalize('NFC'))];
    if (now === name.normalize('NFC')) continue;
    const comment = /^\s*(?:(?:"[^"]*")+|\S+).*?(\s+(?:#|\/[/*]|%).*)/.exec(sheet.lineAt(line))?.[1] ?? '';
    const text = ((now === null ? '' : nameInList(now)) + comment).trim();
    lines.set(line, text ? [text] : []);
  }
}

const lastLine = ({ lines, declared, heading }: Listing): number =>
  Math.max(lines.at(-1) ?? 0, declared.at(-1)?.line ?? 0, heading?.line ?? 0);

const append = (job: Job, rows: readonly string[]): void => {
  const line = lastLine(job.sheet.listing);
  job.lines.set(line, [...linesFor(job, line), ...rows]);
};

/** Writes a new edge as the last one is written. False if that cannot be taken apart. */
function addEdge(job: Job, edge: DraftEdge): boolean {
  const { sheet, manner, lines } = job;
  const { listing, rows } = sheet;
  const isBothWays = rows.some(({ isReverse }) => isReverse) && !manner.declares && edge.from !== edge.to;
  const ways = (isBothWays ? [false, true] : [false]).map((isReverse) => fillingsFor(job, edge, null, isReverse));
  if (rows.length === 0) {
    append(job, [ways[0].map((fill) => fill?.('')).join(listing.separator)]);
    return true;
  }
  const slots = sheet.slotsOf(rows.length - 1);
  if (!slots) return false;
  const line = listing.lines[rows.length - 1];
  const model = sheet.lineAt(line);
  const { opening, closing, comment } = surroundingsOf(model, slots);
  const bare = (row: string): string => row.slice(0, row.length - closing.length - comment.length);
  const isNumbered = /^\W*\d/.test(model.slice(0, Math.min(...slots.map(({ start }) => start))));
  const added = ways.map((fillings, i) => {
    const row = ' '.repeat(opening.length) + bare(filled(model, slots, fillings)).slice(opening.length);
    return isNumbered ? row.replace(/\d+/, (id) => String(Number(id) + i + 1)) : row;
  });
  // In a program's list, the last edge may lack the comma that the others have.
  const needsComma = /^\s*[[({].*[)\]}]$/.test(added[0]) && /[[{]\s*$/m.test(openingsOf(sheet, opening));
  const comma = needsComma ? ',' : '';
  if (comma || closing) lines.set(line, [bare(model) + comma + comment]);
  append(
    job,
    added.map((row, i) => row + (i < added.length - 1 ? comma : closing)),
  );
  return true;
}

/** What stands before the first edge, on its line and the one above. */
function openingsOf({ listing: { lines }, lineAt, slotsOf }: Sheet, fallback: string): string {
  const slots = slotsOf(0);
  const opening = slots ? surroundingsOf(lineAt(lines[0]), slots).opening : fallback;
  return `${lineAt(lines[0] - 1) ?? ''}\n${opening}`;
}

function declare(job: Job): void {
  const { sheet, before, after } = job;
  const { heading, declared, lines, separator } = sheet.listing;
  const named = new Set(after.edges.flatMap(({ from, to }) => [from, to]));
  for (const { name } of declared) named.add(after.names[before.names.indexOf(name.normalize('NFC'))] ?? '');
  const lone = namesIn(after).filter((name) => !named.has(name));
  append(job, lone.map(nameInList));
  if (heading?.isOwn) return;
  const own = separator === ',' ? OWN_HEADING.replaceAll(' ', ',') : OWN_HEADING;
  const [old, ...below] = heading ? linesFor(job, heading.line) : [];
  if (!heading) job.lines.set(lines[0], [own, ...linesFor(job, lines[0])]);
  else job.lines.set(heading.line, [...(old.toLowerCase() === own ? [] : [`# ${old}`]), own, ...below]);
}

function editCounts(job: Job): void {
  const { sheet, before, after, manner } = job;
  const { listing, rows } = sheet;
  const counts = countsOf(listing);
  const reverses = manner.declares || rows.length === before.edges.length ? 0 : 1;
  const newRows = after.edges.reduce((sum, { from, to }) => sum + 1 + (from === to ? 0 : reverses), 0);
  counts.forEach((count, i) => {
    const { role, value, line } = count;
    const mayBeEdges = counts.length > 1 ? i === 1 : value === rows.length || value === before.edges.length;
    const edges = value === before.edges.length ? after.edges.length : newRows;
    const now = (role ? role === 'edges' : mayBeEdges) ? edges : namesIn(after).length;
    let earlier = listing.counts.filter((other) => other.line === line).indexOf(count);
    const [row, ...below] = linesFor(job, line);
    job.lines.set(line, [row.replace(/\d+/g, (old) => (earlier-- === 0 && now !== value ? `${now}` : old)), ...below]);
  });
}

/** Texts that may read as `after`, and leave alone every line that they can. */
export function* editsInPlace(sheet: Sheet, before: Draft, after: Draft): Generator<string> {
  const added = after.edges.filter(({ origin }) => origin === NONE);
  for (const manner of MANNERS) {
    const job: Job = { sheet, before, after, manner, lines: new Map() };
    editCounts(job);
    editDeclared(job);
    if (!editEdges(job) || !added.every((edge) => addEdge(job, edge))) return;
    if (manner.declares) declare(job);
    yield sheet.withLines(job.lines);
  }
}
