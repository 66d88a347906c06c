import { gapsOf } from '../city/plan';
import type { CityReading, Reading, UnfinishedReading } from '../read/reading';
import { buildingList, list, num } from '../city/words';
import { decide, jsonReport, schedule } from '../solver';
import { readInput } from './input';
import { print, tell } from './terminal';

const ITEMS_LISTED = 8;

/** Standard output gets the result and nothing else, as a judge expects. */
export async function solve(file: string | null, json: boolean): Promise<void> {
  const reading = await readInput(file);
  if (reading.kind !== 'city') throw new Error(objectionTo(reading));

  const { city, notices, expected } = reading;
  const decision = decide(city);
  const { days } = decision.answer;
  notices.forEach(tell);
  if (expected === days) tell(`This agrees with the expected answer in the input, ${num(expected)}.`);
  else if (expected !== null) tell(`The input expects ${num(expected)}, but the answer is ${num(days)}.`);
  await print(json ? jsonReport(decision, schedule(city, decision)) : [`${days}\n`]);
}

function objectionTo(reading: Exclude<Reading, CityReading>): string {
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
