import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { type City, NONE } from '../city/city';
import { decide } from '../solver';
import { citiesUpTo } from '../testing/cities';
import { isSpanningTree } from '../testing/exhaustive';
import { loopOf } from '../testing/loops';
import { propertyRuns } from '../testing/runs';
import type { Frame } from './chapter';
import { trueTimeline } from './chapters';
import { HUES, WATER } from './merges';
import { ALONE, type PipeState } from './picture';
import { type Story, storyOf } from './story';
import { chapterSpans, frameAt, stepCount, stepNumber } from './timeline';

function forAllStories(check: (story: Story, frames: Frame[]) => void): void {
  const holds = fc.property(citiesUpTo({ buildings: 14, newPipes: 14, cost: 9 }), (city) => {
    const story = storyOf(city, decide(city));
    const timeline = trueTimeline(story);
    check(
      story,
      Array.from({ length: stepCount(timeline) }, (_, step) => frameAt(timeline, step)),
    );
  });
  fc.assert(holds, propertyRuns(300));
}

const buildingsOf = (city: City) => [...Array(city.buildings).keys()];
const pipesIn = ({ picture }: Frame, ...states: PipeState[]) =>
  [...picture.city.cost.keys()].filter((pipe) => states.includes(picture.stateOf(pipe)));
const examining = (frames: Frame[]) => frames.filter(({ steps }) => steps.kind === 'examine');

/** Kruskal with a label per building, keeping a copy of everything after each turn. */
function naiveTurns(city: City) {
  let labels = buildingsOf(city);
  let states = Array.from(city.cost, (): PipeState => 'waiting');
  const turns = [];
  for (const pipe of [...city.cost.keys()].sort((a, b) => city.cost[a] - city.cost[b])) {
    if (new Set(labels).size === 1) break;
    const kept = labels[city.from[pipe]];
    const lost = labels[city.to[pipe]];
    labels = labels.map((label) => (label === lost ? kept : label));
    states = states.with(pipe, kept === lost ? 'rejected' : 'accepted');
    const districts = [...new Set(labels)].map((label) => buildingsOf(city).filter((b) => labels[b] === label));
    turns.push({ pipe, states, districts });
  }
  return turns;
}

describe('a frame', () => {
  it('shows the pipes and districts of a naive replay, each district in a hue of its own', () =>
    forAllStories(({ city }, frames) => {
      const turns = naiveTurns(city);
      expect(examining(frames)).toHaveLength(turns.length);
      examining(frames).forEach(({ picture }, turn) => {
        const { pipe, states, districts } = turns[turn];
        expect(picture.spotlight).toBe(pipe);
        expect(states.map((_, other) => picture.stateOf(other))).toEqual(states);
        for (const district of districts) {
          expect(new Set(district.map(picture.hueOf)).size).toBe(1);
          expect(picture.hueOf(district[0]) === ALONE).toBe(district.length === 1);
          for (const building of district) expect(district).toContain(picture.districtOf?.(building));
        }
        const hues = districts.filter((district) => district.length > 1).map(([first]) => picture.hueOf(first));
        if (hues.length < HUES) expect(new Set(hues).size).toBe(hues.length);
        if (districts.length === 1) expect(hues).toEqual([WATER]);
      });
    }));

  it('recolours at most the smaller district in a merge', () =>
    forAllStories(({ city }, frames) => {
      naiveTurns(city).forEach(({ pipe, districts }, turn) => {
        const before = frames[turn + 1].picture;
        const after = frames[turn + 2].picture;
        const merged = districts.find((district) => district.includes(city.from[pipe]))!;
        const changed = buildingsOf(city).filter((b) => before.hueOf(b) !== after.hueOf(b));
        expect(changed.length).toBeLessThanOrEqual(Math.max(2, merged.length / 2));
      });
    }));

  it('lights the real loop of each rejection, candidate and swap, and no other', () =>
    forAllStories(({ city }, frames) => {
      for (const frame of frames) {
        const { spotlight, loop } = frame.picture;
        const standing = pipesIn(frame, 'accepted', 'provisional', 'on', 'draining', 'went');
        const pipes = spotlight === NONE || standing.includes(spotlight) ? null : loopOf(city, standing, spotlight);
        expect(loop && loop.pipes).toEqual(pipes);
        loop?.pipes.forEach((pipe, i) =>
          expect(new Set(loop.buildings.slice(i, i + 2))).toEqual(new Set([city.from[pipe], city.to[pipe]])),
        );
      }
    }));

  it('starts each day on the plan that the day before ended on', () =>
    forAllStories(({ city }, frames) => {
      let plan = pipesIn(frames[0], 'on');
      for (const frame of frames.filter(({ steps }) => steps.kind === 'swap')) {
        expect(pipesIn(frame, 'on', 'draining')).toEqual(plan);
        plan = pipesIn(frame, 'on', 'filling');
        expect(isSpanningTree(city, plan)).toBe(true);
      }
      expect(pipesIn(frames.at(-1)!, 'on')).toEqual(plan);
    }));

  it('lights a line of the pseudocode at every step after the first', () =>
    forAllStories((_, frames) => {
      expect(frames.map((frame) => frame.chapter.pseudocode(frame).some(({ lit }) => lit))).toEqual(
        frames.map((_, i) => i > 0),
      );
    }));
});

const landmark = (frame: Frame, label: string) =>
  frame.timeline.chapters.flatMap(({ landmarks }) => landmarks(frame)).find((it) => it.label === label)!.step;

const find = ([{ timeline }]: Frame[], of: string, index: number) =>
  timeline.chapters
    .flatMap(({ finders }) => finders)
    .find((it) => it.of === of)!
    .find(timeline, index).step;

describe('the timeline', () => {
  it('numbers its steps both ways, through the four chapters in order', () =>
    forAllStories((_, frames) => {
      const [{ timeline }] = frames;
      expect(frames.map(({ steps, index }) => stepNumber(timeline, steps.kind, index))).toEqual([...frames.keys()]);
      const spans = chapterSpans(timeline);
      expect(spans.map(({ name }) => name)).toEqual(['Today', 'Kruskal', 'Enhancer', 'Days']);
      expect(spans.flatMap(({ name, steps }) => Array(steps).fill(name))).toEqual(
        frames.map(({ chapter }) => chapter.name),
      );
      expect([-1, Infinity].map((step) => frameAt(timeline, step).steps.kind)).toEqual(['today', 'summary']);
    }));

  it('finds the next accepted pipe and the next tie from any step', () =>
    forAllStories((story, frames) => {
      const { cost } = story.city;
      const costs = frames.map(({ steps, picture }) => (steps.kind === 'examine' ? cost[picture.spotlight] : NaN));
      const opensTie = (i: number) => costs[i] !== costs[i - 1] && cost.filter((c) => c === costs[i]).length > 1;
      frames.forEach((frame, from) => {
        const accepts = ({ steps, picture }: Frame, i: number) => i > from && steps.kind === 'examine' && !picture.loop;
        expect(landmark(frame, 'Next accepted pipe')).toBe(frames.findIndex(accepts));
        expect(landmark(frame, 'Next tie')).toBe(frames.findIndex((_, i) => i > from && opensTie(i)));
      });
    }));

  it('finds the step of each pipe, building and day, and of the rescue', () =>
    forAllStories(({ city, decision, schedule }, frames) => {
      for (const pipe of city.cost.keys()) {
        const decided = frames.findIndex(
          ({ chapter, picture }) => chapter.name === 'Kruskal' && picture.stateOf(pipe) !== 'waiting',
        );
        expect(find(frames, 'pipe', pipe)).toBe(decided);
      }
      for (const building of city.buildings > 1 ? buildingsOf(city) : []) {
        const joined = frames.findIndex(({ picture }, i) => i > 0 && picture.hueOf(building) !== ALONE);
        expect(find(frames, 'building', building)).toBe(joined);
      }
      schedule.activate.forEach((pipe, swap) => expect(frames[find(frames, 'day', swap)].picture.spotlight).toBe(pipe));
      expect(frames[landmark(frames[0], 'The rescue')]?.picture.spotlight).toBe(decision.enhancement.rescue?.pipe);
    }));
});
