import { readFileSync } from 'node:fs';
import { beforeEach, describe, expect, test } from 'vitest';
import { SAMPLE_2 } from '../city/examples';
import { startOn } from '../testing/app';
import { arrive } from './links';
import { raise, useNotices } from './notices';
import { now, openDoc } from './state';
import { replaceCity } from './work';

const LINK = readFileSync(new URL('../../e2e/fixtures/formats/v1/link.txt', import.meta.url), 'utf8').trim();

beforeEach(() => (raise(null), startOn('1 0 0', Float32Array.of(0, 0))));

test.each([
  ...['.', ')', ').', ',', '%3E', '%22', '_', '&utm_source=mail', '%20Thanks', '==', '%E2%80%9D'].map(
    (end) => LINK + end,
  ),
  ...['%3D', '%3d', '%253D', '=3D'].map((sign) => LINK.replace('=', sign)),
  ...['#City=', '#/city=', '#%23city=', '#'].map((start) => LINK.replace('#city=', start)),
  LINK.replace('.', '%2E'),
  `${LINK.slice(0, 50)}%0D%0A${LINK.slice(50)}`,
])('%s opens the city', async (fragment) => {
  await arrive('entry', fragment);
  expect([openDoc(now()).source, useNotices.getState().alert]).toEqual([SAMPLE_2.text, null]);
});

test.each(['#lesson%3Dties', '#lesson=ties.', '#Lesson=Ties)'])('%s opens the lesson', async (fragment) => {
  await arrive('entry', fragment);
  expect(now().place.opened).toMatchObject({ lesson: { id: 'ties' } });
});

test.each(['#city', '#city=', '#city=1.', '#city:1.abc', '#city=%', '#lesson', `#ty=${LINK.slice(6)}`])(
  '%s gets an alert',
  async (fragment) => {
    await arrive('entry', fragment);
    expect([now().place.opened.kind, useNotices.getState().alert]).toEqual(['own', expect.stringContaining('damaged')]);
  },
);

test.each(['', '#', '#player', '#electricity'])('%o is none of ours, and passes quietly', async (fragment) => {
  await arrive('entry', fragment);
  expect([now().place.opened.kind, useNotices.getState().alert]).toEqual(['own', null]);
});

describe.each([
  ['city', LINK],
  ['lesson', '#lesson=ties'],
])('a link to a %s that is still loading', (_, fragment) => {
  test('gives way to Back', async () => {
    const { entry } = now().place;
    await Promise.all([arrive('slow', fragment), arrive(entry, '')]);
    expect(now().place).toMatchObject({ entry, opened: { kind: 'own' } });
  });

  test('gives way to a city that the user has put in place of a visit', async () => {
    await arrive('visit', LINK);
    const arrival = arrive('slow', fragment);
    replaceCity('2 1 0\n1 2 7\n');
    await arrival;
    expect(openDoc(now()).source).toBe('2 1 0\n1 2 7\n');
  });
});
