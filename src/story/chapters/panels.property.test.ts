import { deepEqual, equal, ok } from 'node:assert/strict';
import { describe, it } from 'vitest';
import { NONE, isOld } from '../../city/city';
import { TIE_RULES } from '../../solver';
import {
  type Told,
  claimsOf,
  districtOf,
  forEachOf,
  optimum,
  plainOptimum,
  sampleCities,
  tell,
} from '../../testing/claims';
import { outcomeOf } from '../../testing/exhaustive';
import { allPipes, groupsOf } from '../../testing/forests';
import type { PipeList } from '../chapter';
import type { PipeState } from '../picture';
import { frameAt } from '../timeline';

const CITIES = sampleCities(1500);
const hasCandidates = (steps: Told[]) => steps.some(({ kind }) => kind === 'candidate');
// Few cities have candidates for a rescue, so more are searched for those.
const TIMELINES = [
  ...CITIES.slice(0, 80).flatMap((city) => [null, ...TIE_RULES].map((rule) => tell(city, rule))),
  ...CITIES.slice(80)
    .map((city) => tell(city))
    .filter(hasCandidates),
];
const STEPS = TIMELINES.flat();

const STEPS_OF = new Map(TIMELINES.map((steps) => [steps[0].frame.timeline, steps]));
const stepsBeside = ({ frame }: Told) => STEPS_OF.get(frame.timeline)!;

const stepsOfKind = (it: Told, kind: string) => stepsBeside(it).filter((other) => other.kind === kind);
const doneOfKind = (it: Told, kind: string) => stepsOfKind(it, kind).filter((s) => s.frame.number <= it.frame.number);
const inChapter = ({ frame }: Told, name: string) => frame.chapter.name === name;
const pipesIn = ({ city, frame }: Told, ...states: PipeState[]) =>
  allPipes(city).filter((pipe) => states.includes(frame.picture.stateOf(pipe)));
const rowsOf = ({ rows, row }: PipeList) => Array.from({ length: rows }, (_, index) => row(index));

describe('the pseudocode', () => {
  const KEYS = {
    'old-first': 'old first',
    'new-first': 'new first',
    'by-building': 'by building',
    shuffled: 'shuffled',
  };
  const lineFor = ({ kind, rule, tree, pipe }: Told) =>
    ({
      today: '',
      sort: `sort pipes by (cost, ${KEYS[rule ?? 'old-first']})`,
      examine: tree.includes(pipe) ? 'else: accept; union(a, b)' : 'if find(a) = find(b): reject',
      complete: 'stop at one district',
      noEnhancer: 'if D = 0 or no pipe: no enhancer',
      dearest: 'L = highest cost in the tree',
      search: 'if new pipes cost L: set them aside',
      candidate: 'if find(a) ≠ find(b): rescue',
      fitted: 'enhance the rescue, or one of cost L',
      compare: 'pair each new pipe with the most expensive unwanted pipe on its loop',
      swap: 'switch one on and the other off',
      summary: 'answer = number of swaps',
    })[kind];

  it('lights what the step does, and sorts by the timeline’s rule', () =>
    forEachOf(STEPS, (it) => {
      const lit = it.frame.chapter.pseudocode(it.frame).filter(({ lit }) => lit);
      equal(lit.map(({ text }) => text.trim()).join(' '), lineFor(it));
    }));

  it.each([
    ['examine', 'for each pipe (a, b):'],
    ['candidate', 'for each old (a, b), cost ≤ D:'],
    ['swap', 'for each pair, largest saving first:'],
  ])('heads the %s steps with their loop, which is never lit', (kind, heading) => {
    const { frame } = STEPS.find((step) => step.kind === kind)!;
    ok(frame.chapter.pseudocode(frame).some(({ text, lit }) => text.trim() === heading && !lit));
  });

  it('finds in a forest that gives the step’s verdict', () =>
    forEachOf(
      STEPS.filter(({ kind }) => kind === 'examine' || kind === 'candidate'),
      ({ city, frame, order, tree, pipe, text }) => {
        const forest = frame.chapter.forest(frame)!;
        const linked = tree.filter((other) => order.indexOf(other) < forest.turn);
        equal(forest.pipe, pipe);
        equal(districtOf(city, linked, city.from[pipe]).has(city.to[pipe]), !/^(Accept|Rescue)/.test(text));
      },
    ));
});

describe('the list', () => {
  const LISTS = STEPS.map((it) => {
    const list = it.frame.chapter.list(it.frame);
    return { ...it, list, text: list.kind === 'pipes' ? `${list.title}: ${list.note}` : 'Days' };
  });
  const { whenSaid, saidJustWhen } = claimsOf(LISTS);

  it('is of the candidates or of the days, in their chapters, if there are any', () => {
    saidJustWhen(/^Rescue candidates/, (it) => inChapter(it, 'Enhancer') && hasCandidates(stepsBeside(it)));
    saidJustWhen(/^Days/, (it) => inChapter(it, 'Days') && optimum(it.city).days > 0);
  });

  it('counts the districts and the cost while Kruskal runs, and otherwise the pipes', () => {
    saidJustWhen(/district/, (it) => inChapter(it, 'Kruskal'));
    whenSaid(/: # districts? · cost #$/, (it) => {
      const accepted = pipesIn(it, 'accepted');
      deepEqual(it.numbers, [it.city.buildings - accepted.length, outcomeOf(it.city, accepted).cost]);
    });
    whenSaid(/: # pipes?$/, ({ city, numbers }) => equal(numbers[0], city.cost.length));
  });

  it('has the pipes by cost, with a bracket round each tie', () =>
    whenSaid(/^Pipes by cost/, ({ city, order, list }) => {
      const bracket = (pipe: number) => {
        const tied = order.filter((other) => city.cost[other] === city.cost[pipe]);
        if (tied.length === 1) return undefined;
        if (pipe === tied[0]) return 'first';
        return pipe === tied.at(-1) ? 'last' : 'middle';
      };
      equal(
        rowsOf(list)
          .map(({ pipe, tie }) => [pipe, tie])
          .join(' '),
        order.map((pipe) => [pipe, bracket(pipe)]).join(' '),
      );
      equal(city.cost[list.widest] ?? 0, Math.max(0, ...city.cost));
    }));

  it('marks the pipe that the step is about, or else the last one examined', () =>
    whenSaid(/^Pipes by cost/, (it) =>
      equal(it.list.current, it.pipe === NONE ? doneOfKind(it, 'examine').length - 1 : it.order.indexOf(it.pipe)),
    ));

  it('leads from each pipe to the step that decides it, with that pipe lit', () =>
    forEachOf(
      LISTS.filter(({ kind }) => kind === 'sort' || kind === 'candidate'),
      (it) => {
        for (const { pipe, target } of rowsOf(it.list)) {
          const { steps, picture } = frameAt(it.frame.timeline, target.step, target.highlight?.index);
          const isExamined = it.order.indexOf(pipe) <= it.order.indexOf(it.tree.at(-1)!);
          const kruskalKind = isExamined ? 'examine' : 'complete';
          equal(steps.kind, it.kind === 'candidate' ? 'candidate' : kruskalKind);
          equal(picture.spotlight, pipe);
        }
      },
    ));

  it('offers the next tie', () =>
    whenSaid(/^Pipes by cost/, (it) => {
      const { city, order, frame, list } = it;
      const opensTie = ({ frame: { number, index } }: Told) => {
        const [before, cost, after] = [index - 1, index, index + 1].map((turn) => city.cost[order[turn]]);
        return number > frame.number && before !== cost && cost === after;
      };
      deepEqual(list.shortcut, {
        label: 'Next tie',
        step: stepsOfKind(it, 'examine').find(opensTie)?.frame.number ?? NONE,
      });
    }));

  it('gives each candidate its verdict, once it has been tried', () =>
    whenSaid(/^Rescue candidates: Old pipes that D = # makes free/, (it) => {
      const { city, list, numbers } = it;
      const rows = rowsOf(list);
      const tried = doneOfKind(it, 'candidate').length;
      const rescue = optimum(city).days < plainOptimum(city).days ? stepsOfKind(it, 'fitted')[0].pipe : NONE;
      const remarkOn = (pipe: number, i: number) => {
        if (i >= tried) return 'to try';
        return pipe === rescue ? 'rescue' : 'no rescue';
      };
      deepEqual([numbers[0], list.current], [city.strength, tried - 1]);
      ok(rows.every(({ pipe }) => isOld(city, pipe) && city.cost[pipe] <= city.strength));
      ok(rows.every(({ pipe }) => city.cost[pipe] <= city.cost[list.widest]));
      deepEqual(
        rows.map(({ pipe, remark }) => [pipe, remark]),
        stepsOfKind(it, 'candidate').map(({ pipe }, i) => [pipe, remarkOn(pipe, i)]),
      );
    }));

  it('has the days, and knows how many are done', () =>
    whenSaid(/^Days/, (it) => {
      const { done, first, schedule } = it.list;
      const swaps = stepsOfKind(it, 'swap');
      deepEqual([done, first], [doneOfKind(it, 'swap').length, swaps[0].frame.number]);
      equal(schedule.activate.join(), swaps.map(({ pipe }) => pipe).join());
    }));
});

describe('the overview', () => {
  const overviewOf = ({ frame }: Told) => frame.chapter.overview(frame);

  it('counts the districts on the map', () =>
    forEachOf(
      STEPS.filter((it) => !inChapter(it, 'Days') && it.frame.picture.districtOf !== null),
      (it) => {
        const { buildings } = it.city;
        const districts = new Set(Array.from({ length: buildings }, (_, b) => it.frame.picture.districtOf!(b))).size;
        ok(new RegExp(`^${buildings} buildings? in ${districts} districts?$`).test(overviewOf(it)));
        deepEqual(districts, new Set(groupsOf(it.city, pipesIn(it, 'accepted'))).size);
      },
    ));

  it('counts the days done', () =>
    forEachOf(
      STEPS.filter((it) => inChapter(it, 'Days') && stepsOfKind(it, 'swap').length > 0),
      (it) =>
        ok(overviewOf(it).startsWith(`${doneOfKind(it, 'swap').length} of ${stepsOfKind(it, 'swap').length} day`)),
    ));
});
