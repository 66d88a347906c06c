import { num } from '../city/words';
import { readJudgeFile } from '../read/contest/judgeFile';
import { decide, jsonReport, schedule } from '../solver';
import { inputOf } from './input';
import { print, tell } from './terminal';

/** Standard output gets the result and nothing else, as a judge expects. */
export async function solve(file: string | null, json: boolean): Promise<void> {
  const input = await inputOf(file);
  // The full reader takes longer to load than a small city takes to solve, so it loads only if the fast path fails.
  const { city, notices, expected } =
    ('kind' in input ? null : readJudgeFile(input)) ?? (await (await import('./reading')).cityIn(input));
  const decision = decide(city);
  const { days } = decision.answer;
  notices.forEach(tell);
  if (expected === days) tell(`This agrees with the expected answer in the input, ${num(expected)}.`);
  else if (expected !== null) tell(`The input expects ${num(expected)}, but the answer is ${num(days)}.`);
  await print(json ? jsonReport(decision, schedule(city, decision)) : [`${days}\n`]);
}
