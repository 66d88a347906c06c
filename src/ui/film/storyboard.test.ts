import { expect, test } from 'vitest';
import { shapedCity } from '../../city/generate/shapes';
import { wordsIn } from '../../story/motion/pace';
import { chapterSpans, stepCount } from '../../story/timeline';
import { timelinesOf } from '../../testing/timelines';
import { TICKS_A_SECOND, imagesOf, storyboardOf } from './storyboard';

const timelinesFor = (buildings: number) => timelinesOf(shapedCity('swapped', buildings, 2 * buildings));

test.each([6, 61, 1500])('a film of %i buildings has no gaps, and holds the last step that was chosen', (buildings) => {
  for (const timeline of timelinesFor(buildings)) {
    const spans = chapterSpans(timeline);
    for (const chapters of [spans, ...spans.map((span) => [span])]) {
      const storyboard = storyboardOf(timeline, chapters, false);
      const images = [...imagesOf(storyboard)];
      const ends = images.map(({ start, ticks }) => start + ticks);
      expect([...images.map(({ start }) => start), storyboard.ticks]).toEqual([0, ...ends]);
      if (buildings > 60) expect(storyboard.ticks).toBe(30 * TICKS_A_SECOND);

      const steps = images.map(({ frame }) => frame.number);
      const lasts = chapters.map(({ first, steps }) => first + steps - 1);
      expect(steps).toEqual(steps.toSorted((a, b) => a - b));
      expect(steps[0]).toBeGreaterThanOrEqual(chapters[0].first);
      expect(steps).toEqual(expect.arrayContaining(lasts));
      for (const { frame, moment } of images.filter(({ start }) => start >= storyboard.ticks - 2 * TICKS_A_SECOND)) {
        expect([frame.number, moment.progress]).toEqual([lasts.at(-1), 1]);
      }
    }
  }
});

test('a small city shows every step move, and with words rests for them at 300 a minute', () => {
  const [timeline] = timelinesFor(6);
  const filmed = (hasWords: boolean) => storyboardOf(timeline, chapterSpans(timeline), hasWords);
  const images = [...imagesOf(filmed(true))];
  for (let step = 0; step < stepCount(timeline); step++) {
    const own = images.filter(({ frame }) => frame.number === step);
    const still = own.filter(({ moment }) => moment.progress === 1);
    expect(still.length).toBeLessThan(own.length);
    const seconds = still.reduce((sum, { ticks }) => sum + ticks, 0) / TICKS_A_SECOND;
    expect(seconds).toBeGreaterThanOrEqual(wordsIn(own[0].frame) / 5);
  }
  expect(filmed(false).ticks).toBeLessThan(filmed(true).ticks / 2);
});
