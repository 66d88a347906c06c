import { readFileSync, readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { UNFINISHED_MARK } from '../city/write';
import { CASES, casesIn } from '../testing/cases';
import { failure, run } from '../testing/command';

const SAMPLE = '5 6 2\n1 2 5\n2 3 5\n1 4 5\n4 5 5\n1 3 1\n1 5 1\n';

for (const [name, days, cost] of casesIn('answers')) {
  test(`answers ${name}`, async () => {
    const file = `${CASES}/answers/${name}.in`;
    expect(await run(['solve', file])).toEqual({ code: 0, stdout: `${days}\n`, stderr: '' });
    const report = JSON.parse((await run(['solve', '--json', file])).stdout);
    expect([report.days, report.swaps.length, report.finalCost]).toEqual([+days, +days, +cost]);
  });
}

for (const name of readdirSync(`${CASES}/messy`).filter((name) => name.endsWith('.in'))) {
  test(`reads ${name} as the clean city`, async () => {
    const { stdout } = await run(['solve', '--json', `${CASES}/messy/clean.in`]);
    const messy = await run(['solve', '--json'], readFileSync(`${CASES}/messy/${name}`));
    expect(messy).toMatchObject({ code: 0, stdout });
  });
}

for (const [name, line] of casesIn('refused')) {
  test(`refuses ${name}`, async () => {
    const message = new RegExp(line ? `^line ${line}: \\S` : 'no input', 'i');
    expect(await run(['solve', `${CASES}/refused/${name}.in`])).toEqual(failure(message));
  });
}

test('reports the schedule as JSON', async () => {
  const { stdout } = await run(['solve', '-', '--json'], '3 3 2\n1 2 5\n2 3 7\n1 3 1\n');
  const swaps = [{ activate: 3, deactivate: 2, cost: 4 }];
  expect(JSON.parse(stdout)).toEqual({ days: 1, initialCost: 12, finalCost: 4, enhancedPipe: 1, swaps });
});

test('says whether an expected answer agrees', async () => {
  const expecting = (days: number) => run(['solve'], `${SAMPLE}Output\n${days}\n`);
  expect(await expecting(2)).toEqual({ code: 0, stdout: '2\n', stderr: expect.stringContaining('agrees') });
  expect(await expecting(3)).toEqual({ code: 0, stdout: '2\n', stderr: expect.stringContaining('expects 3') });
});

test('counts several cities and solves none', async () => {
  const page = `Sample Input 1\n${SAMPLE}Sample Input 2\n${SAMPLE}`;
  expect(await run(['solve'], page)).toEqual(failure(/^Found 2 cities/));
});

test('says what an unfinished city lacks', async () => {
  const drawing = `4 4 0\n1 2 1\n2 3 1\n1 3 1\n${UNFINISHED_MARK}\n3 4 1\n`;
  expect(await run(['solve'], drawing)).toEqual(failure(/^line 5: .*loop at pipe 3.*building 4 cut off/));
});

test('names a file that it cannot read, safely', async () => {
  expect(await run(['solve', 'e2e'])).toEqual(failure(/^Cannot read "e2e": it is a folder/));
  expect(await run(['solve', 'a\x1b[2J'])).toEqual(failure(/^Cannot read "a\\u\{1b\}\[2J": no such file/));
});
