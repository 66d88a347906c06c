import { expect, test } from 'vitest';
import { EXAMPLES, cityFrom } from '../../city/examples';
import { generateCity } from '../../city/generate';
import { factsOf, framesOf } from '../../testing/timelines';
import { trueTimeline } from '../chapters';
import { solved } from '../story';
import { frameAt, motionInto, stepCount } from '../timeline';
import { durationOf, endOf } from './motion';
import { LEAST_VISIBLE_MS, type Pace, wordsIn } from './pace';
import {
  isMoving,
  isOver,
  advanceInStep,
  advanceInPlay,
  playheadInto,
  withPace,
  rewinding,
  shareOf,
  withoutMotion,
} from './playhead';

const timeline = trueTimeline(solved(cityFrom(EXAMPLES[0].text)));
const frames = framesOf(timeline);
const USUAL = { tempo: 1, msPerWord: 200 };

function msToPlay(of: typeof timeline, pace: Pace, tick: number) {
  let ms = 0;
  for (let now = playheadInto(frameAt(of, 0), pace); !isOver(now); now = advanceInPlay(now, tick, pace)) ms += tick;
  return ms;
}

test('the rest after a step is in proportion to its words', () => {
  const rests = frames.map((frame) => playheadInto(frame, USUAL).restMs);
  expect(rests).toEqual(frames.map((frame) => 200 * wordsIn(frame)));
  expect(new Set(rests).size).toBeGreaterThan(3);
});

test.each([1, 4, 16])(
  'at %i× the motion is that much shorter, and a beat goes only if it could not be seen',
  (tempo) => {
    for (const frame of frames) {
      const { beats } = motionInto(frame);
      const { motion, moveMs } = playheadInto(frame, { tempo, msPerWord: 0 });
      const visible = beats.filter(({ ms }, i) => ms / tempo >= LEAST_VISIBLE_MS || i === beats.length - 1);
      expect(moveMs).toBe(durationOf(beats) / tempo);
      expect(motion!.beats.map(({ kind }) => kind)).toEqual(visible.map(({ kind }) => kind));
      expect(endOf(motion!)).toBe(frame.picture);
    }
  },
);

test('play is one film: each step starts on the picture that the last ended on, and none is passed over', () => {
  let now = playheadInto(frames[0], USUAL);
  while (!isOver(now)) {
    const next = advanceInPlay(now, 100, USUAL);
    expect(next.step - now.step).toBeLessThanOrEqual(1);
    if (next.step > now.step) expect(next.motion!.from).toBe(endOf(now.motion!));
    now = next;
  }
  expect(now.step).toBe(frames.length - 1);
});

test.each([7, 60, 3000])('“all in 30 s” takes that long on %i buildings, at any frame rate', (buildings) => {
  const { city } = generateCity({ shape: 'towns', buildings, strength: 3, ties: 'some', seed: 1 });
  const long = trueTimeline(solved(city));
  for (const tick of [16, 250]) {
    const ms = msToPlay(long, { totalMs: 30_000 }, tick);
    expect(Math.abs(ms - 30_000)).toBeLessThanOrEqual(tick + 30_000 / stepCount(long));
  }
});

test('stepping back takes 0.3 s, or less from halfway, and ends on the step before', () => {
  const back = rewinding(frames[7], frames[6].picture, 1);
  expect(shareOf(advanceInStep(back, 150))).toBe(0.5);
  for (const done of [advanceInStep(back, 300), advanceInStep(rewinding(frames[7], frames[6].picture, 0.5), 150)]) {
    expect([isMoving(done), done.step]).toEqual([false, 6]);
    expect(endOf(done.motion!)).toBe(frames[6].picture);
  }
});

test('a new speed keeps the place within the step', () => {
  const halfway = advanceInStep(playheadInto(frames[7], USUAL), 700);
  expect(shareOf(withPace(halfway, { tempo: 4, msPerWord: 0 }))).toBeCloseTo(shareOf(halfway));
});

test('with reduced motion a step is a cut, and lasts as long', () => {
  const moving = playheadInto(frames[7], USUAL);
  const cut = withoutMotion(moving);
  expect([isMoving(cut), cut.restMs]).toEqual([false, moving.moveMs + moving.restMs]);
  expect(factsOf(cut.motion!.from)).toEqual(factsOf(frames[7].picture));
});

test('a paused step stays where it is as time passes', () => {
  const paused = { ...advanceInStep(playheadInto(frames[3], USUAL), 200), heading: 'held' } as const;
  expect(advanceInStep(paused, 1000)).toEqual(paused);
});
