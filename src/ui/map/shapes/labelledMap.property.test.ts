import assert from 'node:assert/strict';
import { expect, test } from 'vitest';
import { type Graph, indices } from '../../../city/city';
import { positionsOf } from '../../../city/positions';
import { polar } from '../../../layout/geometry';
import { wholeScene } from '../../../layout/scene';
import { scenePlacer } from '../../../layout/placedScene';
import { perObject } from '../../../store/memo';
import { type Moment, momentOf } from '../../../story/motion/motion';
import { askingFrame, motionInto } from '../../../story/timeline';
import { sampleFrames } from '../../../testing/timelines';
import { LIGHT } from '../palette';
import { labelledMap } from './labelledMap';
import { MOST_ENTRIES, legendOf } from './legend';
import type { Shape } from './shape';

const frames = sampleFrames(8);

const drawerFor = perObject((city: Graph) => {
  const ring = Array.from(indices(city.buildings), (b) => polar(300, (2 * Math.PI * b) / city.buildings));
  const scene = wholeScene(city, positionsOf(ring));
  return labelledMap({ placedSceneOf: scenePlacer(() => scene, 1), palette: LIGHT });
});

/** What can be seen of some shapes: no keys, no data for tests, and no empty groups. */
function seen(shapes: readonly Shape[]): string {
  const one = ({ tag, attributes, children, text }: Shape) => {
    const paint = Object.entries(attributes).filter(
      ([name, value]) => value !== undefined && !name.startsWith('data-'),
    );
    if (!children) return `<${tag} ${paint.sort()}>${text ?? ''}`;
    const inside = seen(children);
    return inside && `<g ${paint.sort()}>${inside}</g>`;
  };
  return shapes.map(one).join('');
}

const drawn = (moment: Moment) => seen(drawerFor(moment.before.city)(moment));

test('each beat is drawn from just what the one before ended on, so a step has no cut in it', () => {
  for (const frame of frames) {
    const motion = motionInto(frame);
    let before = motion.from;
    let last = drawn(momentOf(before));
    for (const beat of motion.beats) {
      const where = `${frame.steps.kind}: ${beat.kind}`;
      assert.equal(drawn({ motion, beat, before, progress: 0 }), last, where);
      const halfway = drawn({ motion, beat, before, progress: 0.45 });
      assert(!/NaN|undefined/.test(halfway), where);
      // No time passes with nothing to see, wherever there is a tree to show.
      if (frame.picture.city.from.some((from, pipe) => from !== frame.picture.city.to[pipe]))
        assert.notEqual(halfway, last, where);
      last = drawn({ motion, beat, before, progress: 1 });
      before = beat.picture;
    }
    assert.equal(last, drawn(momentOf(frame.picture)));
  }
});

test('an accepted pipe and a rejected one have bands of different colours, and neither is amber', () => {
  for (const { picture } of frames.filter(({ steps }) => steps.kind === 'examine')) {
    const map = drawn(momentOf(picture));
    expect([LIGHT.accepted, LIGHT.rejected].map((color) => map.includes(color))).toEqual([
      !picture.loop,
      !!picture.loop,
    ]);
    expect(map).not.toContain(`stroke,${LIGHT.spotlight}`);
  }
});

test('no step or question needs more than six legend entries', () => {
  const lengths = sampleFrames(150)
    .flatMap((frame) => [frame, askingFrame(frame)])
    .map(({ picture }) => legendOf(picture, LIGHT).length);
  expect(lengths.reduce((a, b) => Math.max(a, b))).toBe(MOST_ENTRIES);
});
