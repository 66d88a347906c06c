import { isOld } from '../city/city';
import { sizeClassOf } from '../city/size';
import { pipeList, unmarked } from '../city/words';
import { csvCell } from '../city/writePlain';
import type { Run } from './run';
import { type Swap, anyOf } from './swaps';

/** An algorithm's decisions, one to a row. The last column says where a tie allows another answer. */
export interface Decisions {
  readonly heading: readonly string[];
  readonly rows: readonly (readonly string[])[];
  /** The column that holds an exact number, which may start with a minus. */
  readonly costColumn: number;
}

const MOST_NAMED = 4;

/** Words the Tie column of a pipe that was taken. `wording` is given the names of its equals that cannot replace it. */
export type TieNote = (pipe: number, tied: () => Int32Array, wording: (names: string) => string) => string;

/**
 * A note names every pipe that may replace this one, and then the others that tie with it and, in a city, are of its
 * age. It is empty for a large graph, where finding them takes too long.
 */
export function tieNotes({ city }: Run, swaps: readonly Swap[]): TieNote {
  return (pipe, tied, wording) => {
    if (sizeClassOf(city) === 'large') return '';
    const standIns = swaps.filter(({ replaces }) => replaces.includes(pipe)).map((swap) => swap.pipe);
    const equals = tied().filter(
      (other) => other !== pipe && isOld(city, other) === isOld(city, pipe) && !standIns.includes(other),
    );
    return [
      standIns.length > 0 && `${anyOf(city, standIns)} may replace it`,
      equals.length > 0 && wording(unmarked(pipeList(city, equals, MOST_NAMED))),
    ]
      .filter(Boolean)
      .join('; ');
  };
}

export function decisionsCsv({ heading, rows, costColumn }: Decisions): string {
  const cell = (text: string, column: number): string => (text === '' || column === costColumn ? text : csvCell(text));
  return `\ufeff${[heading, ...rows].map((row) => row.map(cell).join(',')).join('\r\n')}\r\n`;
}

export function decisionsMarkdown({ heading, rows }: Decisions): string {
  const line = (row: readonly string[]): string =>
    `| ${row.map((text) => text.replace(/[\\`*_[\]<>|&~$]/g, '\\$&')).join(' | ')} |\n`;
  return [heading, heading.map(() => '---'), ...rows].map(line).join('');
}
