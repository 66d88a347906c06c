import type { Choices } from '../../reading';
import { CSV_SEPARATORS } from '../../text/csv';
import { hasRowNumbers } from '../../text/spaced';
import type { Line } from '../listing/listing';
import { commentCuts } from '../tidy';
import { bareColumnsOf } from './bareColumns';
import { type Layout, allCellsIn, edgeIn } from './cells';
import { type ColumnChoice, chooseColumns, columnsIn, nameOf } from './columns';
import { USUAL_COLUMNS, headingOf, isUsual } from './heading';
import { edgeOf, phrasesOf, wordsOf } from './phrase';
import { sampleOf } from './sample';

// The first lines of a list decide how all its lines are split.

export interface ChosenLayout extends Layout, ColumnChoice {
  /** Completes "Read as …". */
  readonly form: string;
}

const FORM_NAMES = new Map([
  ['\t', 'an edge list with tabs'],
  [';', 'an edge list with semicolons'],
  ['|', 'a table of edges'],
  [',', 'an edge list with commas'],
]);

function headingIn(sample: readonly Line[]): Layout['heading'] {
  let edgesAbove = 0;
  for (const { line, text } of sample.slice(0, 30)) {
    const heading = headingOf(text);
    if (heading) return { ...heading, line };
    // One line like an edge may be a title, such as "Problem set 4". Two mean that the list has no heading.
    if (edgeOf(text) && ++edgesAbove > 1) break;
  }
  return null;
}

const rowsBelow = (heading: Layout['heading'], sample: readonly Line[]): string[] =>
  sample.filter(({ line }) => line > (heading?.line ?? 0)).map(({ text }) => text);

function withRowNumbers(heading: Layout['heading'], rows: readonly string[]): Layout['heading'] {
  if (heading?.separator !== ' ' || heading.isOwn || !hasRowNumbers(heading.titles, rows)) return heading;
  const { from, to, weight, width } = heading.columns;
  const columns = { from: from + 1, to: to + 1, weight: weight + 1, width: width + 1 };
  return { ...heading, titles: ['', ...heading.titles], columns };
}

/** The layout that reads most of the sample, before any choice of the user's. */
function proposedLayout(sample: readonly Line[]): Layout | null {
  const written = headingIn(sample);
  const rows = rowsBelow(written, sample);
  const heading = withRowNumbers(written, rows);
  const layoutWith = (separator: string): Layout => {
    const fits = heading && (heading.separator === separator || isUsual(heading.columns));
    return { separator, heading: fits ? heading : null, columns: fits ? heading.columns : USUAL_COLUMNS };
  };
  const edgesWith = (separator: string): number =>
    rows.filter((row) => {
      if (separator !== ' ' && !row.includes(separator)) return false;
      const parts = separator === ' ' ? phrasesOf(row.replace(/^[^:"]*:(?=\D*\d.*[,;])/, '')) : [];
      return [...commentCuts(row), ...parts.slice(0, 1)].some((cut) => edgeIn(cut, layoutWith(separator)));
    }).length;

  const scores = CSV_SEPARATORS.map((separator) => ({ separator, edges: edgesWith(separator) }));
  const best = scores.reduce((a, b) => (b.edges > a.edges ? b : a));
  if (heading) {
    const { separator } = heading;
    const isUsed = 2 * rows.filter((row) => row.includes(separator)).length >= rows.length;
    // A heading with spaces may stand above rows with another separator, because a repair adds such a heading.
    const fitsRows = separator === ' ' ? !isUsual(heading.columns) || best.edges === 0 : isUsed;
    if (fitsRows) return layoutWith(separator);
  }
  const phrases = edgesWith(' ');
  const bare = heading || 2 * best.edges >= rows.length ? null : bareColumnsOf(sample);
  if (bare && (bare.separator !== ' ' || 2 * phrases < rows.length)) return bare;
  if (best.edges + phrases === 0) return heading && layoutWith(heading.separator);
  // Phrases match so freely, even "Fox Hill,12", that they win only with over twice as many edges as the separator.
  return layoutWith(2 * best.edges >= phrases ? best.separator : ' ');
}

/** Null if the text does not start like a list. */
export function layoutOf(text: string, choices: Choices): ChosenLayout | null {
  const sample = sampleOf(text);
  const layout = proposedLayout(sample);
  if (!layout) return null;
  const { separator, heading, columns } = layout;
  const form = FORM_NAMES.get(separator) ?? 'an edge list';
  const rows = rowsBelow(heading, sample);
  const cells = rows.map((row) => allCellsIn(row, layout)).filter(({ length }) => length >= Math.min(3, columns.width));
  // Lines such as "A–B: 4" have no columns to choose among.
  const isInColumns = (row: string): boolean => edgeOf(row)?.join() === wordsOf(row).join();
  const hasColumns = separator !== ' ' || !isUsual(columns) || 2 * rows.filter(isInColumns).length > rows.length;
  if (!hasColumns || (cells.length === 0 && columns.weight >= 0)) return { ...layout, form, settings: [], fault: null };

  const all = columnsIn(cells, heading?.titles ?? [], columns.width);
  const choice = chooseColumns(all, columns, heading !== null && headingIn(sample) !== null, choices);
  const weight = all.find(({ place }) => place === choice.columns.weight);
  const isPlain = all.length <= 3 && (heading ? weight?.place === columns.weight : isUsual(choice.columns));
  const fault = choice.fault && { ...choice.fault, line: heading?.line ?? null };
  return {
    ...layout,
    ...choice,
    fault,
    form: weight && !isPlain ? `${form}, with the weights from ${nameOf(weight)}` : form,
  };
}
