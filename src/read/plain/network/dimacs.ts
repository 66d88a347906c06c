import { count, num } from '../../../city/words';
import type { Choices, PlainReading, Refusal } from '../../reading';
import { refuse } from '../../refuse';
import { eachLine, quoted, shownEdge } from '../../text/lines';
import { readListing } from '../listing';
import { addEdge, emptyListing, isDigits } from '../listing/listing';
import { bodyOf, isComment } from '../tidy';

export const DIMACS_MARK = /^[ \t]*p[ \t]+[a-z]+[ \t]+\d+[ \t]+\d+[ \t]*$/m;

/** `p sp N M`, then an `a` or `e` line for each arc or edge. A `c` line is a comment, and an `n` line is about a vertex. */
export function readDimacs(text: string, choices: Choices): PlainReading | Refusal {
  const listing = emptyListing('DIMACS', ' ');
  let problem: { vertices: number; lines: number; line: number } | undefined;
  eachLine(text, (start, end, line) => {
    const body = listing.fault ? '' : bodyOf(text.slice(start, end)).trim();
    const [kind, from, to, weight, ...rest] = body.split(/\s+/, 5);
    if (!problem && DIMACS_MARK.test(body)) problem = { vertices: Number(to), lines: Number(weight), line };
    else if (!problem || /^[cn]?$/.test(kind) || isComment(body)) return;
    else if (!/^[ae]$/.test(kind) || !isDigits(from) || !isDigits(to) || rest.length > 0) {
      listing.fault = refuse(
        line,
        `a DIMACS edge is "a", two vertex numbers and a weight, but this is ${quoted(body)}`,
      );
    } else if (weight) addEdge(listing, from, to, weight, line);
    else listing.fault = refuse(line, `${shownEdge(from, to)} has no weight`);
  });
  if (!problem) return refuse(null, 'a DIMACS file needs a line such as "p sp 5 14"');
  const { vertices, lines, line } = problem;
  listing.counts.push({ value: vertices, line, role: 'vertices' });
  if (listing.lines.length === 0 && vertices > 0) listing.declared.push({ name: '1', line, edgesAbove: 0 });
  // M counts arcs, of which an edge may have two, so it is checked here and not as a list's count.
  const reading = readListing(listing, choices);
  if (reading.kind === 'refused' || lines === listing.lines.length || lines === reading.graph.cost.length)
    return reading;
  return refuse(line, `${count(lines, 'edge')} promised, ${num(listing.lines.length)} found`);
}
