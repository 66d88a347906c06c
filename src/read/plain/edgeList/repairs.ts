import { eachLine, lineBreakOf } from '../../text/lines';
import { type Splice, spliced } from '../../text/splice';
import { fitOf } from '../listing/cityLike';
import { type Listing, isDigits } from '../listing/listing';
import { PLAIN_REPAIR } from '../plainRepairs';
import { OWN_HEADING } from './heading';
import { readList } from './readList';

function withLines(text: string, lines: Iterable<number>, change: (row: string, line: number) => string): string {
  const wanted = new Set(lines);
  const edits: Splice[] = [];
  eachLine(text, (start, end, line) => {
    if (wanted.has(line)) edits.push({ start, end, text: change(text.slice(start, end), line) });
  });
  return spliced(text, edits);
}

const asComment = (row: string): string => `# ${row}`;

/**
 * Makes a text that resembles a city read as a plain graph. If its first line counts the edges, the D is dropped.
 * Otherwise a heading is added, which makes the first line an edge.
 */
function asPlain(text: string, listing: Listing): string {
  const { from, to, weights, lines, counts, strays, separator } = listing;
  const withoutStrength = (line: number): string =>
    withLines(text, [line], (row) => row.replace(/^(\D*\d+\D+\d+"?)[\s,;|]+(?:D ?= ?)?"?\d+"?/i, '$1'));
  if (counts.length > 0) return counts.length === 3 ? withoutStrength(counts[2].line) : text;
  if (!isDigits(from[0]) || !isDigits(to[0]) || listing.heading) return text;

  const { isPossible, fitsN, fitsM } = fitOf(listing, 0);
  const counted = fitsM ? withoutStrength(lines[0]) : text;
  if (counted !== text && readList(counted)?.kind === 'plain') return counted;
  // Above named edges, three numbers can only be counts, even if wrong ones.
  if (from.length > 1 && !from.slice(1).some(isDigits)) return withLines(text, [lines[0]], asComment);
  const isLikeHeader = isPossible || (fitsN && Number(to[0]) >= Number(from[0]));
  const isNoEdge = isLikeHeader && (from[0] === to[0] || weights[0] === '0' || (fitsM && fitsN));
  if (isNoEdge || strays.some(({ line, text }) => line < lines[0] && !/\p{L}{3}/u.test(text))) return text;

  // Under Watermoo's own heading, a label or an answer below the edges would be read as a lone vertex.
  const hasMore = listing.expected !== null || strays.some(({ line }) => line > lines[0]) || listing.afterOutput.length;
  const between = listing.form.includes('commas') ? separator : ' ';
  const heading = (hasMore ? 'from to cost' : OWN_HEADING).replaceAll(' ', between);
  return withLines(text, [lines[0]], (row) => heading + lineBreakOf(text) + row);
}

/** The text after one of a list's repairs; null for any other repair. */
export function applyListRepair(text: string, id: string, listing: Listing | null): string | null {
  if (!listing) return null;
  const { counts, lines } = listing;
  switch (id) {
    case PLAIN_REPAIR.asPlain.id:
      return asPlain(text, listing);
    case PLAIN_REPAIR.setEdges(0).id: {
      const edges = counts.find(({ role }) => role === 'edges') ?? counts[counts.length - 1];
      let before = counts.slice(0, counts.indexOf(edges)).filter(({ line }) => line === edges.line).length;
      return withLines(text, [edges.line], (row) => row.replace(/\d+/g, (old) => (before-- ? old : `${lines.length}`)));
    }
    case PLAIN_REPAIR.dropCounts.id:
      return withLines(
        text,
        counts.map(({ line }) => line),
        asComment,
      );
    case PLAIN_REPAIR.dropArrows.id:
      return withLines(text, lines, (row) =>
        row.replace(/"[^"]*"|(<?-{1,2}>|→)/g, (all, arrow) => (arrow ? '–' : all)),
      );
    default:
      return null;
  }
}
