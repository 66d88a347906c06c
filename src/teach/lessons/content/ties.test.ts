import { equal, ok } from 'node:assert/strict';
import { expect, it } from 'vitest';
import { type City, isOld } from '../../../city/city';
import { pipeName } from '../../../city/words';
import { inTree, kruskal, tieOrder } from '../../../solver';
import { sampleCities } from '../../../testing/claims';
import { best, least, outcomeOf, outcomesWith } from '../../../testing/exhaustive';
import { allPipes } from '../../../testing/forests';
import { readPassage } from '../../../testing/lessons';
import { loopOf } from '../../../testing/loops';
import { expectSwapsActed, outcomeIn, pipesOn } from '../../../testing/plans';

const read = (id: string) => readPassage('ties', id);

it('two cheapest trees differ by a day, and the words count what the map shows', () => {
  const cheapest = least(outcomesWith(read('choose').city as City), 'cost');
  const passages = [read('old-first'), read('new-first')];
  expect(passages.map(({ picture }) => outcomeIn(picture))).toEqual(cheapest);
  expect(cheapest.map(({ days }) => days)).toEqual([1, 2]);
  passages.forEach(({ words, picture, city }, place) => {
    const { cost, days } = cheapest[place];
    expect(words).toMatch(new RegExp(`costs ${cost}.*takes ${days} day`));
    expect(allPipes(city).filter(picture.ringed.has)).toHaveLength(days);
  });
});

it('the pipe that is put first finishes the tree, and the other is rejected', () => {
  const { pipe, rightAnswers, acted, picture } = read('choose');
  const tied = [pipe(2, 3), pipe(1, 4)];
  expect(rightAnswers).toEqual([pipe(2, 3)]);
  expect(tied.map(picture.stateOf)).toEqual(['waiting', 'waiting']);
  expect(tied.map(acted(tied[0]).stateOf)).toEqual(['accepted', 'rejected']);
  expect(tied.map(acted(tied[1]).stateOf)).toEqual(['rejected', 'accepted']);
  expect(allPipes(picture.city).filter(acted(pipe(1, 2)).ringed.has)).toEqual(tied);
});

it('sorting (cost, a, b) takes the new pipe, and a day too many', () => {
  const { city, rightAnswers, acted } = read('three-numbers');
  const sorted = kruskal(city, tieOrder(city, 'by-building'));
  expect(rightAnswers.map((pipe) => pipesOn(acted(pipe)))).toEqual([allPipes(city).filter((it) => inTree(sorted, it))]);
  expect(sorted.newPipes).toBe(best(outcomesWith(city as City))[0].days + 1);
});

it('the learner’s two swaps turn another cheapest plan into Kruskal’s tree', () => {
  const rival = read('rival');
  const [tree] = best(outcomesWith(rival.city as City));
  let outcome = outcomeIn(rival.picture);
  expect(outcome).toMatchObject({ cost: tree.cost, days: 2 });
  expect(rival.words).toContain(`at ${tree.cost}, and takes 2 days`);
  expect(allPipes(rival.city).filter(rival.picture.ringed.has)).toEqual(tree.plan);
  for (const passage of [read('first-trade'), read('second-trade')]) {
    const { run, picture, rightAnswers, acted, reply } = passage;
    expectSwapsActed(passage, outcome.plan);
    expect(picture.spotlight).toBe(run.trace.order.find((it) => tree.plan.includes(it) && !outcome.plan.includes(it)));
    expect(rightAnswers).toHaveLength(1);
    outcome = outcomeIn(acted(rightAnswers[0]));
    expect(outcome.cost).toBe(tree.cost);
    expect(reply(rightAnswers[0]).text).toContain(`${outcome.days} day`);
  }
  expect(outcome).toEqual(tree);
});

it('the order that is listed is Kruskal’s, and the map marks the learner’s two swaps', () => {
  const { city, run, code, picture } = read('never-slower');
  const marked = [...run.trace.order].filter((pipe) => ['filling', 'draining'].includes(picture.stateOf(pipe)));
  expect(code.match(/\d–\d/g)).toEqual(marked.map((pipe) => pipeName(city, pipe)));
  const trades = [read('first-trade'), read('second-trade')];
  expect(trades.flatMap((trade) => [trade.picture.spotlight, ...trade.rightAnswers])).toEqual(marked);
  expect(marked.map(picture.stateOf)).toEqual(['filling', 'draining', 'filling', 'draining']);
});

it('from any cheapest plan, the pipe that goes off ties with the one that goes on, and is later in the order', () => {
  expect(read('never-slower').rightLabels).toEqual(['New on, old off']);
  let swaps = 0;
  for (const city of sampleCities(300)) {
    const trace = kruskal(city);
    const order = [...trace.order];
    for (let { plan } of least(outcomesWith(city), 'cost')) {
      for (const on of order.filter((pipe) => inTree(trace, pipe))) {
        if (plan.includes(on)) continue;
        const off = loopOf(city, [...plan], on).find((pipe) => !inTree(trace, pipe));
        equal(city.cost[off], city.cost[on]);
        ok(order.indexOf(off) > order.indexOf(on) && (isOld(city, on) || !isOld(city, off)));
        plan = plan.with(plan.indexOf(off), on);
        swaps++;
      }
      equal(outcomeOf(city, plan).days, trace.newPipes);
    }
  }
  expect(swaps).toBeGreaterThan(100);
});
