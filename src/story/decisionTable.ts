import { isOld } from '../city/city';
import { sizeClassOf } from '../city/size';
import { pipeList, unmarked } from '../city/words';
import { csvCell } from '../city/writePlain';
import type { Run } from './run';
import { type Swap, pipeAlternatives } from './swaps';

/** A table with one row for each decision of an algorithm. The last column says where a tie allows another answer. */
export interface DecisionTable {
  readonly heading: readonly string[];
  readonly rows: readonly (readonly string[])[];
  /** The column of costs. CSV export leaves it unescaped, so that a negative cost stays a number. */
  readonly costColumn: number;
}

const MOST_NAMED = 4;

/** Writes the Tie cell of an accepted pipe. `wording` receives the names of the tied pipes that cannot replace it. */
export type TieNote = (pipe: number, tied: () => Int32Array, wording: (names: string) => string) => string;

/**
 * A note first names the pipes that may replace the accepted pipe, then any other pipes that tie with it (in a city,
 * only those of the same age). Notes are empty for a large graph, where the search is too slow.
 */
export function tieNotes({ city }: Run, swaps: readonly Swap[]): TieNote {
  return (pipe, tied, wording) => {
    if (sizeClassOf(city) === 'large') return '';
    const standIns = swaps.filter(({ replaces }) => replaces.includes(pipe)).map((swap) => swap.pipe);
    const equals = tied().filter(
      (other) => other !== pipe && isOld(city, other) === isOld(city, pipe) && !standIns.includes(other),
    );
    return [
      standIns.length > 0 && `${pipeAlternatives(city, standIns)} may replace it`,
      equals.length > 0 && wording(unmarked(pipeList(city, equals, MOST_NAMED))),
    ]
      .filter(Boolean)
      .join('; ');
  };
}

export function decisionsCsv({ heading, rows, costColumn }: DecisionTable): string {
  const cell = (text: string, column: number): string => (text === '' || column === costColumn ? text : csvCell(text));
  return `\ufeff${[heading, ...rows].map((row) => row.map(cell).join(',')).join('\r\n')}\r\n`;
}

export function decisionsMarkdown({ heading, rows }: DecisionTable): string {
  const line = (row: readonly string[]): string =>
    `| ${row.map((text) => text.replace(/[\\`*_[\]<>|&~$]/g, '\\$&')).join(' | ')} |\n`;
  return [heading, heading.map(() => '---'), ...rows].map(line).join('');
}
