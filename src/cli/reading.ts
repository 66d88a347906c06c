import { gapsOf } from '../city/plan';
import { buildingList, list, num } from '../city/words';
import { readAny, readCity } from '../read';
import { doubtsOf } from '../read/choices';
import type { Choices, CityReading, PlainReading, Reading, Refusal, UnfinishedReading } from '../read/reading';
import { Failure } from './errors';

const ITEMS_LISTED = 8;

export async function readAnyGraph(input: Buffer | Refusal, choices: Choices = {}): Promise<Reading | PlainReading> {
  return 'kind' in input ? input : readAny(input, choices);
}

/** The input as a contest city. Anything else throws, with a pointer to `watermoo mst` if it is a plain graph. */
export async function cityIn(input: Buffer | Refusal): Promise<CityReading> {
  const reading = 'kind' in input ? input : readCity(input);
  if (reading.kind === 'city') return reading;
  const other = await readAnyGraph(input);
  const isPlain = other.kind === 'plain' || doubtsOf(other).length > 0;
  throw new Failure(objectionTo(reading), isPlain ? ['This is a plain graph: "watermoo mst" gives its weight.'] : []);
}

export function objectionTo(reading: Exclude<Reading, CityReading>): string {
  switch (reading.kind) {
    case 'refused':
      return reading.line === null ? reading.cause : `line ${reading.line}: ${reading.cause}`;
    case 'unfinished':
      return `line ${reading.line}: the city is unfinished: ${whatIsMissing(reading)}`;
    case 'several': {
      const lines = shortList(reading.cities.map(({ line }) => line));
      return `Found ${num(reading.cities.length)} cities, on lines ${lines}. Solve one at a time, or pick one in the app.`;
    }
  }
}

function whatIsMissing({ city }: UnfinishedReading): string {
  const { cutOff, looping } = gapsOf(city);
  const faults: string[] = [];
  if (looping.length > 0) {
    const pipes = shortList(looping.map((pipe) => pipe + 1));
    faults.push(`close ${looping.length === 1 ? 'a loop at pipe' : 'loops at pipes'} ${pipes}`);
  }
  if (cutOff.length > 0) faults.push(`leave ${buildingList(city, cutOff)} cut off from the plant`);
  return `its old pipes ${list(faults)}`;
}

const shortList = (numbers: number[]): string => list(numbers.slice(0, ITEMS_LISTED).map(String), numbers.length);
