import { list } from '../../../city/words';
import type { Choices, Doubt, Refusal, Setting } from '../../reading';
import { refuse } from '../../refuse';
import { quoted, shown } from '../../text/lines';
import { isNumeral } from '../listing/listing';
import { numberIn } from '../tidy';
import { type Columns, isEndCoordinate, isIdTitle, weightRank } from './heading';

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

/** The columns that the user has chosen. A key is undefined if it has no choice, or names no column. */
type Chosen = Record<(typeof KEYS)[number], Column | undefined>;

/** Under a heading, an end that was not chosen keeps its own column. Otherwise it takes the first column left. */
function endColumns(
  all: readonly Column[],
  proposed: Columns,
  hasNamedEnds: boolean,
  chosen: Chosen,
): Omit<Chosen, 'weight'> {
  const atPlace = (place: number): Column[] => all.filter((each) => each.place === place);
  const isFree = (column: Column): boolean => !Object.values(chosen).includes(column);
  const spare = [...atPlace(proposed.from), ...atPlace(proposed.to), ...all].filter(isFree);
  const kept = (place: number): Column | undefined => (hasNamedEnds ? atPlace(place).find(isFree) : undefined);
  const keptTo = chosen.to ?? kept(proposed.to);
  const from = chosen.from ?? kept(proposed.from) ?? spare.find((each) => each !== keptTo);
  return { from, to: keptTo ?? spare.find((each) => each !== from) };
}

/** Why the user's choices cannot be followed, or null if they can. */
function whyBadChoices(all: readonly Column[], choices: Choices, chosen: Chosen, hasNamedEnds: boolean): string | null {
  const unknown = KEYS.find((key) => choices[key] !== undefined && !chosen[key]);
  if (unknown) {
    const ids = all.slice(0, 12).map(({ id }) => quoted(id));
    return `no column is called ${quoted(choices[unknown] ?? '')}; there are ${list(ids, all.length)}`;
  }
  const { from, to, weight } = chosen;
  // Under a heading, one column may hold both ends, as in "A–B".
  if (to && to === from && !hasNamedEnds) return `${nameOf(to)} is chosen twice`;
  return weight && (weight === from || weight === to) ? `${nameOf(weight)} is chosen twice` : null;
}

function whyNoWeight({ column, doubt }: WeightGuess): string | null {
  if (column) return null;
  return doubt ? 'it is not clear which column holds the weights' : 'no column is named "weight"';
}

/** The user's choices win, and `proposed` fills in the rest. `hasNamedEnds` says that a heading gave `proposed`. */
export function chooseColumns(
  all: readonly Column[],
  proposed: Columns,
  hasNamedEnds: boolean,
  choices: Choices,
): ColumnChoice {
  const chosen: Chosen = {
    from: columnCalled(all, choices.from),
    to: columnCalled(all, choices.to),
    weight: columnCalled(all, choices.weight),
  };
  const { from, to } = endColumns(all, proposed, hasNamedEnds, chosen);
  const others = all.filter((each) => each !== from && each !== to);
  const guess = chosen.weight
    ? { column: chosen.weight, doubt: null }
    : guessWeight(others, proposed.weight, hasNamedEnds);
  const weight = guess.column;

  const endsFault = from && to && !chosen.from ? whyNoEnds([from, to], others) : null;
  const cause = whyBadChoices(all, choices, chosen, hasNamedEnds) ?? endsFault ?? whyNoWeight(guess);
  const areEndsGuessed = !hasNamedEnds && !guess.doubt && !Object.values(chosen).some(Boolean);
  const endsDoubt = areEndsGuessed && from && to ? doubtAboutEnds(from, to, all) : null;
  const options = all.map((each) => ({ value: each.id, label: labelOf(each) }));
  return {
    columns: { from: from?.place ?? 0, to: to?.place ?? 1, weight: weight?.place ?? -1, width: proposed.width },
    settings: [
      { key: 'from', value: from?.id ?? null, options, doubt: endsFault ? null : endsDoubt },
      { key: 'to', value: to?.id ?? null, options, doubt: null },
      { key: 'weight', value: weight?.id ?? null, options, doubt: endsFault ? null : guess.doubt },
    ],
    fault: cause === null ? null : refuse(null, cause),
  };
}
