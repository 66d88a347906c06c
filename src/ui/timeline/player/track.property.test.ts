import fc from 'fast-check';
import { expect, it } from 'vitest';
import { propertyRuns } from '../../../testing/runs';
import { positionAt, shareAt, segmentsOf } from './track';

const length = fc.oneof(fc.integer({ min: 1, max: 5 }), fc.integer({ min: 1, max: 2_000_000 }));

const NAMES = ['Today', 'Kruskal', 'Enhancer', 'Days'];

/** Four chapters, or the two of a what-if. */
const anyTrack = fc.oneof(fc.tuple(length, length, length), fc.tuple(length)).map((lengths) => {
  let total = 0;
  const spans = [1, ...lengths].map((steps, i) => ({
    name: NAMES[i],
    first: (total += steps) - steps,
    steps,
    mostSteps: steps,
  }));
  return { segments: segmentsOf(spans), last: total - 1 };
});

it('the chapters fill the track, each wide enough to hit', () => {
  const fills = fc.property(anyTrack, ({ segments, last }) => {
    expect(segments.reduce((sum, { width }) => sum + width, 0)).toBeCloseTo(1);
    expect(Math.min(...segments.map(({ width }) => width))).toBeGreaterThan(0.08);
    expect([shareAt(segments, 0), shareAt(segments, last)]).toEqual([0, 1]);
    expect(positionAt(segments, -0.1).step).toBe(0);
    expect(positionAt(segments, 1).step).toBeGreaterThanOrEqual(last);
  });
  fc.assert(fills, propertyRuns(500));
});

it('a press where the thumb stands gives the thumb’s step, and the next step lies further on', () => {
  const returns = fc.property(anyTrack, fc.nat(), ({ segments, last }, seed) => {
    const step = seed % last;
    expect(positionAt(segments, shareAt(segments, step))).toMatchObject({ step, progress: expect.closeTo(1) });
    expect(shareAt(segments, step + 1)).toBeGreaterThan(shareAt(segments, step));
  });
  fc.assert(returns, propertyRuns(2000));
});

it('while the answer is hidden, the thumb stands in the same place however soon its chapter ends', () => {
  const track = (steps) =>
    segmentsOf(
      [
        { name: 'Graph', first: 0, steps: 1, mostSteps: 1 },
        { name: 'Kruskal', first: 1, steps, mostSteps: 13 },
      ],
      true,
    );
  for (let step = 0; step <= 7; step++) expect(shareAt(track(7), step)).toBe(shareAt(track(13), step));
  expect(positionAt(track(7), 0.99).step).toBe(7);
});
