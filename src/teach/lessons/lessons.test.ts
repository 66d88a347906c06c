import { describe, expect, it } from 'vitest';
import { type City, type Graph, NONE, isOld } from '../../city/city';
import { sumOf } from '../../city/decimal';
import { pipeNamed } from '../../city/find';
import { weightOf } from '../../city/plain';
import { pipeName, unmarked } from '../../city/words';
import { readCity } from '../../read/contest/read';
import { readGraph } from '../../read/plain';
import type { CityReading } from '../../read/reading';
import { dearestPipe, kruskal, tieOrder } from '../../solver';
import { trueTimeline } from '../../story/chapters';
import type { Story } from '../../story/story';
import { frameAt, stepCount } from '../../story/timeline';
import { allOutcomes, best, isSpanningTree, least, outcomesWith } from '../../testing/exhaustive';
import { allPipes, cheapestOf, minimumForests, waysOut } from '../../testing/forests';
import { timelineOf } from '../algorithms';
import { LESSONS } from '.';
import { type Part, type Passage, type Question, lookups, runOfPart } from './lesson';
import { tasksOf } from './marks';
import { CHECKLIST, RULE } from './rules';

const repliesTo = ({ kind, labels = [], judge }: Question, city: Graph) =>
  (kind === 'pipe'
    ? [...allPipes(city), ...labels.map(() => NONE)]
    : kind === 'choice'
      ? [...labels.keys()]
      : [0, 5]
  ).map(judge);

const wordsOf = ({ text, items = [], question }: Passage) => [...text, ...items, question?.prompt ?? ''].join(' ');

/** The replies are those of the part's first question on the map, or else of its first. */
function read(part: Part) {
  const story = runOfPart(part) as Story;
  const { city } = story;
  const passages = part.passages(story, 0);
  const questions = passages.flatMap(({ question }) => question ?? []);
  const pipes = allPipes(city);
  const replies = repliesTo(questions.find(({ kind }) => kind === 'pipe') ?? questions[0], city);
  return {
    ...lookups(story),
    city,
    story,
    passages,
    questions,
    pipes,
    replies,
    text: unmarked(passages.map(wordsOf).join(' ')),
    rightPipes: pipes.filter((pipe) => replies[pipe]?.tone === 'good'),
    rightLabels: questions.flatMap(({ kind, labels = [], judge }) =>
      labels.filter((_, i) => judge(kind === 'pipe' ? NONE : i).tone === 'good'),
    ),
    optimum: best(allOutcomes(city))[0],
    tree: best(outcomesWith(city))[0],
  };
}

const lesson = (id: string, part = 0) => read(LESSONS.find((lesson) => lesson.id === id)!.parts[part]);

/** The old pipes that can go off on the day that `on` goes on. */
function safeFor(city: City, on: number): number[] {
  const today = [...Array(city.oldPipes).keys()];
  return today.filter((off) => isSpanningTree(city, today.with(off, on)));
}

const ALL_WORDS = LESSONS.flatMap(({ parts }) => parts.map((part) => read(part).text)).join(' ');

it('the lessons keep their links', () => {
  expect(LESSONS.map(({ id }) => id).join(' ')).toBe('plans kruskal why prim ties enhancer rescue schedule code');
});

it('every rule is stated', () => {
  for (const rule of [...Object.values(RULE), ...CHECKLIST]) expect(ALL_WORDS).toContain(rule);
});

it.each(
  'plan,old,tree,loop,cycle,swap,day,dearest,enhancer,district,component,gap,safe,weight,cut,greedy,tie,way out,round,rescue,root,parent,(cost, a, b)'.split(
    /,(?! )/,
  ),
)('“%s” is first used in the passage that explains it', (term) => {
  const pattern = new RegExp(`(?<![\\w’])${term.replace(/[()]/g, '\\$&')}(?!\\w)`, 'i');
  const passages = LESSONS.flatMap(({ parts }) => parts.flatMap((part) => read(part).passages.map(wordsOf)));
  expect(passages.find((words) => pattern.test(words))?.toLowerCase()).toContain(`*${term}*`);
});

describe.each(LESSONS)('$title', ({ parts }) => {
  it('has a question in every part, each with a right answer and a wrong one', () => {
    for (const { questions, city } of parts.map(read)) {
      expect(questions.length).toBeGreaterThan(0);
      for (const question of questions)
        expect(new Set(repliesTo(question, city).map(({ tone }) => tone === 'good')).size).toBe(2);
    }
  });

  it('places every building, goes forward in steps, and names only real pipes at their real costs', async () => {
    for (const part of parts) {
      const { city, story, passages, text, questions } = read(part);
      const reading = await readGraph(part.city.text, readCity(part.city.text));
      expect('graph' in reading ? reading.graph : (reading as CityReading).city).toEqual(city);
      expect(part.city.positions).toHaveLength(2 * city.buildings);
      const steps = [0, ...passages.map(({ step }) => step), stepCount(timelineOf(story, part.method)) - 1];
      expect(steps).toEqual(steps.toSorted((a, b) => a - b));
      const words = unmarked(
        [text, ...questions.flatMap((it) => repliesTo(it, city).map((reply) => reply.text))].join(' '),
      );
      expect(words).not.toMatch(/undefined|NaN/);
      for (const [name, ends, cost] of words.matchAll(/(\w–\w)(?: \((?:cost|weight) (\d+)\))?/g)) {
        const pipe = pipeNamed(city, ends);
        expect(pipe, name).not.toBe(NONE);
        if (cost) expect(weightOf(city, pipe), name).toBe(cost);
      }
    }
  });
});

it('a lesson is marked from its answers, and an impossible answer spoils them', () => {
  const [plans] = LESSONS;
  expect(
    tasksOf(plans, [
      [0, 2, 0],
      [0, 2, 1],
      [0, 2, 2],
    ])?.map(({ isSolved, mistakes }) => [isSolved, mistakes.length]),
  ).toEqual([
    [true, 1],
    [false, 0],
  ]);
  for (const answer of [
    [0, 2, 3],
    [0, 0, 0],
    [5, 2, 0],
    [0, 3, -1],
  ] as const)
    expect(tasksOf(plans, [answer])).toBeNull();
});

describe('exhaustive search bears out', () => {
  it('why: on any cut, the trade is of the lightest edge across, and saves what it says', () => {
    const { story, city, pipes } = lesson('why');
    for (let side = 1; side < 2 ** city.buildings - 1; side++) {
      const [, before, after] = LESSONS[2].parts[0].passages(story, side);
      const across = waysOut(city, (vertex) => Boolean((side >> vertex) & 1));
      const trees = [before, after].map(({ show }) => pipes.filter((edge) => show!(null!).stateOf(edge) === 'on'));
      const [was, now] = trees.map((tree) => Number(sumOf(tree.map((edge) => weightOf(city, edge)))));
      expect(trees.map((tree) => [isSpanningTree(city, tree), tree.includes(cheapestOf(city, across)[0])])).toEqual([
        [true, false],
        [true, true],
      ]);
      expect(after.text[0]).toMatch(new RegExp(`weighs ${was} − .* = ${now}\\.`));
      expect(now).toBeLessThan(was);
      for (const edge of pipes.filter((edge) => before.question!.judge(edge).tone === 'good'))
        expect(across).toContain(edge);
    }
  });

  it('why: the cycle’s heaviest edge is in no tree, and the ties give two', () => {
    const { city, rightPipes } = lesson('why', 1);
    expect([minimumForests(city).length, minimumForests(city)[0].includes(rightPipes[0])]).toEqual([1, false]);
    expect(lesson('why', 2).rightLabels).toEqual([String(minimumForests(lesson('why', 2).city).length)]);
  });

  it('Prim and Borůvka: the choices, the two trees, and the edge that a shared order leaves out', () => {
    const parts = [0, 1, 2].map((part) => lesson('prim', part));
    expect(parts.map(({ city, rightPipes }) => rightPipes.map((pipe) => pipeName(city, pipe)).join())).toEqual([
      'B–C',
      'B–C',
      'A–C',
    ]);
    expect(minimumForests(parts[0].city)).toHaveLength(2);
    expect(parts[2].passages.at(-1)!.show!(null!).stateOf(parts[2].rightPipes[0])).toBe('inside');
  });

  it('the checklist: a rescue, none, an old dearest pipe, and tied dearest pipes', () => {
    const parts = [1, 2, 3].map((part) => lesson('rescue', part));
    expect(parts.map(({ rightLabels }) => rightLabels)).toEqual([
      ['Yes', 'There is none', '2 days'],
      ['No', '2 days'],
      ['Yes', '2 days'],
    ]);
    expect(parts.map(({ optimum, tree }) => [optimum.days, tree.days])).toEqual([
      [2, 2],
      [2, 2],
      [2, 3],
    ]);
    const oneDay = best(allOutcomes(parts[1].city).filter(({ days }) => days === 1))[0];
    expect(parts[1].text).toContain(`costs ${oneDay.cost} a month, and ${parts[1].optimum.cost} is possible`);
    const { story, pipe, rightPipes } = parts[2];
    expect([rightPipes, story.decision.enhancement.rescue?.dropped, dearestPipe(story.trace)]).toEqual([
      [pipe(1, 2)],
      pipe(2, 3),
      pipe(3, 5),
    ]);
  });

  it('the program: its union-find by hand, and its rescue', () => {
    const [union, rescue] = [lesson('code', 1), lesson('code', 2)];
    expect(union.passages.map(({ code }) => code?.split('parent')[1].replaceAll(' ', ''))).toEqual([
      '22345',
      '22455',
      '22455',
      '25455',
    ]);
    expect(union.rightLabels).toEqual(['5', 'parent[2] = 5']);
    expect(rescue.rightPipes).toEqual([rescue.optimum.enhanced]);
    expect(rescue.text).toContain(`print ${rescue.optimum.days}`);
  });

  it('plans: any old pipe on the loop may go, and 2–3 is the best', () => {
    const { city, pipe, text, rightPipes, optimum } = lesson('plans');
    expect(rightPipes).toEqual(safeFor(city, pipe(1, 4)));
    expect(optimum.plan).toContain(pipe(1, 4));
    expect(optimum.plan).not.toContain(pipe(2, 3));
    for (const fact of ['3 + 8 + 2 + 4 = 17', `costs ${optimum.cost}`, `${optimum.days} day`])
      expect(text).toContain(fact);
  });

  it('Kruskal: a cheap pipe is rejected, two districts merge, and two pipes are never examined', () => {
    const { city, story, pipe, pipes, passages, replies, text, tree } = lesson('kruskal');
    const order = pipes.toSorted((a, b) => city.cost[a] - city.cost[b]).map((pipe) => pipeName(city, pipe));
    expect(order.slice(0, 6)).toEqual(['1–2', '2–3', '1–3', '4–5', '5–6', '3–4']);
    expect([pipe(1, 3), pipe(3, 4)].map((pipe) => tree.plan.includes(pipe))).toEqual([false, true]);
    expect(replies.map(({ tone }) => tone)).toEqual(['good', 'bad']);
    expect(pipes.filter((p) => city.from[p] < 3 !== city.to[p] < 3)).toEqual([pipe(2, 5), pipe(3, 4)]);
    const { picture } = frameAt(trueTimeline(story), passages.at(-1)!.step);
    expect(pipes.filter((pipe) => picture.stateOf(pipe) === 'unexamined')).toHaveLength(2);
    expect(text).toContain(`${tree.cost} a month`);
  });

  it('ties: two cheapest trees differ by a day, and sorting tuples finds the slower', () => {
    const { city, pipe, text, rightPipes, tree } = lesson('ties');
    const cheapest = least(outcomesWith(city), 'cost');
    expect(cheapest.map(({ plan, days }) => [plan.includes(pipe(2, 3)), plan.includes(pipe(1, 4)), days])).toEqual([
      [true, false, 1],
      [false, true, 2],
    ]);
    expect(rightPipes).toEqual([pipe(2, 3)]);
    expect(kruskal(city, tieOrder(city, 'by-building')).newPipes).toBe(2);
    expect(text).toMatch(new RegExp(`costs ${tree.cost}.*1 day.*costs ${tree.cost}.*2 new pipes`));
  });

  it('the enhancer: 10 on a dear pipe, 11 on a cheap one', () => {
    const { city, pipes, replies, rightPipes, text, optimum } = lesson('enhancer');
    const costs = pipes.map((pipe) => best(outcomesWith(city, pipe))[0].cost);
    for (const pipe of pipes) expect(replies[pipe].text).toContain(`costs ${costs[pipe]}`);
    expect(rightPipes).toEqual(pipes.filter((pipe) => costs[pipe] === optimum.cost));
    expect(text).toMatch(/costs 12.*costs 11.*costs 10.*12 − 5 \+ 3 = 10.*2 days/);
  });

  it('the rescue: only 2–3 gives the same cost a day sooner', () => {
    const { city, pipe, rightPipes, text, optimum, tree } = lesson('rescue');
    expect(best(allOutcomes(city)).map(({ enhanced }) => enhanced)).toEqual(rightPipes);
    expect(rightPipes).toEqual([pipe(2, 3)]);
    expect(best(outcomesWith(city, pipe(1, 4)))[0]).toMatchObject({ cost: optimum.cost, days: optimum.days + 1 });
    expect(text).toMatch(
      new RegExp(`costs ${tree.cost}.*${optimum.cost} a month in ${tree.days} days.*${optimum.days} day`),
    );
  });

  it('the shortcut: it applies, and is wrong', () => {
    const { city, story, pipe, cost, text, optimum, tree } = lesson('rescue', 1);
    expect(dearestPipe(story.trace)).toBe(pipe(1, 4));
    expect([pipe(1, 4), pipe(2, 3), pipe(3, 4)].map((pipe) => isOld(city, pipe))).toEqual([false, true, true]);
    expect([cost(1, 4), cost(2, 3), cost(3, 4)].map((cost) => cost < city.strength)).toEqual([true, true, false]);
    expect(optimum.days).toBe(tree.days);
    expect(text).toMatch(new RegExp(`answer is ${optimum.days} days.*says ${tree.days - 1} day`));
  });

  it('the schedule: each evening’s cost is the best by then, and a careless pair leaves a building dry', () => {
    const { city, story, text, rightPipes, optimum } = lesson('schedule');
    const costs = [0, 1, 2, 3].map((most) => best(outcomesWith(city).filter(({ days }) => days <= most))[0].cost);
    expect(optimum.days).toBe(3);
    expect(text).toContain(costs.join(' → '));
    expect(text).toContain(`${costs[0] - costs[1]}, ${costs[1] - costs[2]} and ${costs[2] - costs[3]}`);
    const safe = safeFor(city, story.schedule.activate[0]).filter((off) => !optimum.plan.includes(off));
    expect(rightPipes).toEqual([story.schedule.deactivate[0]]);
    expect(safe.length).toBeLessThan(optimum.days);
    for (const [, a, b, cost] of text.matchAll(/(\d–\d) and (\d–\d): (\d+)/g)) {
      const pair = [a, b].map((name) => pipeNamed(city, name));
      const plans = outcomesWith(city).filter(({ plan }) =>
        plan.every((pipe) => isOld(city, pipe) || pair.includes(pipe)),
      );
      expect(best(plans)[0].cost).toBe(Number(cost));
    }
    expect(city.cost[story.schedule.deactivate[0]]).toBe(Math.max(...safe.map((pipe) => city.cost[pipe])));
  });
});
