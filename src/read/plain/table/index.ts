import { num } from '../../../city/words';
import { withSettings } from '../../choices';
import type { Choices, PlainReading, Refusal, Setting } from '../../reading';
import { refuse } from '../../refuse';
import { withRowsOnOneLine } from '../../text/csv';
import { shown } from '../../text/lines';
import type { Attempt, Form } from '../form';
import { readListing } from '../listing';
import { type Line, isNumeral } from '../listing/listing';
import { tidied } from '../tidy';
import { isBlank } from './cells';
import { shapeRefusal } from './checkShape';
import { type Contents, contentsOf } from './contents';
import { edgesOf } from './edges';
import { type Grid, isSymmetric } from './grid';
import { MOST_CELLS, tableLines } from './lines';
import { noEdgeOf } from './noEdgeCells';
import { pick } from './pick';
import { surroundingsRefusal, withSurroundings } from './surroundings';
import type { Version } from './versions';

const MOST_VERTICES = MOST_CELLS - 2;
/** The table's rows, and any titles and notes. */
const MOST_LINES = MOST_VERTICES + 50;

function readGrid(grid: Grid, contents: Contents, choices: Choices): PlainReading | Refusal {
  const noEdge =
    shapeRefusal(grid) ?? surroundingsRefusal(contents) ?? noEdgeOf(grid, contents.constants, choices['no-edge']);
  if ('cause' in noEdge) return noEdge;
  const { value, options, doubt, marks } = noEdge;
  const edges = edgesOf(grid, noEdge);
  const setting: Setting = { key: 'no-edge', value, options, doubt };
  if ('cause' in edges) return withSettings(edges, doubt || choices['no-edge'] ? [setting] : []);

  const listed = readListing(withSurroundings(edges.listing, contents), choices);
  const reading = withSettings(listed, [{ ...setting, value: value ?? (edges.skipsZeros ? '0' : 'none') }]);
  if (reading.kind === 'refused') return reading;
  const meanings = [...(edges.skipsZeros ? ['A 0'] : []), ...[...marks].slice(0, 1).map((mark) => shown(mark, 40))];
  return {
    ...reading,
    notices: [...reading.notices, ...meanings.map((mark) => `${mark} means that there is no edge.`)],
  };
}

function readContents(contents: Contents, choices: Choices): PlainReading | Refusal {
  const picked = pick(contents, choices.graph);
  if ('cause' in picked) return picked;
  const read = readGrid(picked.grid, contents, choices);
  const isRefused = ({ grid }: Version): boolean => readGrid(grid, contents, choices).kind === 'refused';
  // A fault that every version of the table shares is no reason to ask which is meant.
  if (read.kind === 'refused' && contents.tables.length === 1 && contents.tables[0].versions.every(isRefused))
    return read;
  const reading = withSettings(read, picked.settings);
  return reading.kind === 'plain' && picked.notice
    ? { ...reading, notices: [...reading.notices, picked.notice] }
    : reading;
}

/** Three rows of three numbers or words are also three edges. */
const mayBeEdges = (grid: Grid): boolean =>
  grid.naming !== 'matched' && grid.rows.every(({ cells }) => cells.length === 3 && !cells.some(isBlank));

function attemptAt({ tables, others }: Contents, reading: PlainReading | Refusal): Attempt {
  const { grid } = tables[0].versions[0];
  if (!mayBeEdges(grid)) {
    const paired = grid.rows.filter(({ name }) => grid.columns.includes(name));
    const isSure = paired.length > 2 || (grid.rows.length > 2 && reading.kind === 'plain');
    return { claim: isSure ? 'sure' : 'possible', reading };
  }
  if (others.some(({ cells }) => cells.filter(isNumeral).length > 2)) return { claim: 'possible', reading };
  const hasWords = grid.rows.some(({ cells }) => !cells.every(isNumeral));
  if (isSymmetric(grid) && (reading.kind === 'plain' || !hasWords)) return { claim: 'sure', reading };
  if (reading.kind === 'plain') return { claim: 'possible', reading };
  // A table with a typo must not pass for three edges in silence.
  return { claim: 'sure', reading, question: 'These three rows may be a table with a mistake, or three edges.' };
}

function isTooLarge(lines: readonly Line[]): boolean {
  const isTooWide = ({ text }: Line): boolean => text.split(/[\s,;|]+/).length > MOST_VERTICES;
  return lines.length > MOST_VERTICES && [lines[1], lines[MOST_VERTICES]].some(isTooWide);
}

function readTable(original: string, choices: Choices): Attempt | null {
  const text = tidied(original);
  const lines = tableLines(withRowsOnOneLine(text), MOST_LINES);
  if (isTooLarge(lines)) {
    const cause = `the table is past the limit of ${num(MOST_VERTICES)} vertices; list the edges instead`;
    return { claim: 'possible', reading: refuse(lines[0].line, cause) };
  }
  const contents = lines.length < MOST_LINES && contentsOf(text, lines);
  return contents ? attemptAt(contents, readContents(contents, choices)) : null;
}

/** A distance table, whole or half, with or without names. */
export const TABLE: Form = { id: 'table', name: 'a distance table', read: readTable };
