import { deepEqual, equal, match, ok } from 'node:assert/strict';
import { describe, it } from 'vitest';
import { NONE, isOld } from '../../city/city';
import { cityFrom } from '../../city/examples';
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
import { isSpanningTree, outcomeOf, pipeCost } from '../../testing/exhaustive';
import { allPipes } from '../../testing/forests';

const STEPS = sampleCities(800)
  .flatMap((city) => tell(city))
  .filter(({ frame }) => frame.chapter.name === 'Days');
const { whenSaid, saidJustWhen } = claimsOf(STEPS);

const enhancedIn = ({ frame }: Told) => frame.picture.enhanced;
const planBefore = ({ city, frame }: Told) =>
  allPipes(city).filter((pipe) => ['on', 'draining'].includes(frame.picture.stateOf(pipe)));
const todaysCost = ({ city }: Told, enhanced?: number) => outcomeOf(city, todaysPlan(city), enhanced).cost;

describe('what the days say is true of', () => {
  it('the work to do', () => {
    whenSaid(/^# swaps? to make. The cheapest plan has # new pipes?, .* takes # day/, ({ city, numbers }) =>
      deepEqual(numbers, Array(3).fill(optimum(city).days)),
    );
    saidJustWhen(/largest saving goes first/, ({ city, kind }) => kind === 'compare' && optimum(city).days > 1);
  });

  it('the order of the days, which is the best only with the enhancer where it is', () => {
    whenSaid(/first\. (?:With the enhancer fixed on pipe @, no|No) other swaps reach a lower cost/, (it) => {
      const enhanced = it.pipes[0] ?? NONE;
      equal(enhanced === NONE, it.city.strength === 0);
      for (const swap of tell(it.city).filter(({ kind }) => kind === 'swap')) {
        const plan = allPipes(it.city).filter((pipe) => ['on', 'filling'].includes(swap.frame.picture.stateOf(pipe)));
        equal(outcomeOf(it.city, plan, enhanced).cost, optimumWith(it.city, enhanced, swap.frame.index + 1).cost);
      }
    });
  });

  it('a city that would stop early more cheaply with the enhancer elsewhere', () => {
    const city = cityFrom('6 9 3 / 1 2 3 / 2 3 6 / 3 4 2 / 4 5 6 / 5 6 1 / 1 3 2 / 2 4 2 / 3 6 4 / 1 5 4');
    const about = (kind: string) => tell(city).find((it) => it.kind === kind)!.text;
    equal(Math.min(...allPipes(city).map((pipe) => optimumWith(city, pipe, 1).cost)), 11);
    match(about('swap'), /to 13 a month/);
    match(about('compare'), /With the enhancer fixed on pipe/);
  });

  it('an enhancer that is fitted at once', () => {
    saidJustWhen(/fitted at once/, (it) => it.kind === 'compare' && todaysCost(it, enhancedIn(it)) < todaysCost(it));
    whenSaid(/brings today’s # down to #/, (it) =>
      deepEqual(it.numbers, [todaysCost(it), todaysCost(it, enhancedIn(it))]),
    );
  });

  it('each day’s swap', () => {
    const swap = /New pipe @ goes on .* so old pipe @ on that loop can go off.* round the loop ([\d–]+),.* to # a/;
    saidJustWhen(swap, ({ kind }) => kind === 'swap');
    whenSaid(swap, (it) => {
      const { city, frame, pipes, words, numbers } = it;
      const after = swapped(planBefore(it), pipes[0], pipes[1]);
      deepEqual(pipes.map(frame.picture.stateOf), ['filling', 'draining']);
      ok(!isOld(city, pipes[0]) && isOld(city, pipes[1]) && isSpanningTree(city, after));
      equal(words[0], loopText(city, planBefore(it), pipes[0]));
      equal(numbers[0], outcomeOf(city, after, enhancedIn(it)).cost);
    });
  });

  it('what a swap’s pipes cost', () => {
    whenSaid(/pays for @ .* in place of @/, ({ frame, pipes }) =>
      deepEqual(pipes.map(frame.picture.stateOf), ['filling', 'draining']),
    );
    saidJustWhen(/with the enhancer\)/, (it) => it.kind === 'swap' && it.pipe === enhancedIn(it));
    whenSaid(/@ \(cost #( with the enhancer)?\)/, (it) => {
      const [pipe] = it.pipes;
      deepEqual(
        [it.numbers[0], it.words.length > 0],
        [pipeCost(it.city, pipe, enhancedIn(it)), pipe === enhancedIn(it)],
      );
    });
  });

  it('each day’s saving, which no other days could beat', () =>
    whenSaid(/^Day # of #.*saving # a month.*falls from # to #/, (it) => {
      const day = it.frame.index + 1;
      const [from, to] = [day - 1, day].map((most) => optimumWith(it.city, enhancedIn(it), most).cost);
      deepEqual(it.numbers, [day, optimum(it.city).days, from - to, from, to]);
      ok(from > to);
    }));

  it('the summary', () => {
    whenSaid(/^Done in # days?\..*? # a month/, ({ city, numbers }) =>
      deepEqual(numbers.toReversed(), costAndDays(optimum(city))),
    );
    saidJustWhen(/a cheapest plan already/, ({ city }) => optimum(city).days === 0);
    whenSaid(/has gone from # to/, (it) => equal(it.numbers[0], todaysCost(it)));
  });

  it('where the days came from', () => {
    const saved = ({ city }: Told) => plainOptimum(city).days - optimum(city).days;
    saidJustWhen(/the rescue saves one of those days/, (it) => it.kind === 'summary' && saved(it) === 1);
    saidJustWhen(/the tree needs/, (it) => it.kind === 'summary' && saved(it) === 0 && optimum(it.city).days > 0);
    for (const pattern of [
      /Kruskal’s tree has # new pipe/,
      /old pipes first in every tie, the tree needs # new pipe/,
    ]) {
      whenSaid(pattern, ({ city, numbers }) => equal(numbers[0], plainOptimum(city).days));
    }
  });

  it('where the enhancer ends up', () => {
    saidJustWhen(/enhancer is on/, ({ city, kind }) => kind === 'summary' && city.strength > 0 && city.buildings > 1);
    whenSaid(/The enhancer is on pipe @/, (it) =>
      deepEqual(costAndDays(outcomeOf(it.city, planBefore(it), it.pipes[0])), costAndDays(optimum(it.city))),
    );
  });
});
