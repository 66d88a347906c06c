import type { Choices } from '../reading';
import { CSV_SEPARATORS, csvCells } from '../text/csv';
import { HEAD_BYTES } from '../text/decode';
import { CSV } from './edgeList';
import { headingOf } from './edgeList/heading';
import { wordsOf } from './edgeList/phrase';
import type { Attempt, Form } from './form';
import { PLACES, POINTS } from './points';
import { skipNotices } from './points/pointList';
import type { Row } from './table/grid';
import { blocksOfLatex, isLatexTable } from './table/latex';
import { tableLines } from './table/lines';
import { tidied } from './tidy';

// Lists of edges or points in LaTeX, or with rows and columns swapped. Their cells are rewritten with tabs, and passed
// to the usual readers.

/** These layouts are typed by hand, so a longer text is not tried. */
const LONGEST = 16 * HEAD_BYTES;
const MOST_TITLES = 4;
const MOST_LINES = 30;

const NAMED_EDGE = /^\p{L}[^\t]*\t\p{L}[^\t]*\t[\d.]+$/u;

/** Null unless titles, or two columns of names, say what the columns are. */
async function readTabSeparated(tabSeparated: string, choices: Choices): Promise<Attempt | null> {
  const points = (await PLACES.read(tabSeparated, choices)) ?? (await POINTS.read(tabSeparated, choices));
  if (points?.claim === 'sure') return points;
  const rows = tabSeparated.split('\n').filter(Boolean);
  return headingOf(rows[0]) || rows.every((row) => NAMED_EDGE.test(row)) ? CSV.read(tabSeparated, choices) : null;
}

/** The rows of a text's only LaTeX table. */
function latexRows(text: string): readonly Row[] {
  const blocks = isLatexTable(text) ? blocksOfLatex(text) : [];
  return blocks.length === 1 ? blocks[0].rows : [];
}

export const LATEX_LIST: Form = {
  id: 'latex',
  name: 'a list in LaTeX',
  async read(text, choices) {
    const lines: string[] = [];
    for (const { line, cells } of text.length > LONGEST ? [] : latexRows(tidied(text))) {
      lines[Math.max(line - 1, lines.length)] = cells.join('\t').replace(/-{2,3}/g, '–');
    }
    const attempt = lines.length > 0 ? await readTabSeparated(lines.join('\n'), choices) : null;
    return attempt && { claim: 'sure', reading: attempt.reading };
  },
};

/** A program's column of values: `x = [1, 2]`, `'x': [1, 2]` or `x = c(1, 2)`. */
const COLUMN = /['"]?\b(\w{1,30})['"]? ?[:=] ?[\w.]{0,10}[([]{1,2}([^()[\]{}]*[\d'"][,\s]*)[)\]]{1,2}/g;

/** The title and the values of "x,1,2,3" or "x: 1 2 3". */
function cellsAcross(line: string): string[] {
  const [, title, values = line] = /^(\w+) ?[:=]\s*([^([{]*)$/.exec(line) ?? [];
  const separator = CSV_SEPARATORS.find((each) => values.includes(each));
  const cells = separator ? csvCells(values.replace(/^\||[|,]$/g, ''), separator) : wordsOf(values);
  return title ? [title, ...cells.map((cell) => cell.replace(/^'(.*)'$/, '$1'))] : cells;
}

function rowsAcross(text: string): readonly Row[] {
  const inLatex = latexRows(text);
  if (inLatex.length > 0) return inLatex;
  const spread = text.replace(
    COLUMN,
    (_, title: string, values: string) => `\n${title}: ${values.replaceAll('\n', ' ')}\n`,
  );
  return tableLines(spread, MOST_LINES).map((line) => ({ ...line, cells: cellsAcross(line.text) }));
}

/** A row for each of "from", "to" and "weight", or for each of "x" and "y". */
export const SIDEWAYS: Form = {
  id: 'sideways',
  name: 'a list with its titles down the side',
  async read(original, choices) {
    const lines = original.length > LONGEST ? [] : rowsAcross(tidied(original));
    // Two edges and their titles make three columns, which is usually an ordinary list. So three are accepted only if
    // the last row is titled as weights.
    const narrowest = /^(?:weight|cost|distance|length)s?$/i.test(lines.at(-1)?.cells[0] ?? '') ? 3 : 4;
    const rows = lines.filter(
      ({ text, cells }) => cells.length >= narrowest && (/\d/.test(text) || !/[(=]|^import /.test(text)),
    );
    const skipped = lines.filter((line) => !rows.includes(line));
    if (lines.length === MOST_LINES || rows.length < 2 || rows.length > MOST_TITLES) return null;
    if (rows.some(({ cells }) => cells.length !== rows[0].cells.length)) return null;
    if (skipped.some(({ text }) => /\d/.test(text))) return null;

    const tabSeparated = rows[0].cells.map((_, column) => rows.map(({ cells }) => cells[column]).join('\t')).join('\n');
    const reading = (await readTabSeparated(tabSeparated, choices))?.reading;
    if (reading?.kind !== 'plain') return null;
    const notices = [...reading.notices, ...skipNotices(skipped.map((line) => line.text))];
    return { claim: 'sure', reading: { ...reading, notices, pipeLines: null } };
  },
};
