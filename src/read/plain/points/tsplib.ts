import { count, num } from '../../../city/words';
import type { Choices, PlainReading, Refusal } from '../../reading';
import { refuse } from '../../refuse';
import { quoted } from '../../text/lines';
import { spacedCells } from '../../text/spaced';
import { linesWithComments } from '../contentLines';
import { readListing } from '../listing';
import { type Line, addEdge, emptyListing } from '../listing/listing';
import { planeCoordinates } from './coordinates';
import { pointGraph } from './pointGraph';
import { PLANE } from './space';

export const TSPLIB_MARK = /^[ \t]*(?:NODE_COORD|EDGE_WEIGHT)_SECTION/m;

/** A keyword's line, with its value as the text, and the lines of data below it. */
interface Part extends Line {
  readonly rows: Line[];
}

/** Whether a format lists the cell in row `a` and column `b`. One half by columns is the other half by rows. */
const FORMATS: readonly (readonly [name: RegExp, lists: (a: number, b: number) => boolean])[] = [
  [/^FULL_MATRIX$/, () => true],
  [/^(?:UPPER_ROW|LOWER_COL)$/, (a, b) => a < b],
  [/^(?:LOWER_ROW|UPPER_COL)$/, (a, b) => a > b],
  [/^(?:UPPER_DIAG_ROW|LOWER_DIAG_COL)$/, (a, b) => a <= b],
  [/^(?:LOWER_DIAG_ROW|UPPER_DIAG_COL)$/, (a, b) => a >= b],
];
/** Every pair of more vertices is past the limit on edges. */
const LARGEST_MATRIX = 2000;

function partsOf(text: string): Map<string, Part> | Refusal {
  const parts = new Map<string, Part>();
  let rows: Line[] = [];
  for (const row of linesWithComments(text)) {
    const [, keyword, value = ''] = /^\s*([A-Z_]{3,})\s*(?::(.*))?$/.exec(row.text) ?? [];
    if (keyword?.endsWith('_SECTION') && parts.has(keyword)) {
      return refuse(row.line, 'a second TSPLIB problem starts here; keep only one');
    }
    if (keyword) {
      rows = [];
      parts.set(keyword, { line: row.line, text: value.trim(), rows });
    } else rows.push(row);
  }
  return parts;
}

async function readCoordinates({ rows }: Part, dimension?: Part): Promise<PlainReading | Refusal> {
  const odd = rows.find(({ text }) => spacedCells(text).length !== 3);
  if (odd) return refuse(odd.line, `a TSPLIB point is its number, x and y, but this is ${quoted(odd.text)}`);
  if (dimension && Number(dimension.text) !== rows.length) {
    return refuse(dimension.line, `DIMENSION is ${quoted(dimension.text)}, but ${count(rows.length, 'point')} follow`);
  }
  const points = rows.map(({ line, text }) => {
    const [name, x, y] = spacedCells(text);
    return { line, name, x, y };
  });
  const notices = ['TSPLIB itself rounds each distance to a whole number, so its totals may differ.'];
  const list = { rows: points, separator: ' ', notices };
  const coordinates = planeCoordinates(list, { decimal: 'point' });
  return pointGraph('TSPLIB points', list, { ...coordinates, settings: [] }, PLANE);
}

function readMatrix({ line, rows }: Part, size: number, format: string, choices: Choices): PlainReading | Refusal {
  const lists = FORMATS.find(([name]) => name.test(format))?.[1];
  if (!lists) return refuse(line, 'a TSPLIB matrix needs an EDGE_WEIGHT_FORMAT, such as FULL_MATRIX or UPPER_ROW');
  if (!(size >= 1 && size <= LARGEST_MATRIX)) {
    return refuse(line, `a TSPLIB matrix needs a DIMENSION from 1 to ${num(LARGEST_MATRIX)}`);
  }
  const cells = rows.flatMap((row) => spacedCells(row.text).map((text) => ({ line: row.line, text })));
  const listing = { ...emptyListing('a TSPLIB matrix', ' '), keepsReverseEdges: true };
  let next = 0;
  for (let a = 0; a < size; a++) {
    listing.declared.push({ name: String(a + 1), line, edgesAbove: 0 });
    for (let b = 0; b < size; b++) {
      const cell = lists(a, b) && cells[next++];
      if (!cell || a === b) continue;
      if (a < b || !lists(b, a)) addEdge(listing, String(a + 1), String(b + 1), cell.text, cell.line);
      else if (Number(cell.text) !== Number(cells[b * size + a].text)) {
        listing.fault ??= refuse(cell.line, `this TSPLIB matrix is not symmetric at row ${a + 1}, column ${b + 1}`);
      }
    }
  }
  if (next === cells.length) return readListing(listing, choices);
  return refuse(line, `this TSPLIB matrix should have ${count(next, 'entry')}, but has ${num(cells.length)}`);
}

/** Keywords with values, then points in the plane or a matrix of distances. */
export async function readTsplib(text: string, choices: Choices): Promise<PlainReading | Refusal> {
  const parts = partsOf(text);
  if ('cause' in parts) return parts;
  const type = parts.get('EDGE_WEIGHT_TYPE');
  const dimension = parts.get('DIMENSION');
  const matrix = parts.get('EDGE_WEIGHT_SECTION');
  const points = parts.get('NODE_COORD_SECTION');
  if (matrix) return readMatrix(matrix, Number(dimension?.text), parts.get('EDGE_WEIGHT_FORMAT')?.text ?? '', choices);
  if (type && type.text !== 'EUC_2D') {
    const heading = type.text === 'GEO' ? 'name lat lon", in decimal degrees' : 'name x y"';
    const advice = `keep only the points, under the heading "${heading}`;
    return refuse(
      type.line,
      `of TSPLIB's distances, EUC_2D and EXPLICIT are read, not ${quoted(type.text)}; ${advice}`,
    );
  }
  return points ? readCoordinates(points, dimension) : refuse(null, 'NODE_COORD_SECTION must be on a line of its own');
}
