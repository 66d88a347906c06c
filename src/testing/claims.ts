import fc from 'fast-check';
import { expect } from 'vitest';
import { type City, NONE, otherEnd } from '../city/city';
import { TIE_RULES, type TieRule, decide, inTree, kruskal, tieOrder } from '../solver';
import type { Frame } from '../story/chapter';
import { trueTimeline, whatIfTimeline } from '../story/chapters';
import { runOf } from '../story/run';
import { storyOf } from '../story/story';
import { explain, frameAt, stepCount } from '../story/timeline';
import { smallCity } from './cities';
import { type Outcome, type Plan, allPlans, best, outcomeOf } from './exhaustive';
import { allPipes } from './forests';
import { loopOf } from './loops';
import { propertyRuns } from './runs';

// Checks run thousands of times each, so they use node:assert, which is far quicker than `expect`.

/** Small cities. Every fourth has nine-digit costs, so that a number which is rounded or cut short shows. */
export const sampleCities = (runs: number): City[] =>
  fc.sample(smallCity, propertyRuns(runs)).map((city, i) => {
    const scale = i % 4 === 0 ? 123_456_789 : 1;
    return { ...city, strength: city.strength * scale, cost: city.cost.map((cost) => cost * scale) };
  });

export interface Saying {
  readonly city: City;
  readonly text: string;
}

/** What a pattern captured, by kind, each in the order of the text. */
export interface Said {
  readonly numbers: number[];
  readonly pipes: number[];
  readonly words: string[];
}

/** Runs `check` on every text, and names the text that fails. Finding too few fails too, as the wording has changed. */
export function forEachOf<T extends Saying>(sayings: readonly T[], check: (saying: T) => void): void {
  expect(sayings.length, 'sayings to check').toBeGreaterThan(5);
  for (const saying of sayings) {
    try {
      check(saying);
    } catch (cause) {
      throw new Error(`“${saying.text}” in ${cityText(saying.city)}`, { cause });
    }
  }
}

export function claimsOf<T extends Saying>(sayings: readonly T[]) {
  return {
    /** Checks every match of a pattern, in which `#` captures a number and `@` a pipe's name. */
    whenSaid(pattern: RegExp, check: (claim: T & Said) => void): void {
      const all = expand(pattern, 'g');
      const saying = sayings.filter(({ text }) => text.search(all) !== NONE);
      forEachOf(saying, (it) => {
        for (const match of it.text.matchAll(all)) check({ ...it, ...saidIn(it.city, match.slice(1)) });
      });
    },
    /** Checks that something is said wherever it applies, and nowhere else. */
    saidJustWhen(pattern: RegExp, applies: (saying: T) => boolean): void {
      const once = expand(pattern);
      const amiss = sayings.find((saying) => once.test(saying.text) !== applies(saying));
      expect(amiss && `“${amiss.text}” in ${cityText(amiss.city)}`, String(pattern)).toBeUndefined();
      expect(sayings.filter(applies).length, String(pattern)).toBeGreaterThan(5);
    },
  };
}

const expand = ({ source }: RegExp, flags = ''): RegExp =>
  new RegExp(source.replaceAll('#', '(\\d+(?:,\\d{3})*)').replaceAll('@', '(\\d+–\\d+)'), flags);

function saidIn(city: City, captured: (string | undefined)[]): Said {
  const said: Said = { numbers: [], pipes: [], words: [] };
  for (const text of captured.filter((text) => text !== undefined)) {
    if (/^[\d,]+$/.test(text)) said.numbers.push(Number(text.replaceAll(',', '')));
    else if (/^\d+–\d+$/.test(text)) said.pipes.push(...pipesNamed(city, text));
    else said.words.push(text);
  }
  return said;
}

export const pipesNamed = (city: City, text: string): number[] =>
  (text.match(/\d+–\d+/g) ?? []).map((name) => {
    const pipe = allPipes(city).findIndex((other) => `${city.from[other] + 1}–${city.to[other] + 1}` === name);
    if (pipe === NONE) throw new Error(`There is no pipe ${name}.`);
    return pipe;
  });

/** As `cityFrom` reads it. */
const cityText = ({ buildings, strength, from, to, cost }: City): string =>
  [
    `${buildings} ${cost.length} ${strength}`,
    ...Array.from(cost, (price, pipe) => `${from[pipe] + 1} ${to[pipe] + 1} ${price}`),
  ].join(' / ');

/** A step of a timeline, with its title and paragraphs as one text. */
export interface Told extends Saying {
  readonly frame: Frame;
  readonly kind: string;
  /** The pipe that the step is about. */
  readonly pipe: number;
  /** The rule of a what-if; null in the true timeline. */
  readonly rule: TieRule | null;
  /** Every pipe, as Kruskal takes them under that rule. */
  readonly order: Plan;
  readonly tree: Plan;
}

export function tell(city: City, rule: TieRule | null = null): Told[] {
  const story = storyOf(city, decide(city));
  const trace = rule ? kruskal(city, tieOrder(city, rule)) : story.trace;
  const timeline = rule ? whatIfTimeline(story, rule, runOf(city, trace)) : trueTimeline(story);
  const order = [...trace.order];
  const tree = order.filter((pipe) => inTree(trace, pipe));
  return Array.from({ length: stepCount(timeline) }, (_, step) => {
    const frame = frameAt(timeline, step);
    return {
      city,
      text: textOf(frame),
      frame,
      kind: frame.steps.kind,
      pipe: frame.picture.spotlight,
      rule,
      order,
      tree,
    };
  });
}

export const tellEveryWay = (city: City): Told[] => [null, ...TIE_RULES].flatMap((rule) => tell(city, rule));

export function textOf(frame: Frame): string {
  const { title, paragraphs } = explain(frame);
  return [`${title}.`, ...paragraphs].join(' ');
}

export const todaysPlan = (city: City): number[] => allPipes(city).slice(0, city.oldPipes);

export const swapped = (plan: Plan, on: number, off: number): number[] => plan.map((it) => (it === off ? on : it));

/** The pipes of the tree that come before `pipe`. */
export const acceptedAhead = ({ order, tree }: Pick<Told, 'order' | 'tree'>, pipe: number): number[] =>
  tree.filter((other) => order.indexOf(other) < order.indexOf(pipe));

/** The buildings that some pipes connect to a building, itself among them. */
export function districtOf(city: City, pipes: Plan, building: number): Set<number> {
  const reached = new Set([building]);
  for (const here of reached) {
    for (const pipe of pipes) {
      if (city.from[pipe] === here || city.to[pipe] === here) reached.add(otherEnd(city, pipe, here));
    }
  }
  return reached;
}

/** "2–1–3": the buildings of the loop that a pipe closes with a plan. */
export function loopText(city: City, plan: Plan, pipe: number): string {
  const buildings = [city.from[pipe]];
  for (const next of loopOf(city, plan, pipe)) buildings.push(otherEnd(city, next, buildings.at(-1)!));
  return buildings.map((building) => building + 1).join('–');
}

function perCity<T>(find: (city: City) => T): (city: City) => T {
  const known = new WeakMap<City, T>();
  return (city) => known.get(city) ?? known.set(city, find(city)).get(city)!;
}

const plansOf = perCity(allPlans);

/** The best plan within some days, with the enhancer on one given pipe or on none. */
export function optimumWith(city: City, enhanced: number, mostDays = Infinity): Outcome {
  const outcomes = plansOf(city).map((plan) => outcomeOf(city, plan, enhanced));
  return best(outcomes.filter(({ days }) => days <= mostDays))[0];
}

export const plainOptimum = perCity((city) => optimumWith(city, NONE));

export const optimum = perCity((city) => best([NONE, ...allPipes(city)].map((pipe) => optimumWith(city, pipe)))[0]);

export const costAndDays = ({ cost, days }: Outcome): number[] => [cost, days];
