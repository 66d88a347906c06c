import { readFileSync, readdirSync } from 'node:fs';
import { beforeEach, describe, expect, test } from 'vitest';
import { EXAMPLES, SAMPLE_2 } from '../city/examples';
import { num, unmarked } from '../city/words';
import { afterDays } from '../story/headline';
import { explain } from '../story/timeline';
import { lines, settle, startOn } from '../testing/app';
import { CASES, casesIn } from '../testing/cases';
import { openFile, setStrength, typeText } from './input';
import { arrive } from './links';
import { frameOf, lastStepOf, seek } from './playback';
import { answerOf, shownOf } from './result';
import { now, openDoc } from './state';
import { undo } from './work';

const SAMPLE_1 = lines('4 4 0 / 1 2 1 / 2 3 2 / 3 4 1 / 4 1 1');

const title = () => unmarked(explain(frameOf(now())!).title);

async function type(text: string) {
  typeText(text, true);
  await settle();
}

async function followLink(version: string) {
  await arrive('link', readFileSync(`e2e/fixtures/formats/${version}/link.txt`, 'utf8').trim());
  await settle();
}

beforeEach(() => startOn(EXAMPLES[0].text, EXAMPLES[0].positions));

describe('the headline', () => {
  const cases = casesIn('answers');

  test('has an expected answer for every case', () => {
    const files = readdirSync(`${CASES}/answers`).filter((file) => file.endsWith('.in'));
    expect(cases.map(([name]) => `${name}.in`).sort()).toEqual(files.sort());
  });

  test.each(cases)('gives the days and the cheapest cost of %s', async (name, days, cost) => {
    const text = readFileSync(`${CASES}/answers/${name}.in`, 'utf8');
    await openFile(new File([text], 'city.in'));
    await settle();
    expect([openDoc(now()).source, shownOf(now()).age]).toEqual([text, 'current']);
    expect(answerOf(now())?.days).toBe(Number(days));
    expect(afterDays(answerOf(now())!)).toContain(` ${num(Number(cost))} a month`);
  });
});

test('sample 1 is told one decision at a time, with one step for D = 0', async () => {
  await type(SAMPLE_1);
  const titles = Array.from({ length: lastStepOf(now()) + 1 }, (_, step) => {
    seek(step);
    return title();
  });
  expect(titles).toEqual([
    'Today’s plan',
    'Sort the pipes by cost',
    'Accept 1–2',
    'Accept 3–4',
    expect.stringMatching(/^Accept (4–1|1–4)$/),
    'The tree is complete',
    'No enhancer',
    '1 swap to make',
    'Day 1 of 1',
    'Done in 1 day',
  ]);
});

test('changing D keeps the step', async () => {
  await type(SAMPLE_2.text);
  seek(3);
  expect(title()).toBe('Accept 1–5');
  setStrength(4);
  await settle();
  expect([answerOf(now())?.finalCost, title()]).toEqual([8, 'Accept 1–5']);
});

test('a graph that is not connected names the buildings out of reach', async () => {
  await type(lines('5 4 0 / 1 2 1 / 2 3 1 / 1 3 1 / 4 5 1'));
  expect(shownOf(now()).problem).toMatchObject({ cause: expect.stringContaining('4 and 5') });
});

test('a link of version 2 opens on its algorithm and decision', async () => {
  await followLink('v2');
  expect(title()).toBe('Take B–D');
});

test('undo brings back a linked city that was typed over', async () => {
  await followLink('v1');
  await type(SAMPLE_1);
  expect(openDoc(now()).source).toBe(SAMPLE_1);
  undo();
  expect(openDoc(now()).source).toBe(SAMPLE_2.text);
});
