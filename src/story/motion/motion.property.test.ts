import assert from 'node:assert/strict';
import { expect, test } from 'vitest';
import { NONE, PLANT, indices, pipeCount } from '../../city/city';
import { factsOf, sampleFrames } from '../../testing/timelines';
import type { Frame } from '../chapter';
import { ALONE, type Picture } from '../picture';
import { frameAt, motionInto } from '../timeline';
import { PHASES } from './beat';
import { durationOf, endOf, momentAt, progressIn } from './motion';
import { timingOf } from './timing';

const steps = sampleFrames(250).map((frame) => ({ frame, motion: motionInto(frame) }));
const ofKind = (...kinds: string[]) => steps.filter(({ frame }) => kinds.includes(frame.steps.kind));
const endsOf = ({ city, spotlight }: Picture) => [city.from[spotlight], city.to[spotlight]];
const pictureBefore = ({ timeline, number }: Frame) => frameAt(timeline, number - 1).picture;

test('the sample has every kind of step and of beat', () => {
  expect(new Set(steps.map(({ frame }) => frame.steps.kind)).size).toBe(16);
  expect(new Set(steps.flatMap(({ motion }) => motion.beats.map(({ kind }) => kind))).size).toBe(9);
});

test('a step starts on the picture before, ends on its own, and moves for 0.7 s or more', () => {
  for (const { frame, motion } of steps) {
    const start = momentAt(motion, 0);
    const end = momentAt(motion, 1);
    assert.deepEqual([start.progress, end.progress], [0, 1]);
    if (frame.number > 0) assert.deepEqual(factsOf(start.before), factsOf(pictureBefore(frame)));
    assert.equal(end.beat.picture, frame.picture);
    assert(durationOf(motion.beats) >= 700, frame.steps.kind);
  }
});

test('the question comes first, then the evidence, the verdict and the consequence, and the panels follow that order', () => {
  for (const { motion } of steps) {
    const order = motion.beats.map(({ phase }) => PHASES.indexOf(phase));
    assert.deepEqual(order, order.toSorted());
    for (const share of [0, 0.2, 0.45, 0.7, 0.99]) {
      const now = PHASES.indexOf(momentAt(motion, share).beat.phase);
      const progress = PHASES.map((phase) => progressIn(motion, share, phase));
      assert(progress.slice(0, now).every((value) => value === 1));
      assert(progress.slice(now + 1).every((value) => value === 0));
    }
  }
});

test('a traced loop is a path of the tree from one end of the pipe to the other', () => {
  const TREE = ['accepted', 'provisional', 'pointed', 'on'];
  let traced = 0;
  for (const { frame, motion } of steps) {
    const traces = motion.beats.filter((beat) => beat.kind === 'trace');
    assert.equal(traces.length, Number(frame.picture.loop !== null));
    for (const beat of traces) {
      if (beat.kind !== 'trace') continue;
      const { city, spotlight, stateOf } = beat.picture;
      const { buildings, pipes } = beat.path;
      assert.deepEqual([buildings[0], buildings.at(-1)], endsOf(frame.picture));
      assert.equal(new Set(pipes).size, pipes.length);
      pipes.forEach((pipe, i) => {
        assert.deepEqual([city.from[pipe], city.to[pipe]].sort(), buildings.slice(i, i + 2).sort());
        assert(pipe === spotlight ? city.from[pipe] === city.to[pipe] : TREE.includes(stateOf(pipe)));
      });
      traced++;
    }
  }
  expect(traced).toBeGreaterThan(300);
});

test('no verdict, and no merged colour, shows before the evidence is complete', () => {
  for (const { frame, motion } of ofKind('examine', 'grow', 'round', 'candidate', 'swap')) {
    const before = pictureBefore(frame);
    const { city, spotlight, loop } = frame.picture;
    const early = motion.beats.filter(({ phase }) => phase === 'question' || phase === 'evidence');
    const isMerge = frame.steps.kind === 'round' && spotlight === NONE;
    assert(early.length > 0 || isMerge);
    for (const { picture } of early) {
      assert.equal(picture.verdict, undefined);
      for (const pipe of indices(pipeCount(city))) {
        const state = picture.stateOf(pipe);
        if (['accepted', 'rejected', 'pointed', 'looping', 'went'].includes(state))
          assert.equal(before.stateOf(pipe), state);
        assert.notEqual(state, 'draining');
      }
    }
    if (loop) assert(early.at(-1)!.picture.loop);
    if (frame.steps.kind === 'examine' && !loop) {
      // The two colours stay apart until the pipe has grown all the way across.
      for (const { picture } of motion.beats.slice(early.length - 1, -1)) {
        const [one, other] = endsOf(picture).map(picture.hueOf);
        assert(one !== other && one !== ALONE && other !== ALONE);
      }
    }
    if (frame.steps.kind === 'grow' && spotlight !== NONE)
      assert(motion.beats.slice(0, -1).every(({ picture }) => picture.hueOf(frame.picture.centre!) === ALONE));
    if (isMerge) assert.deepEqual(factsOf(motion.beats[0].picture).hues, factsOf(before).hues);
  }
});

test('a colour reaches a building only along a pipe that it has crossed', () => {
  for (const { frame, motion } of ofKind('today', 'examine')) {
    const beat = motion.beats.at(-1)!;
    if (beat.kind !== 'spread') continue;
    const { city, hueOf } = frame.picture;
    const pipes = [...indices(pipeCount(city))];
    const timing = timingOf(beat, { buildings: [...indices(city.buildings)], pipes });
    const { before } = momentAt(motion, 1);
    for (const building of indices(city.buildings)) {
      if (hueOf(building) === before.hueOf(building) || beat.isSource(building)) continue;
      const inlet = pipes.find((pipe) => {
        const { from } = timing.ofPipe(pipe);
        return from !== undefined && from !== building && [city.from[pipe], city.to[pipe]].includes(building);
      })!;
      expect(timing.ofPipe(inlet).end).toBeCloseTo(timing.ofBuilding(building).start);
      assert(['on', 'accepted'].includes(frame.picture.stateOf(inlet)));
    }
  }
});

test('after a swap, water runs from the plant through the new pipe, on pipes that are on', () => {
  const swaps = ofKind('swap');
  expect(swaps.length).toBeGreaterThan(100);
  for (const { frame, motion } of swaps) {
    expect(motion.beats.map(({ kind }) => kind)).toEqual(['fade', 'grow', 'trace', 'drain', 'flow']);
    const beat = motion.beats[4];
    assert(beat.kind === 'flow' && beat.path.buildings[0] === PLANT);
    assert(beat.path.pipes.includes(frame.picture.spotlight));
    assert(beat.path.pipes.every((pipe) => ['on', 'filling'].includes(endOf(motion).stateOf(pipe))));
  }
});
