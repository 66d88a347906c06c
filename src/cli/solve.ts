import { num } from '../city/words';
import { readCity } from '../read';
import { decide, jsonReport, schedule } from '../solver';
import { Failure } from './errors';
import { inputOf } from './input';
import { print, tell } from './terminal';

/** Standard output gets the result and nothing else, as a judge expects. */
export async function solve(file: string | null, json: boolean): Promise<void> {
  const input = await inputOf(file);
  const reading = 'kind' in input ? input : readCity(input);
  if (reading.kind !== 'city') {
    const { objectionTo, readAnyGraph } = await import('./reading');
    const isPlain = (await readAnyGraph(input)).kind === 'plain';
    throw new Failure(objectionTo(reading), isPlain ? 'This is a plain graph: "watermoo mst" gives its weight.' : null);
  }

  const { city, notices, expected } = reading;
  const decision = decide(city);
  const { days } = decision.answer;
  notices.forEach(tell);
  if (expected === days) tell(`This agrees with the expected answer in the input, ${num(expected)}.`);
  else if (expected !== null) tell(`The input expects ${num(expected)}, but the answer is ${num(days)}.`);
  await print(json ? jsonReport(decision, schedule(city, decision)) : [`${days}\n`]);
}
