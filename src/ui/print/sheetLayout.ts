// Lengths are in millimetres, and fit the smaller of A4 and Letter each way. paper.css has the same.

export const PAGE = { width: 186, height: 254 };
/** A row for handwriting. */
export const ROW = 9;
/** The title, the name, the task and the line for the answer. */
const WORDS = 50;
/** The title on a further page. */
const RUNNING_TITLE = 9;

export const inPartsOf = <T>(size: number, all: readonly T[]): T[][] =>
  Array.from({ length: Math.ceil(all.length / size) }, (_, part) => all.slice(part * size, (part + 1) * size));

interface Needs {
  readonly rows: number;
  /** How many tables may stand side by side. */
  readonly mostColumns: number;
  /** The least height at which the map can be read, and the most that it can use. */
  readonly map: { readonly least: number; readonly most: number };
  /** The height of the distance table, or 0. */
  readonly distances: number;
}

export interface SheetLayout {
  readonly mapHeight: number;
  /** The first page holds the map too, and may have no rows. */
  readonly pages: readonly { readonly rows: number; readonly columns: number }[];
}

/** Leaves room for a table's heading. */
const rowsIn = (height: number): number => Math.max(0, Math.floor(height / ROW) - 1);

/** Takes the fewest pages, then gives the map all that it can use, and sets the rows in as few columns as will fit. */
export function sheetLayout({ rows, mostColumns, map, distances }: Needs): SheetLayout {
  const room = PAGE.height - WORDS - distances;
  const further = rowsIn(PAGE.height - RUNNING_TITLE);
  const furtherPages = Math.max(
    0,
    Math.ceil((rows - mostColumns * rowsIn(room - map.least)) / (mostColumns * further)),
  );
  const fewestFirst = Math.ceil((rows - furtherPages * further * mostColumns) / mostColumns);
  const down = Math.max(fewestFirst, rowsIn(room - map.most));
  const first = Math.min(rows, down * mostColumns);
  const page = (rows: number, down: number) => ({ rows, columns: Math.ceil(rows / down) || 1 });
  const rest = Array.from({ length: furtherPages }, (_, index) =>
    page(Math.floor((rows - first + furtherPages - 1 - index) / furtherPages), further),
  );
  const opening = page(first, down);
  const tableHeight = first > 0 ? ROW * (1 + Math.ceil(first / opening.columns)) : 0;
  return { mapHeight: Math.min(map.most, room - tableHeight), pages: [opening, ...rest] };
}
