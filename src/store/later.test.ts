import { expect, test } from 'vitest';
import { later } from './later';

test('work that waits for its code runs in the order asked, though a later load would finish first', async () => {
  const loads: ((module: object) => void)[] = [];
  const code = later('It', () => new Promise<object>((resolve) => loads.push(resolve)));
  const done: string[] = [];
  const runs = ['press', 'key'].map((name) => code.run(() => done.push(name)));
  for (const finish of loads.toReversed()) finish({});
  await Promise.all(runs);
  expect(done).toEqual(['press', 'key']);
});

test('a load that failed is tried again', async () => {
  let tries = 0;
  const code = later('It', () => (tries++ === 0 ? Promise.reject(new Error('offline')) : Promise.resolve({})));
  expect([await code.run(), await code.run()]).toEqual([false, true]);
});
