import { deepEqual, equal, ok } from 'node:assert/strict';
import { describe, it } from 'vitest';
import { isOld } from '../../city/city';
import { MAX_COST } from '../../city/limits';
import {
  type Told,
  claimsOf,
  costAndDays,
  loopText,
  optimum,
  optimumWith,
  plainOptimum,
  sampleCities,
  swapped,
  tell,
  todaysPlan,
} from '../../testing/claims';
import { outcomeOf, pipeCost } from '../../testing/exhaustive';
import { loopOf } from '../../testing/loops';

const STEPS = sampleCities(2000)
  .flatMap((city) => tell(city))
  .filter(({ frame }) => frame.chapter.name === 'Enhancer');
const { whenSaid, saidJustWhen } = claimsOf(STEPS);

const dearestCost = ({ city, tree }: Told) => Math.max(...tree.map((pipe) => city.cost[pipe]));
const isDearestNew = (it: Told, pipe: number) => !isOld(it.city, pipe) && it.city.cost[pipe] === dearestCost(it);
const hasRescue = ({ city }: Told) => optimum(city).days < plainOptimum(city).days;

describe('what the enhancer’s steps say is true of', () => {
  it('a city with no use for it', () => {
    saidJustWhen(/no pipe to fit it to/, ({ city }) => city.buildings === 1);
    saidJustWhen(/D is 0/, ({ city }) => city.buildings > 1 && city.strength === 0);
    whenSaid(/cheapest plan stays at # a month/, ({ city, numbers }) => equal(numbers[0], optimum(city).cost));
  });

  it('D', () => {
    for (const pattern of [/takes up to D = # off/, /and cost at most D = #/, /takes off only D = #/]) {
      whenSaid(pattern, ({ city, numbers }) => equal(numbers[0], city.strength));
    }
  });

  it('the dearest pipe, and the largest saving', () =>
    whenSaid(/Enhancing \w+ pipe @ \(cost #\) saves #, and no choice saves more.* highest cost/, (it) => {
      const { city, tree, pipes, numbers } = it;
      deepEqual([pipes[0], it.pipe], [tree.at(-1), tree.at(-1)]);
      deepEqual(numbers, [dearestCost(it), plainOptimum(city).cost - optimum(city).cost]);
      equal(outcomeOf(city, tree, pipes[0]).cost, optimum(city).cost);
    }));

  it('the search for a rescue', () => {
    whenSaid(/replaces? a new one of cost #.* A pipe with the tree’s highest cost is new, so it takes a day/, (it) => {
      ok(!isOld(it.city, it.tree.at(-1)!));
      equal(it.numbers[0], dearestCost(it));
    });
    whenSaid(/The map shows the districts that are left without the tree’s new pipes of cost #/, (it) => {
      const { city, tree, frame, numbers } = it;
      const before = tree.filter((pipe) => !isDearestNew(it, pipe));
      const isWithin = (pipe: number) =>
        frame.picture.districtOf!(city.from[pipe]) === frame.picture.districtOf!(city.to[pipe]);
      equal(numbers[0], dearestCost(it));
      deepEqual(tree.filter(isWithin), before);
    });
    whenSaid(
      /No: old pipe @ \(cost #\) would save a day if it were free.* No cheaper old pipe could replace a new one of cost #/,
      (it) => {
        const { city, tree, pipes, numbers } = it;
        const able = todaysPlan(city).filter((old) => loopOf(city, tree, old).some((pipe) => isDearestNew(it, pipe)));
        ok(able.includes(pipes[0]) && numbers[0] > city.strength);
        deepEqual(numbers, [Math.min(...able.map((old) => city.cost[old])), dearestCost(it)]);
        equal(optimumWith({ ...city, strength: numbers[0] }, pipes[0]).days, optimum(city).days - 1);
      },
    );
  });

  it('a candidate and its loop', () => {
    saidJustWhen(/would be free/, ({ kind }) => kind === 'candidate');
    whenSaid(/@.*? Old pipe @ \(cost #\) would be free.* It closes the loop ([\d–]+)[,.]/, (it) => {
      const { city, tree, pipe, pipes, words } = it;
      deepEqual([...pipes, pipeCost(city, pipe, pipe)], [pipe, pipe, 0]);
      equal(words[0], loopText(city, tree, pipe));
    });
  });

  it('a rescue', () =>
    whenSaid(/^Rescue.* joins two districts, so it can replace new pipe @ \(cost #\).* is on that loop/, (it) => {
      const { city, pipe, tree, pipes } = it;
      ok(loopOf(city, tree, pipe).includes(pipes[0]));
      deepEqual(costAndDays(outcomeOf(city, swapped(tree, pipe, pipes[0]), pipe)), costAndDays(optimum(city)));
      equal(optimum(city).days, plainOptimum(city).days - 1);
    }));

  it('a pipe that is no rescue', () =>
    whenSaid(/^@ is no rescue.* inside one district, so it cannot replace a new pipe of cost #/, (it) => {
      const { city, pipe, tree, numbers } = it;
      const { cost, days } = optimumWith(city, pipe);
      ok(cost > optimum(city).cost || days >= plainOptimum(city).days);
      equal(numbers[0], dearestCost(it));
      ok(!loopOf(city, tree, pipe).some((other) => isDearestNew(it, other)));
    }));

  it('the pipes that it could replace', () =>
    whenSaid(/Replacing a cheaper pipe saves less money, and replacing an old one saves no day/, (it) => {
      const { city, pipe, tree } = it;
      for (const other of loopOf(city, tree, pipe)) {
        const { cost, days } = outcomeOf(city, swapped(tree, pipe, other), pipe);
        ok(isOld(city, other) ? days === plainOptimum(city).days : cost > optimum(city).cost);
      }
    }));

  it('the enhanced pipe', () =>
    whenSaid(
      /^Enhance @.* cuts this pipe’s cost from # to #, which gives the cheapest plan there is, at # a month/,
      (it) => {
        const { city, pipe, pipes, numbers } = it;
        deepEqual([pipes[0], it.frame.picture.enhanced], [pipe, pipe]);
        deepEqual(numbers, [city.cost[pipe], pipeCost(city, pipe, pipe), optimum(city).cost]);
        deepEqual(costAndDays(optimumWith(city, pipe)), costAndDays(optimum(city)));
      },
    ));

  it('the day that a rescue saves', () => {
    saidJustWhen(/makes this old pipe free/, (it) => it.kind === 'fitted' && hasRescue(it));
    whenSaid(/this old pipe free, so it replaces new pipe @ and the work takes # days?, not #/, (it) => {
      const { city, pipe, tree, frame, pipes, numbers } = it;
      equal(pipeCost(city, pipe, pipe), 0);
      ok(isOld(city, pipe) && tree.includes(pipes[0]) && frame.picture.stateOf(pipes[0]) === 'off');
      deepEqual(numbers, [optimum(city).days, plainOptimum(city).days]);
    });
  });

  it('the D that a rescue would take', () =>
    whenSaid(/No day can be saved. A rescue would need D = #, enough to make old pipe @ free/, (it) => {
      const { city, pipes, numbers } = it;
      const { days } = optimum(city);
      const [short, enough] = [numbers[0] - 1, numbers[0]].map((strength) => ({ ...city, strength }));
      deepEqual([optimum(short).days, optimum(enough).days], [days, days - 1]);
      equal(city.cost[pipes[0]], enough.strength);
      deepEqual(costAndDays(optimumWith(enough, pipes[0])), costAndDays(optimum(enough)));
    }));

  it('a dearest pipe that is old', () =>
    whenSaid(/This pipe is old, so keeping it takes no day/, ({ city, pipe, tree }) => {
      ok(isOld(city, pipe) && pipe === tree.at(-1));
      equal(optimum({ ...city, strength: MAX_COST }).days, plainOptimum(city).days);
    }));
});
