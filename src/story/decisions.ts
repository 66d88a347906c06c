import { NONE, isOld } from '../city/city';
import { joinedAt } from '../city/districts';
import { weightOf } from '../city/plain';
import { sizeClassOf } from '../city/size';
import { buildingName, capital, pipeList, pipeName, termsOf, unmarked } from '../city/words';
import { csvCell } from '../city/writePlain';
import { inTree } from '../solver';
import { tiedWaysOut } from './chapters/boruvkaWords';
import { tiedAt } from './chapters/primWords';
import type { Course } from './course';
import { type Run, equalTo } from './run';

/** An algorithm's decisions, one to a row. The last column says where a tie allows another answer. */
export interface Decisions {
  readonly heading: readonly string[];
  readonly rows: readonly (readonly string[])[];
  /** The column that holds an exact number, which may start with a minus. */
  readonly costColumn: number;
}

const MOST_NAMED = 4;

/** In a city, only pipes of one age may change places. */
function others({ city }: Run, tied: Int32Array, pipe: number): string {
  const alike = tied.filter((other) => other !== pipe && isOld(city, other) === isOld(city, pipe));
  return unmarked(pipeList(city, alike, MOST_NAMED));
}

function kruskalRow(run: Run, turn: number, hasTies: boolean): string[] {
  const { city, trace } = run;
  const pipe = trace.order[turn];
  const rival = inTree(trace, pipe)
    ? NONE
    : (trace.order[joinedAt(trace.districts, city.from[pipe], city.to[pipe])] ?? NONE);
  const equals = hasTies ? others(run, equalTo(run, pipe), pipe) : '';
  const mayReplace = rival !== NONE && city.cost[rival] === city.cost[pipe] && isOld(city, rival) === isOld(city, pipe);
  const tie = mayReplace
    ? `may be accepted in place of ${pipeName(city, rival)}`
    : equals && `any order with ${equals}`;
  return [String(turn + 1), pipeName(city, pipe), weightOf(city, pipe), inTree(trace, pipe) ? 'accept' : 'reject', tie];
}

/** `course` is null for Kruskal. Ties are listed for a graph that is drawn whole; in a larger one that takes too long. */
export function decisionsOf(run: Run, course: Course | null): Decisions {
  const { city, trace } = run;
  const [pipe, cost, district] = (['pipe', 'cost', 'district'] as const).map((term) => capital(termsOf(city)[term]));
  const hasTies = sizeClassOf(city) !== 'large';
  const asGood = (tied: () => Int32Array, taken: number, proviso = ''): string => {
    const names = hasTies ? others(run, tied(), taken) : '';
    return names && `as good: ${names}${proviso}`;
  };
  if (!course) {
    const rows = Array.from({ length: trace.examined }, (_, turn) => kruskalRow(run, turn, hasTies));
    return { heading: ['Step', pipe, cost, 'Accept?', 'Tie'], rows, costColumn: 2 };
  }
  if (course.algorithm === 'prim') {
    const rows = Array.from(course.via, (via, step) => {
      const joins = buildingName(city, course.joined[step]);
      if (via === NONE) return [String(step + 1), '', '', joins, ''];
      return [
        String(step + 1),
        pipeName(city, via),
        weightOf(city, via),
        joins,
        asGood(() => tiedAt(run, course, step), via),
      ];
    });
    return { heading: ['Step', pipe, cost, 'Joins', 'Tie'], rows, costColumn: 2 };
  }
  const rows = course.rounds.flatMap(({ district, pipe }, round) =>
    Array.from(pipe, (pointed, i) => [
      String(round + 1),
      buildingName(city, district[i]),
      pipeName(city, pointed),
      weightOf(city, pointed),
      asGood(() => tiedWaysOut(run, course, course.starts[round] + i), pointed, `, if no ${termsOf(city).loop} closes`),
    ]),
  );
  return { heading: ['Round', `${district} of`, pipe, cost, 'Tie'], rows, costColumn: 3 };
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
