import { list } from '../../../city/words';
import type { Choices, Doubt, Refusal, Setting } from '../../reading';
import { refuse } from '../../refuse';
import { quoted, shown } from '../../text/lines';
import { isNumeral } from '../listing/listing';
import { type Columns, isEndCoordinate, isIdTitle, weightRank } from './heading';
import { numberIn } from '../tidy';

// Decides, once for the whole list, which columns hold an edge's ends and its weight.

/** One column of a list's first rows. */
export interface Column {
  /** From 0. */
  readonly place: number;
  readonly title: string;
  /** The column's name in a choice such as `--weight`: its title if that is unique, or else its number from 1. */
  readonly id: string;
  readonly cells: readonly string[];
  readonly isNumeric: boolean;
}

export interface ColumnChoice {
  readonly columns: Columns;
  readonly settings: readonly Setting[];
  /** Why the list cannot be read until the user has chosen. */
  readonly fault: Refusal | null;
}

const KEYS = ['from', 'to', 'weight'] as const;

/** The columns that have a title or a cell. */
export function columnsIn(rows: readonly string[][], titles: readonly string[], width: number): Column[] {
  return Array.from({ length: width }, (_, place): Column => {
    const title = titles[place] ?? '';
    const cells = rows.map((row) => row[place] ?? '').filter(Boolean);
    const isId = title !== '' && titles.indexOf(title) === titles.lastIndexOf(title);
    const isNumeric = 2 * cells.filter((cell) => isNumeral(numberIn(cell))).length > cells.length;
    return { place, title, id: isId ? title : String(place + 1), cells, isNumeric };
  }).filter(({ title, cells }) => title !== '' || cells.length > 0);
}

/** Whether a column only numbers the rows, from 0 or 1. */
export const countsRows = ({ cells, place }: Column): boolean =>
  cells.length > (place === 0 ? 1 : 2) &&
  /^[01]$/.test(cells[0]) &&
  cells.every((cell, row) => cell === String(Number(cells[0]) + row));

const varies = ({ cells }: Column): boolean => cells.length < 2 || cells.some((cell) => cell !== cells[0]);

export const nameOf = ({ title, place }: Column): string =>
  title ? `the column ${quoted(title)}` : `column ${place + 1}`;

const labelOf = ({ title, place, cells }: Column): string =>
  title ? shown(title, 40) : `Column ${place + 1} (${shown(cells[0], 20)})`;

interface WeightGuess {
  /** Undefined if the list cannot be read without asking. */
  readonly column: Column | undefined;
  readonly doubt: Doubt | null;
}

function doubtBetween(columns: readonly Column[]): Doubt {
  const names = list(columns.slice(0, 4).map(nameOf)).replace(/ and (?=the column|column)/, ' or ');
  return { reason: `The weights may be in ${names}.`, likely: (columns.find(varies) ?? columns[0]).id };
}

/**
 * Guesses which of the `others` holds the weights. `proposed` is the index that the heading or the usual order gives.
 */
function guessWeight(others: readonly Column[], proposed: number, hasNamedEnds: boolean): WeightGuess {
  const isTitled = ({ title }: Column): boolean => weightRank(title) >= 0;
  const numeric = others.filter((each) => each.isNumeric && !isIdTitle(each.title));
  const fitting = numeric.filter((each) => isTitled(each) || !countsRows(each));
  const titled = fitting.filter(isTitled).sort((a, b) => weightRank(a.title) - weightRank(b.title));
  const best = titled[0] ?? others.find(({ place, title }) => place === proposed && !isIdTitle(title));
  if (!best) {
    if (fitting.length === 1 && !hasNamedEnds) return { column: fitting[0], doubt: null };
    const offered = fitting.length > 0 ? fitting : numeric;
    return { column: undefined, doubt: offered.length > 0 ? doubtBetween(offered) : null };
  }
  // A column named "weight" needs no question, unless all its values are equal, as a program's default would be.
  if (varies(best) && weightRank(best.title) === 0) return { column: best, doubt: null };
  const rivals = (varies(best) ? titled : fitting).filter(
    (each) => varies(each) && each.cells.join() !== best.cells.join(),
  );
  return { column: best, doubt: rivals.length > 0 ? doubtBetween([best, ...rivals]) : null };
}

/** Among many columns of numbers, only a heading can tell which two hold vertices. */
function doubtAboutEnds(from: Column, to: Column, all: readonly Column[]): Doubt | null {
  const rivals = all.filter((each) => each.isNumeric && !isIdTitle(each.title) && (each.title || !countsRows(each)));
  if (!from.isNumeric || rivals.length <= 3) return null;
  return { reason: `The ends may be in ${nameOf(from)} and ${nameOf(to)}, or in other columns.`, likely: from.id };
}

/** Why the apparent columns of ends would give the wrong graph, or null if they can be trusted. */
function whyNoEnds(ends: readonly Column[], others: readonly Column[]): string | null {
  const coordinates = [...ends, ...others].filter(({ title }) => isEndCoordinate(title));
  if (coordinates.length >= 4 && ends.some((end) => coordinates.includes(end))) {
    return 'these edges have coordinates for their ends; name the ends in columns "from" and "to"';
  }
  const areRepeated = ends.every((end) => end.title !== '' && others.some(({ title }) => title === end.title));
  return areRepeated ? 'the titles repeat, as if lists stood side by side; put one below the other' : null;
}

const columnCalled = (all: readonly Column[], id: string | undefined): Column | undefined =>
  all.find((each) => each.id === id) ??
  all.find(({ title, place }) => title.toLowerCase() === id?.toLowerCase() || String(place + 1) === id);

/**
 * The user's choices win, and `proposed` fills in the rest. `hasNamedEnds` is true if `proposed` came from a heading.
 */
export function chooseColumns(
  all: readonly Column[],
  proposed: Columns,
  hasNamedEnds: boolean,
  choices: Choices,
): ColumnChoice {
  const chosen = KEYS.map((key) => columnCalled(all, choices[key]));
  const atPlace = (place: number): Column[] => all.filter((each) => each.place === place);
  const isFree = (column: Column): boolean => !chosen.includes(column);
  const spare = [...atPlace(proposed.from), ...atPlace(proposed.to), ...all].filter(isFree);
  // Under a heading, an end keeps its own column. Otherwise the ends are the first columns left.
  const kept = (place: number): Column | undefined => (hasNamedEnds ? atPlace(place).find(isFree) : undefined);
  const keptTo = chosen[1] ?? kept(proposed.to);
  const from = chosen[0] ?? kept(proposed.from) ?? spare.find((each) => each !== keptTo);
  const to = keptTo ?? spare.find((each) => each !== from);
  const others = all.filter((each) => each !== from && each !== to);
  const guess = chosen[2] ? { column: chosen[2], doubt: null } : guessWeight(others, proposed.weight, hasNamedEnds);
  const weight = guess.column;

  const options = all.map((each) => ({ value: each.id, label: labelOf(each) }));
  const isGuessed = !hasNamedEnds && !guess.doubt && chosen.every((column) => !column);
  const misfit = chosen[0] || !from || !to ? null : whyNoEnds([from, to], others);
  const endsDoubt = isGuessed && from && to ? doubtAboutEnds(from, to, all) : null;
  const doubts = misfit ? [null, null, null] : [endsDoubt, null, guess.doubt];
  const settings = [from, to, weight].map((column, i): Setting => {
    return { key: KEYS[i], value: column?.id ?? null, options, doubt: doubts[i] };
  });
  const columns = { from: from?.place ?? 0, to: to?.place ?? 1, weight: weight?.place ?? -1, width: proposed.width };

  function cause(): string | null {
    const unknown = KEYS.find((key, i) => choices[key] !== undefined && !chosen[i]);
    const ids = all.slice(0, 12).map(({ id }) => quoted(id));
    if (unknown) return `no column is called ${quoted(choices[unknown] ?? '')}; there are ${list(ids, all.length)}`;
    const twice = chosen.find((column, i) => column && chosen.indexOf(column) < i && (i === 2 || !hasNamedEnds));
    if (twice) return `${nameOf(twice)} is chosen twice`;
    if (misfit || weight) return misfit;
    return guess.doubt ? 'it is not clear which column holds the weights' : 'no column is named "weight"';
  }
  const why = cause();
  return { columns, settings, fault: why === null ? null : refuse(null, why) };
}
