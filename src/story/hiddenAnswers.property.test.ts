import { deepEqual, ok } from 'node:assert/strict';
import { expect, test } from 'vitest';
import { NONE, cityOf } from '../city/city';
import { allPipes } from '../testing/forests';
import { factsOf, framesOf, sampleFrames } from '../testing/timelines';
import type { Frame } from './chapter';
import { trueTimeline } from './chapters';
import { solved } from './story';
import { askingFrame, chapterSpans, frameAt, questionAfter } from './timeline';

const frames = sampleFrames(60);
const nextOf = ({ timeline, number }: Frame) => frameAt(timeline, number + 1);

test('a question is asked over the step before, without that step’s spotlight, verdict or loop', () => {
  const asked = frames.filter((frame) => questionAfter(frame) && nextOf(frame).steps.kind !== 'swap');
  expect(asked.length).toBeGreaterThan(100);
  for (const frame of asked) {
    deepEqual(factsOf(askingFrame(frame).picture), {
      ...factsOf(frame.picture),
      spotlight: NONE,
      verdict: undefined,
      loop: null,
    });
  }
});

test('Kruskal’s question rings every waiting pipe of the lowest cost, so the ring does not settle a tie', () => {
  const asked = frames.filter((frame) => nextOf(frame).steps.kind === 'examine');
  expect(asked.length).toBeGreaterThan(100);
  for (const frame of asked) {
    const { city, stateOf, ringed } = askingFrame(frame).picture;
    const waiting = allPipes(city).filter((pipe) => stateOf(pipe) === 'waiting');
    const lowest = Math.min(...waiting.map((pipe) => city.cost[pipe]));
    deepEqual(
      allPipes(city).filter((pipe) => ringed?.has(pipe)),
      waiting.filter((pipe) => city.cost[pipe] === lowest),
    );
  }
});

test('the sorted list does not show that old pipes go first in a tie, until they have gone', () => {
  const city = cityOf(3, 0, [
    { from: 1, to: 2, cost: 5, old: true },
    { from: 0, to: 2, cost: 5, old: true },
    { from: 0, to: 1, cost: 5, old: false },
  ]);
  const kruskalFrames = framesOf({ ...trueTimeline(solved(city)), isHiding: true }).slice(1, 4);
  const lists = kruskalFrames.map((frame) => {
    const list = frame.chapter.list(frame);
    ok(list?.kind === 'pipes');
    return allPipes(city).map((row) => list.row(row).pipe);
  });
  expect(lists).toEqual([
    [2, 1, 0],
    [0, 2, 1],
    [0, 1, 2],
  ]);
});

test('the slider’s length for each chapter has room for all its steps', () => {
  for (const { timeline } of frames.filter(({ number }) => number === 0)) {
    for (const { name, steps, mostSteps } of chapterSpans(timeline)) ok(steps <= mostSteps, name);
  }
});
