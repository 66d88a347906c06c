import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { type City, isOld, pipeBetween } from '../../city/city';
import { TIE_RULES, decide, inTree, kruskal, tieOrder } from '../../solver';
import { smallCity } from '../../testing/cities';
import { allOutcomes, best, isSpanningTree, outcomeOf, outcomesWith } from '../../testing/exhaustive';
import { loopOf } from '../../testing/loops';
import { propertyRuns } from '../../testing/runs';
import { type Frame, frameAt } from '../frame';
import { runOf } from '../run';
import { type Story, storyOf } from '../story';
import { stepCount } from '../timeline';
import { explain } from '.';

interface Told {
  readonly frame: Frame;
  readonly text: string;
}

const tell = (story: Story): Told[] =>
  Array.from({ length: stepCount(story) }, (_, step) => {
    const frame = frameAt(story, step);
    const { title, paragraphs } = explain(frame);
    return { frame, text: [`${title}.`, ...paragraphs].join(' ') };
  });

const STORIES = fc.sample(smallCity, propertyRuns(3000)).map((city) => storyOf(city, decide(city)));
const STEPS = STORIES.flatMap(tell);

interface Claim {
  readonly city: City;
  readonly frame: Frame;
  /** The pipe that the step is about. */
  readonly pipe: number;
  /** Kruskal's tree. */
  readonly tree: number[];
  /** The numbers that the pattern captured. */
  readonly said: number[];
}

/** Checks every step that makes a claim. If none does, its wording has changed and the pattern must follow. */
function whenSaid(pattern: RegExp, check: (claim: Claim) => void): void {
  const saying = STEPS.filter(({ text }) => pattern.test(text));
  expect(saying.length).toBeGreaterThan(10);
  for (const { frame, text } of saying) {
    const { city, trace } = frame.story;
    const tree = [...city.cost.keys()].filter((pipe) => inTree(trace, pipe));
    check({ city, frame, pipe: frame.picture.spotlight, tree, said: pattern.exec(text)!.slice(1).map(Number) });
  }
}

const optimum = (city: City) => best(allOutcomes(city))[0];
const plainOptimum = (city: City) => best(outcomesWith(city))[0];
const named = (city: City, [a, b]: number[]) => pipeBetween(city, a - 1, b - 1);

it('every step, in a what-if too, has whole sentences whose counts agree', () => {
  const whatIfs = STORIES.slice(0, 400).flatMap((story, i) => {
    const whatIf = TIE_RULES[i % TIE_RULES.length];
    return tell({ ...story, ...runOf(story.city, kruskal(story.city, tieOrder(story.city, whatIf))), whatIf });
  });
  const broken = /undefined|NaN|null|false|Infinity| {2}|-\d|\b1 (\w+ )?(pipe|day|building|district|swap)s|[^.?]$/;
  expect([...STEPS, ...whatIfs].filter(({ text }) => broken.test(text)).map(({ text }) => text)).toEqual([]);
});

describe('what Kruskal’s steps say is true of', () => {
  it('a pipe’s age and cost', () =>
    whenSaid(/[Oo]ld pipe (\d+)–(\d+) \(cost (\d+)\)/, ({ city, said }) => {
      expect([isOld(city, named(city, said)), city.cost[named(city, said)]]).toEqual([true, said[2]]);
    }));

  it('the districts that merge, and those left', () => {
    const rootsOf = ({ picture }: Frame) =>
      Array.from({ length: picture.city.buildings }, (_, b) => picture.districtOf!(b));
    whenSaid(/leaves (\d+) district/, ({ frame, said }) => expect(new Set(rootsOf(frame)).size).toBe(said[0]));
    whenSaid(/districts of (\d+) and (\d+)/, ({ city, frame, pipe, said }) => {
      const before = rootsOf(frameAt(frame.story, frame.step.index + 1));
      const sizes = [city.from[pipe], city.to[pipe]].map((end) => before.filter((root) => root === before[end]).length);
      expect(sizes.sort((a, b) => b - a)).toEqual(said);
    });
  });

  it('the size of a tie', () =>
    whenSaid(/(\d+) pipes cost (\d+)/, ({ city, said }) => {
      expect(city.cost.filter((cost) => cost === said[1])).toHaveLength(said[0]);
    }));

  it('a tie whose order does not matter', () =>
    whenSaid(/neither the cost nor the days/, ({ city, pipe, frame: { story } }) => {
      const tied = [...city.cost.keys()].filter((other) => city.cost[other] === city.cost[pipe]);
      const reversed = Int32Array.from(city.cost.keys(), (other) => tied.toReversed()[tied.indexOf(other)] ?? other);
      expect(kruskal(city, reversed)).toMatchObject({ treeCost: story.trace.treeCost, newPipes: story.trace.newPipes });
    }));

  it('an old pipe that took a new one’s place', () =>
    whenSaid(/(\d+)–(\d+) took this place/, ({ city, pipe, tree, said }) => {
      const other = tree.with(tree.indexOf(named(city, said)), pipe);
      const { cost, days } = plainOptimum(city);
      expect(isSpanningTree(city, other)).toBe(true);
      expect(outcomeOf(city, other)).toMatchObject({ cost, days: days + 1 });
    }));

  it('a gap that needs a new pipe', () =>
    whenSaid(/a new pipe is needed/, ({ city, pipe, tree }) => {
      const standIns = [...city.cost.keys()].filter((old) => isOld(city, old) && city.cost[old] <= city.cost[pipe]);
      for (const old of standIns) expect(isSpanningTree(city, tree.with(tree.indexOf(pipe), old))).toBe(false);
    }));

  it('the finished tree', () =>
    whenSaid(/spanning tree, at (\d+) a month, with (\d+) new/, ({ city, said: [cost, days] }) => {
      expect(plainOptimum(city)).toMatchObject({ cost, days });
    }));
});

describe('what the enhancer’s steps say is true of', () => {
  it('the largest saving', () =>
    whenSaid(/saves (\d+), and no other/, ({ city, said }) => {
      expect(plainOptimum(city).cost - optimum(city).cost).toBe(said[0]);
    }));

  it('a rescue', () =>
    whenSaid(/^Rescue.*so new pipe (\d+)–(\d+)/, ({ city, pipe, tree, said }) => {
      expect(loopOf(city, tree, pipe)).toContain(named(city, said));
      const { cost, days } = optimum(city);
      expect(outcomeOf(city, tree.with(tree.indexOf(named(city, said)), pipe), pipe)).toMatchObject({ cost, days });
      expect(days).toBe(plainOptimum(city).days - 1);
    }));

  it('a pipe that is no rescue', () =>
    whenSaid(/^\d+–\d+ is no rescue/, ({ city, pipe }) => {
      const [{ cost, days }] = best(outcomesWith(city, pipe));
      expect(cost > optimum(city).cost || days >= plainOptimum(city).days).toBe(true);
    }));

  it('the D that a rescue would take', () =>
    whenSaid(/would take D = (\d+)/, ({ city, said: [strength] }) => {
      const { days } = optimum(city);
      expect([strength - 1, strength].map((strength) => optimum({ ...city, strength }).days)).toEqual([days, days - 1]);
    }));

  it('a dearest pipe that is old', () =>
    whenSaid(/dearest pipe is old/, ({ city, pipe }) => {
      expect(isOld(city, pipe)).toBe(true);
      expect(optimum({ ...city, strength: 99 }).days).toBe(plainOptimum(city).days);
    }));
});

describe('what the days say is true of', () => {
  it('each day’s saving, which no other days could beat', () =>
    whenSaid(/^Day (\d+) .*falls by (\d+), from (\d+) to (\d+)/, ({ city, frame, said: [day, saving, from, to] }) => {
      const outcomes = outcomesWith(city, frame.picture.enhanced);
      const after = (most: number) => best(outcomes.filter(({ days }) => days <= most))[0].cost;
      expect([from, to, saving]).toEqual([after(day - 1), after(day), from - to]);
    }));

  it('the summary', () =>
    whenSaid(/^Done in (\d+) day.*? (\d+) a month/, ({ city, said: [days, cost] }) => {
      expect(optimum(city)).toMatchObject({ cost, days });
    }));
});
