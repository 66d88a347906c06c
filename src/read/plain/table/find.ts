import { isNumeral } from '../listing/listing';
import { bareGrid } from './bare';
import { withoutTrailingBlanks } from './cells';
import { type Block, type Grid, type Row, hasUniformDiagonal } from './grid';
import { MOST_SPARE, headedGrid } from './headed';
import { type Table, numberedOrBare, withoutSpares } from './versions';

/** Titles and counts above a table. */
const MOST_ABOVE = 10;

export interface Found {
  readonly tables: readonly Table[];
  /** The rows that are part of no table. */
  readonly others: readonly Row[];
}

const mapCells = (block: Block, change: (cells: readonly string[]) => string[]): Block => ({
  ...block,
  rows: block.rows.map((row) => ({ ...row, cells: change(row.cells) })),
});

/** A headed table whose names are in its last column, or behind some spare ones. */
function shiftedTable(block: Block): Table | undefined {
  const mirrored = !block.isSpaced && headedGrid(mapCells(block, (cells) => cells.toReversed()));
  if (mirrored) return withoutSpares(mirrored, []);
  const titles = block.rows[0].cells;
  for (let spare = 1; spare <= MOST_SPARE && spare + 3 < titles.length; spare++) {
    const grid = headedGrid(mapCells(block, (cells) => cells.slice(spare)));
    if (grid && grid.rows.length > 2 && hasUniformDiagonal(grid)) return withoutSpares(grid, titles.slice(0, spare));
  }
  return undefined;
}

/** The table that starts on the first row of a block. */
function tableAt(block: Block): Table | undefined {
  const [head, ...below] = block.rows;
  const headed = headedGrid(block);
  if (headed && !headed.columns.every(isNumeral)) return withoutSpares(headed, []);
  const bare = bareGrid(block);
  const hasCorner = withoutTrailingBlanks(head.cells).length > (headed?.columns.length ?? 0);
  if (headed && bare && hasCorner) return numberedOrBare(headed, bare, head.cells[0]);
  const grid = headed ?? bare;
  if (grid) return withoutSpares(grid, []);
  const shifted = shiftedTable(block);
  if (shifted || below.length === 0) return shifted;
  const titled = bareGrid({ ...block, rows: below }, head);
  return titled && isHeadedBy(titled) ? withoutSpares(titled, []) : undefined;
}

const isHeadedBy = ({ height, rows }: Grid): boolean => height > rows.length;

export function tablesIn(block: Block): Found {
  const tables: Table[] = [];
  const others: Row[] = [];
  let start = 0;
  for (let skipped = 0; start < block.rows.length && skipped < MOST_ABOVE;) {
    const table = tableAt({ ...block, rows: block.rows.slice(start) });
    if (table) {
      tables.push(table);
      start += table.versions[0].grid.height;
      skipped = 0;
      continue;
    }
    // Only titles, and a count, stand above a table.
    if (withoutTrailingBlanks(block.rows[start].cells).filter(isNumeral).length > 2) break;
    others.push(block.rows[start++]);
    skipped++;
  }
  return { tables, others: [...others, ...block.rows.slice(start)] };
}
