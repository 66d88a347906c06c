import type { Page } from '@playwright/test';
import { ALGORITHMS } from '../../src/solver';
import { everyShape, mediumSize, sample2 } from '../cities';
import { highest, median, repeat } from '../samples';
import { type Row, atMost, ms } from '../table';
import { useAlgorithm, visitWith } from './site';

const ROUNDS = 11;
const REST_MS = 50;
/** Where the first, middle and last tenths of the timeline begin. */
const PLACES = [0, 0.45, 0.9];
/** "As cheap" allows for the noise between two medians. */
const AS_CHEAP = 1.25;

/** The median seek to each place. The places take turns, so every seek is a long jump, and each round has new steps. */
async function seekTimes(page: Page, share = 1): Promise<number[]> {
  const last = share * (await page.evaluate(() => probes.lastStep()));
  const rounds = await repeat(ROUNDS, (round) =>
    repeat(PLACES.length, async (place) => {
      await page.waitForTimeout(REST_MS);
      const step = Math.ceil(last * (PLACES[place] + (0.1 * (round + 0.5)) / ROUNDS));
      return page.evaluate((step) => probes.seek(step), step);
    }),
  );
  return PLACES.map((_, place) => median(rounds.map((round) => round[place])));
}

export async function seeks(): Promise<Row[]> {
  const sample = median(await visitWith(sample2(), seekTimes));
  const medium = await visitWith(mediumSize(), seekTimes);
  const shapes = [];
  for (const city of everyShape()) shapes.push({ name: city.name, times: await visitWith(city, seekTimes) });
  const worst = highest(shapes, ({ times }) => Math.max(...times));

  const others: Row[] = [];
  for (const name of [ALGORITHMS.prim.name, ALGORITHMS.boruvka.name]) {
    const slowest = [];
    // At least the first half of a timeline is its algorithm's.
    for (const city of everyShape()) {
      const times = await visitWith(city, (page) => useAlgorithm(page, name).then(() => seekTimes(page, 0.5)));
      slowest.push({ shape: city.name, time: Math.max(...times) });
    }
    const { shape, time } = highest(slowest, ({ time }) => time);
    others.push({
      measure: `Slowest seek in ${name}, worst shape (${shape})`,
      figure: ms(time),
      ...atMost(3, time, sample, 'sample 2'),
    });
  }

  const rows = (where: string, times: number[]): Row[] => [
    {
      measure: `Seek to start / middle / end, ${where}`,
      figure: `${times.map(Math.round).join(' / ')} ms`,
      ...atMost(3, Math.max(...times), sample, 'sample 2'),
    },
    { measure: `Seek to end, ${where}`, figure: ms(times[2]), ...atMost(AS_CHEAP, times[2], times[0], 'start') },
  ];
  return [
    { measure: 'Seek until painted, sample 2', figure: ms(sample) },
    ...rows('1,000/5,000', medium),
    ...rows(`worst shape (${worst.name})`, worst.times),
    ...others,
  ];
}
