import { existsSync, mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { City } from '../src/city/city';
import { EXAMPLES, cityFrom } from '../src/city/examples';
import { SHAPES, type Shape, shapedCity } from '../src/city/generate/shapes';
import { CONTEST, LIMIT } from '../src/city/limits';
import { MEDIUM, SMALL } from '../src/city/size';
import { writeCity } from '../src/city/write';
import { decide } from '../src/solver';
import { lazy } from './samples';

/** A city to measure on, and the answer that every measured run must give. */
export interface Subject {
  readonly name: string;
  readonly bytes: Buffer;
  readonly file: string;
  readonly days: number;
}

const folder = mkdtempSync(join(tmpdir(), 'watermoo-bench-'));
process.on('exit', () => rmSync(folder, { recursive: true }));

function subjectOf(name: string, city: City): Subject {
  const bytes = Buffer.from(writeCity(city));
  const file = join(folder, `${name}-${city.buildings}.in`);
  writeFileSync(file, bytes);
  return { name, bytes, file, days: decide(city).answer.days };
}

const shaped = (shape: Shape, size: { buildings: number; pipes: number }) =>
  lazy(() => subjectOf(shape, shapedCity(shape, size.buildings, size.pipes)));

const FULL = SHAPES.map((shape) => shaped(shape, CONTEST));

export const fullSize = (shape: Shape = 'random'): Subject => FULL[SHAPES.indexOf(shape)]();
export const everyShape = (): Subject[] => SHAPES.map((shape) => fullSize(shape));
export const smallSize = shaped('random', SMALL);
export const mediumSize = shaped('random', MEDIUM);
export const tenTimes = shaped('random', LIMIT);

export const sample = (number: number): Subject => subjectOf(`sample ${number}`, cityFrom(EXAMPLES[number].text));
export const sample2 = lazy(() => sample(2));

/** One of the contest's own tests, if they are beside the project. */
export function official(number: number): Subject | null {
  const folder = '../shared/official';
  const name = existsSync(folder) && readdirSync(folder).find((file) => file.endsWith(`${number}.in`));
  return name ? subjectOf(`official ${number}`, cityFrom(readFileSync(join(folder, name), 'utf8'))) : null;
}
