import { isOld } from '../city/city';
import { sizeClassOf } from '../city/size';
import { pipeList, unmarked } from '../city/words';
import { csvCell } from '../city/writePlain';
import type { Run } from './run';

/** An algorithm's decisions, one to a row. The last column says where a tie allows another answer. */
export interface Decisions {
  readonly heading: readonly string[];
  readonly rows: readonly (readonly string[])[];
  /** The column that holds an exact number, which may start with a minus. */
  readonly costColumn: number;
}

const MOST_NAMED = 4;

/**
 * Names the pipes that may change places with this one: those that tie with it and, in a city, are of its age.
 * Empty for a large graph, where finding them takes too long.
 */
export function tiedNames({ city }: Run, pipe: number, tied: () => Int32Array): string {
  if (sizeClassOf(city) === 'large') return '';
  const alike = tied().filter((other) => other !== pipe && isOld(city, other) === isOld(city, pipe));
  return unmarked(pipeList(city, alike, MOST_NAMED));
}

export function asGoodAs(run: Run, pipe: number, tied: () => Int32Array): string {
  const names = tiedNames(run, pipe, tied);
  return names && `as good: ${names}`;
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
