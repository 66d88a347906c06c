import { readFileSync } from 'node:fs';
import { shapedCity } from '../src/city/generate/shapes';
import { writeCity } from '../src/city/write';
import type { App } from './app';

export const fixture = (path: string): string => readFileSync(new URL(`fixtures/${path}`, import.meta.url), 'utf8');

/** A city in which every old pipe is swapped, so that the answer is one day less than it has buildings. */
export const swappedCity = (buildings: number) => writeCity(shapedCity('swapped', buildings, 2 * buildings));

/** The file that an action downloads. */
export async function downloadOf({ page }: App, action: () => Promise<unknown>) {
  const [download] = await Promise.all([page.waitForEvent('download'), action()]);
  const bytes = readFileSync(await download.path());
  return { name: download.suggestedFilename(), bytes, text: bytes.toString() };
}
