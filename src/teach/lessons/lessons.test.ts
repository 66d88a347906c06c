import { describe, expect, it } from 'vitest';
import { type City, NONE, isOld, pipeBetween } from '../../city/city';
import { cityFrom } from '../../city/examples';
import { pipeName } from '../../city/words';
import { dearestPipe, decide, kruskal, tieOrder } from '../../solver';
import { trueTimeline } from '../../story/chapters';
import { storyOf } from '../../story/story';
import { frameAt, stepCount } from '../../story/timeline';
import { allOutcomes, best, isSpanningTree, least, outcomesWith } from '../../testing/exhaustive';
import { LESSONS } from '.';
import { type Part, lookups } from './lesson';

function read(part: Part) {
  const city = cityFrom(part.city.text);
  const story = storyOf(city, decide(city));
  const passages = part.passages(story);
  const question = passages.find((passage) => passage.question)?.question;
  const pipes = [...city.cost.keys()];
  const replies = !question
    ? []
    : question.kind === 'pipe'
      ? pipes.map(question.judge)
      : question.answers.map(([, reply]) => reply);
  return {
    ...lookups(story),
    city,
    story,
    passages,
    pipes,
    replies,
    text: [...passages.flatMap((passage) => passage.text), question?.prompt].join(' '),
    rightPipes: pipes.filter((pipe) => replies[pipe]?.tone === 'good'),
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

it('the lessons keep their links', () => {
  expect(LESSONS.map(({ id }) => id)).toEqual(['plans', 'kruskal', 'ties', 'enhancer', 'rescue', 'schedule']);
});

describe.each(LESSONS)('$title', ({ parts }) => {
  it('has one question, with a right answer and a wrong one', () => {
    const tones = parts.flatMap((part) => read(part).replies.map(({ tone }) => tone));
    expect(parts.flatMap((part) => read(part).passages.filter(({ question }) => question))).toHaveLength(1);
    expect(new Set(tones)).toEqual(new Set(['good', 'bad']));
  });

  it('places every building, goes forward in steps, and names only real pipes at their real costs', () => {
    for (const part of parts) {
      const { city, story, passages, text, replies } = read(part);
      expect(part.city.positions).toHaveLength(2 * city.buildings);
      const steps = [0, ...passages.map(({ step }) => step), stepCount(trueTimeline(story)) - 1];
      expect(steps).toEqual(steps.toSorted((a, b) => a - b));
      const words = [text, ...replies.map((reply) => reply.text)].join(' ');
      expect(words).not.toMatch(/undefined|NaN/);
      for (const [name, a, b, cost] of words.matchAll(/(\d+)–(\d+)(?: \(cost (\d+)\))?/g)) {
        const pipe = pipeBetween(city, Number(a) - 1, Number(b) - 1);
        expect(pipe, name).not.toBe(NONE);
        if (cost) expect(city.cost[pipe], name).toBe(Number(cost));
      }
    }
  });
});

describe('exhaustive search bears out', () => {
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
    expect(text).toMatch(/costs 12.*costs 11.*costs 10.*2 days/);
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
    expect(text).toMatch(new RegExp(`says ${tree.days - 1} day.*answer is ${optimum.days} days`));
  });

  it('the schedule: each evening’s cost is the best by then, and a careless pair leaves a building dry', () => {
    const { city, story, text, rightPipes, optimum } = lesson('schedule');
    const costs = [0, 1, 2, 3].map((most) => best(outcomesWith(city).filter(({ days }) => days <= most))[0].cost);
    expect(optimum.days).toBe(3);
    expect(text).toContain(costs.join(' → '));
    expect(text).toContain(`${costs[0] - costs[1]}, ${costs[1] - costs[2]} and ${costs[2] - costs[3]}`);
    expect(rightPipes).toEqual(safeFor(city, story.schedule.activate[0]).filter((off) => !optimum.plan.includes(off)));
    expect(rightPipes.length).toBeLessThan(optimum.days);
    expect(city.cost[story.schedule.deactivate[0]]).toBe(Math.max(...rightPipes.map((pipe) => city.cost[pipe])));
  });
});
