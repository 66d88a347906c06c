import { roleOf } from '../../text/labels';
import { type Line, isNumeral } from '../listing/listing';
import { type Found, tablesIn } from './find';
import type { Block, Grid, Row } from './grid';
import { blocksOfLatex, isLatexTable } from './latex';
import { blocksOfLines } from './lines';
import { constantsIn, programOf } from './program';
import type { Table, Version } from './versions';

/** The tables of a text, and everything else in it. */
export interface Contents extends Found {
  /** The program or document round the tables, which is skipped. */
  readonly around: readonly Line[];
  /** The line of an array or environment that holds other data. */
  readonly otherData?: number;
  /** From the label of an output section on. */
  readonly output: readonly Line[];
  readonly constants: ReadonlyMap<string, string>;
}

const holdsData = ({ rows }: Block): boolean =>
  rows.filter(({ cells }) => cells.length > 2 && cells.some(isNumeral)).length > 1;

/** Names the vertices of a bare table after the one list of strings that has their number. */
function named(version: Version, lists: readonly Row[]): Version {
  const { grid } = version;
  const fitting = lists.filter(
    ({ cells }) => cells.length === grid.columns.length && new Set(cells).size === cells.length,
  );
  if (grid.naming !== 'none' || new Set(fitting.map(({ cells }) => cells.join())).size !== 1) return version;
  const { cells: columns, line } = fitting[0];
  const rows = grid.rows.map((row) => ({ ...row, name: columns[Number(row.name) - 1] }));
  return {
    ...version,
    grid: { ...grid, columns, rows, naming: 'given' },
    notice: `The names are those on line ${line}.`,
  };
}

/** Prefers the version with no headings. A program writes headings as strings, so its numbers are all weights. */
const unheaded = (table: Table): Table => {
  const bare = table.versions.find(({ grid }) => grid.naming === 'none');
  return bare ? { versions: [bare] } : table;
};

const gridOf = ({ versions }: Table): Grid => versions[0].grid;

const spans = ({ top, rows }: Grid, line: number): boolean => line >= top && line <= rows[rows.length - 1].line;

/** The tables in a program or a LaTeX document. */
function embedded(text: string, lines: readonly Line[]): Omit<Contents, 'output'> | null {
  const isLatex = isLatexTable(text);
  const { arrays, lists } = isLatex ? { arrays: blocksOfLatex(text), lists: [] } : programOf(text);
  // Among several arrays, one of two rows is more likely a pair of pairs than a table.
  const found = arrays.map((block) => (block.rows.length > 2 || arrays.length === 1 ? tablesIn(block) : null));
  const withTables = found.filter((each): each is Found => each !== null && each.tables.length > 0);
  if (withTables.length === 0) return null;
  const tables = withTables
    .flatMap((each) => (isLatex ? each.tables : each.tables.map(unheaded)))
    .map((table) => ({ ...table, versions: table.versions.map((version) => named(version, lists)) }));
  return {
    tables,
    others: withTables.flatMap(({ others }) => others),
    around: lines.filter(({ line }) => !tables.some((table) => spans(gridOf(table), line))),
    otherData: arrays.find((block, i) => !found[i]?.tables.length && holdsData(block))?.rows[0].line,
    constants: constantsIn(text),
  };
}

/** The tables that are written as plain lines of cells. */
function written(lines: readonly Line[]): Omit<Contents, 'output'> | null {
  for (const block of blocksOfLines(lines)) {
    const found = tablesIn(block);
    if (found.tables.length === 0) continue;
    return { ...found, around: [], constants: constantsIn(found.others.map(({ text }) => text).join('\n')) };
  }
  return null;
}

/** Null if the text holds no table. `lines` are those of the text that are neither empty nor comments. */
export function contentsOf(text: string, lines: readonly Line[]): Contents | null {
  const contents = embedded(text, lines) ?? written(lines);
  if (!contents) return null;
  const { top } = gridOf(contents.tables[0]);
  const isLabel = ({ line, text }: Line): boolean => line > top && roleOf(text.split(':')[0]) === 'output';
  const candidates = [...contents.others, ...contents.around.filter(({ text }) => !/[=(;]/.test(text))];
  const end = candidates.find(isLabel)?.line ?? Infinity;
  const isInput = ({ line }: Line): boolean => line < end;
  return {
    ...contents,
    tables: contents.tables.filter((table) => gridOf(table).top < end),
    others: contents.others.filter(isInput),
    around: contents.around.filter(isInput),
    output: lines.filter((line) => !isInput(line)),
  };
}
