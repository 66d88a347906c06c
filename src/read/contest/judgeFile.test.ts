import { expect, test } from 'vitest';
import { MAX_COST } from '../../city/limits';
import { readJudgeFile } from './judgeFile';

const costRead = (cost: number | string) =>
  readJudgeFile(new TextEncoder().encode(`2 1 0\n1 2 ${cost}\n`))?.city.cost[0];

test('the fast path reads the highest cost, with leading zeros too', () => {
  expect(costRead(MAX_COST)).toBe(MAX_COST);
  expect(costRead(`000${MAX_COST}`)).toBe(MAX_COST);
});

test.each([MAX_COST + 1, 2 ** 31, 2 ** 32 + 1, 10 * 2 ** 32 + 1])('the fast path declines a cost of %d', (cost) => {
  expect(costRead(cost)).toBeUndefined();
});
