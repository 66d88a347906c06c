import { expect, test } from 'vitest';
import { solutionOf } from '../../testing/lessons';
import { PLANS } from './content/plans';
import { outlineOf } from './lesson';
import { solvesAll } from './marks';

test('a lesson is finished only when every task is solved', () => {
  const tasks = outlineOf(PLANS)
    .map((entry) => solutionOf(PLANS, entry))
    .filter((answers) => answers.length > 0);
  expect(solvesAll(PLANS, tasks.flat())).toBe(true);
  for (const skipped of tasks.keys()) expect(solvesAll(PLANS, tasks.toSpliced(skipped, 1).flat())).toBe(false);
});
