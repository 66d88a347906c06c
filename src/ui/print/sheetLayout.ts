// Lengths are in millimetres, and fit the smaller of A4 and Letter each way. worksheets.css has the same.
import type { DecisionTable } from '../../story/decisionTable';

export const PAGE = { width: 185, height: 254 };
/** The width of a letter in a table. */
export const LETTER = { handwritten: 2.6, printed: 1.7, heading: 1.6 };
/** The height of a row, with room for handwriting. */
const ROW = 9;
/** The height of everything but the map and the tables: the title, the name, the instructions and the answer line. */
const WORDS = { firstPage: 54, furtherPage: 18 };
const CELL_PADDING = 3;
const GAP = 4;
/** Longer text wraps in its cell. */
const MOST_LETTERS = 29;
const MOST_ACROSS = 3;
/** The map gets this many times its least height, unless that would add a page. */
const ROOMY = 1.3;

export const chunksOf = <T>(size: number, all: readonly T[]): T[][] =>
  Array.from({ length: Math.ceil(all.length / size) }, (_, part) => all.slice(part * size, (part + 1) * size));

/** The width that each column needs for its heading and its longest entry. */
export const columnWidths = ({ heading, rows }: Pick<DecisionTable, 'heading' | 'rows'>, letter: number): number[] =>
  heading.map((name, column) => {
    const letters = Math.min(MOST_LETTERS, Math.max(0, ...rows.map((row) => row[column].length)));
    return CELL_PADDING + Math.max(LETTER.heading * name.length, letter * letters);
  });

export const totalOf = (widths: readonly number[]): number => widths.reduce((sum, width) => sum + width, 0);

/** How many tables with these columns can stand side by side. */
export const mostAcross = (widths: readonly number[]): number =>
  Math.max(1, Math.min(MOST_ACROSS, Math.floor((PAGE.width + GAP) / (totalOf(widths) + GAP))));

interface Needs<Row> {
  readonly rows: readonly Row[];
  readonly widths: readonly number[];
  /** The heights that the map can have. */
  readonly map: { readonly least: number; readonly most: number };
  /** 0 where there is no distance table. */
  readonly distancesHeight: number;
}

interface SheetLayout<Row> {
  /** How many tables stand side by side. */
  readonly across: number;
  /** The first page holds the map too, and may have no rows. */
  readonly pages: readonly (readonly Row[])[];
}

/** How many rows fit in a height, below the table's heading. */
const rowsIn = (height: number): number => Math.max(0, Math.floor(height / ROW) - 1);

/** Keeps a worksheet to one page if it can, with as few tables side by side as leave the map roomy. */
export function sheetLayout<Row>({ rows, widths, map, distancesHeight }: Needs<Row>): SheetLayout<Row> {
  const room = PAGE.height - WORDS.firstPage - distancesHeight;
  const most = mostAcross(widths);
  const underRoomyMap = rowsIn(room - Math.min(map.most, ROOMY * map.least));
  if (rows.length <= most * rowsIn(room - map.least))
    return { across: Math.min(most, Math.ceil(rows.length / underRoomyMap) || 1), pages: [rows] };
  const first = most * underRoomyMap;
  const further = chunksOf(most * rowsIn(PAGE.height - WORDS.furtherPage), rows.slice(first));
  return { across: most, pages: [rows.slice(0, first), ...further] };
}
