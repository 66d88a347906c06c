import { isFinal } from './choices';
import { readCity } from './contest/read';
import type { Choices, Input, PlainReading, Reading } from './reading';

/** Reads a contest city or a plain graph. The readers of plain graphs are large, so they load only when one is needed. */
export async function readAny(input: Input, choices: Choices = {}): Promise<Reading | PlainReading> {
  const contest = readCity(input);
  if (isFinal(contest, choices)) return contest;
  return (await import('./plain')).readGraph(input, contest, choices);
}
