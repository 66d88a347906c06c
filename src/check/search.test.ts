import { expect, test } from 'vitest';
import { decide } from '../solver';
import { stages } from './cities';
import { search } from './search';

const TIMEOUT = { kind: 'timeout', got: null };
const CRASH = { kind: 'crash', got: null, cause: 'it exited with code 3', stderr: '' };
const rightAnswer = (city) => ({ kind: 'answer', got: String(decide(city).answer.days) });

const belowFullSize = () => stages().slice(0, -1);
const searchWith = (run, more = {}) => search({ run, lanes: 2, report() {}, ...more }, belowFullSize());

test('a program that is slow only beside another run is cleared, on every city', async () => {
  let running = 0;
  const answered = new Set();
  const { faults } = await searchWith(async (city) => {
    running++;
    await Promise.resolve();
    const isCrowded = running > 1;
    await Promise.resolve();
    running--;
    if (isCrowded && city.buildings > 5) return TIMEOUT;
    answered.add(city);
    return rightAnswer(city);
  });
  expect(faults).toEqual([]);
  expect(answered.size).toBe(belowFullSize().flatMap(({ cities }) => cities()).length);
});

test('a program that is slow alone too has one fault', async () => {
  const { faults } = await searchWith(async (city) => (city.buildings > 500 ? TIMEOUT : rightAnswer(city)));
  expect(faults).toMatchObject([{ outcome: TIMEOUT, needsChain: false }]);
});

test('a program that never answers has one fault', async () => {
  expect(await searchWith(async () => CRASH)).toMatchObject({ faults: { length: 1 }, ending: 'no answer' });
});

test.each([
  [900, true],
  [30, false],
])('a crash above %i buildings needs a long chain: %s', async (most, needsChain) => {
  const { faults } = await searchWith(async (city) => (city.buildings > most ? CRASH : rightAnswer(city)));
  expect(faults).toMatchObject([{ needsChain }]);
});

test('a fault is told before the next stage begins', async () => {
  const events = [];
  await searchWith(async (city) => (city.buildings === 1 ? CRASH : rightAnswer(city)), {
    report: (doing) => events.push(doing),
    onFault: async () => events.push('fault'),
  });
  expect(events.filter((event) => event === 'fault')).toHaveLength(1);
  expect(events.indexOf('fault')).toBeLessThan(events.indexOf('Trying ties, rescues and near misses'));
});

test('a stop keeps a failure that was not yet shrunk, and ignores the runs that it ended', async () => {
  const stop = new AbortController();
  let runs = 0;
  const run = async () => {
    if (++runs > 3) stop.abort();
    return stop.signal.aborted ? CRASH : { kind: 'answer', got: '-1' };
  };
  const { faults, tried, ending } = await searchWith(run, { signal: stop.signal, lanes: 1 });
  expect([tried, ending, runs]).toEqual([3, 'stopped', 4]);
  expect(new Set(faults.map(({ outcome }) => outcome.got))).toEqual(new Set(['-1']));
});
