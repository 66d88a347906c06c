import { deepEqual, equal, ok } from 'node:assert/strict';
import { describe, expect, it } from 'vitest';
import { isOld } from '../../city/city';
import { cityFrom } from '../../city/examples';
import { inTree, kruskal } from '../../solver';
import {
  type Told,
  acceptedAhead,
  claimsOf,
  costAndDays,
  districtOf,
  forEachOf,
  loopText,
  pipesNamed,
  plainOptimum,
  sampleCities,
  swapped,
  tell,
  tellEveryWay,
  textOf,
} from '../../testing/claims';
import { isSpanningTree, least, outcomeOf, outcomesWith } from '../../testing/exhaustive';
import { allPipes } from '../../testing/forests';
import { loopOf } from '../../testing/loops';
import { frameAt } from '../timeline';

const STEPS = sampleCities(500)
  .flatMap(tellEveryWay)
  .filter(({ frame }) => frame.chapter.name === 'Kruskal');
const { whenSaid, saidJustWhen } = claimsOf(STEPS);

const PHRASES = {
  'old-first': 'old first',
  'new-first': 'new first',
  'by-building': 'by building number',
  shuffled: 'shuffled',
};

const isOldFirst = ({ rule }: Told) => rule === null || rule === 'old-first';
const tiedWith = ({ city, order, pipe }: Told) => order.filter((other) => city.cost[other] === city.cost[pipe]);
const opensTie = (it: Told) => tiedWith(it).length > 1 && tiedWith(it)[0] === it.pipe;
const isMixedTie = (it: Told) => new Set(tiedWith(it).map((pipe) => isOld(it.city, pipe))).size === 2;
const unexamined = ({ order, tree }: Told) => order.slice(order.indexOf(tree.at(-1)!) + 1);

/** The sizes of the districts at the ends of the step's pipe just before its turn, the larger first. */
function sizesAt(told: Told) {
  const { city, pipe } = told;
  const sizes = [city.from[pipe], city.to[pipe]].map((end) => districtOf(city, acceptedAhead(told, pipe), end).size);
  return sizes.sort((a, b) => b - a);
}

/** The pipe of the same cost, if any, that joined the ends of a rejected pipe. */
function rivalOf(told: Told) {
  const loop = loopOf(told.city, acceptedAhead(told, told.pipe), told.pipe);
  return tiedWith(told).findLast((pipe) => loop.includes(pipe));
}

describe('what Kruskal’s steps say is true of', () => {
  it('the start', () =>
    whenSaid(/each of the # buildings starts as a district by itself/, (it) =>
      equal(it.numbers[0], it.city.buildings),
    ));

  it('the verdict on a pipe', () => {
    const verdict = /^(Accept|Reject) @\. [\w ,]+ pipe @ \(cost #\)[\w ,]*? (would close|joins)/;
    saidJustWhen(verdict, ({ kind }) => kind === 'examine');
    whenSaid(verdict, (it) => {
      const { city, pipe, order, frame, pipes, words } = it;
      const closesLoop = loopOf(city, acceptedAhead(it, pipe), pipe).length > 0;
      deepEqual(pipes, [order[frame.index], order[frame.index]]);
      deepEqual([words[0], words[1] === 'would close'], [closesLoop ? 'Reject' : 'Accept', closesLoop]);
    });
  });

  it('why it is a pipe’s turn', () => {
    saidJustWhen(/the cheapest left/, (it) => tiedWith(it).length === 1);
    whenSaid(/the cheapest left/, ({ city, order, pipe, frame }) =>
      ok(order.slice(frame.index + 1).every((later) => city.cost[later] > city.cost[pipe])),
    );
    saidJustWhen(/first in a tie/, opensTie);
    whenSaid(/first in a tie of #/, (it) => equal(it.numbers[0], tiedWith(it).length));
    whenSaid(/next in the tie/, (it) => ok(tiedWith(it).indexOf(it.pipe) > 0));
  });

  it('the loop that a pipe would close', () =>
    whenSaid(/would close the loop ([\d–]+), because/, (it) =>
      equal(it.words[0], loopText(it.city, acceptedAhead(it, it.pipe), it.pipe)),
    ));

  it.each([
    [7, 'would close the loop 1–2–3–4–5–6–7,'],
    [8, 'would close a loop of 8 pipes,'],
  ])('a loop of %i pipes', (length, words) => {
    const path = Array.from({ length }, (_, i) => `${i + 1} ${i + 2} ${i + 1 < length ? 1 : 3}`);
    const steps = tell(cityFrom(`${length + 1} ${length + 1} 0 / ${path.join(' / ')} / 1 ${length} 2`));
    expect(steps.find(({ text }) => text.startsWith('Reject'))!.text).toContain(words);
  });

  it('the districts that merge, and those left', () => {
    whenSaid(/joins two lone buildings/, (it) => deepEqual(sizesAt(it), [1, 1]));
    whenSaid(/joins a lone building to a district/, (it) => ok(sizesAt(it)[0] > 1 && sizesAt(it)[1] === 1));
    whenSaid(/two separate districts.* have pipes already, but in different districts, of # and # buildings/, (it) => {
      deepEqual(sizesAt(it), it.numbers);
      ok(it.numbers[1] > 1);
    });
    whenSaid(/Now # districts? \w+ left/, ({ city, frame, tree, pipe, numbers: [left] }) => {
      equal(left, city.buildings - tree.indexOf(pipe) - 1);
      equal(left, new Set(Array.from({ length: city.buildings }, (_, b) => frame.picture.districtOf!(b))).size);
    });
  });

  it('the finished tree', () => {
    saidJustWhen(/The plant is alone/, ({ city }) => city.buildings === 1);
    whenSaid(
      /the # accepted pipe(?: is|s are) a minimum spanning tree, at # a month.* has # new pipes? to switch on/,
      (it) => {
        const { city, tree, numbers } = it;
        ok(isSpanningTree(city, tree));
        deepEqual(numbers, [tree.length, plainOptimum(city).cost, outcomeOf(city, tree).days]);
        if (isOldFirst(it)) equal(numbers[2], plainOptimum(city).days);
      },
    );
  });

  it('the pipes that are never examined', () => {
    saidJustWhen(/never examined/, (it) => it.kind === 'complete' && unexamined(it).length > 0);
    whenSaid(/The (?:pipe still waiting is|# pipes still waiting are) never examined/, (it) =>
      equal(it.numbers[0] ?? 1, unexamined(it).length),
    );
  });

  it('a lit pipe, which is named if it is one of those', () => {
    const lit = STEPS.filter(({ kind }) => kind === 'complete')
      .slice(0, 500)
      .flatMap((it) =>
        it.order.map((pipe) => ({ ...it, pipe, text: textOf(frameAt(it.frame.timeline, it.frame.number, pipe)) })),
      );
    const claims = claimsOf([...lit, ...STEPS.filter(({ kind }) => kind === 'complete')]);
    claims.saidJustWhen(/which is lit/, (it) => unexamined(it).includes(it.pipe));
    claims.whenSaid(
      /^The tree is complete. \w+ pipe @ \(cost #\), which is lit, is never examined/,
      ({ pipe, pipes }) => deepEqual(pipes, [pipe]),
    );
  });
});

describe('what is said of a tie is true of', () => {
  it('whether its order changes the tree', () =>
    whenSaid(/The tie is.* (Another|Any) order/, (it) => {
      const tied = tiedWith(it);
      const cheapest = least(outcomesWith(it.city), 'cost');
      const choices = new Set(cheapest.map(({ plan }) => `${plan.filter((pipe) => tied.includes(pipe))}`));
      equal(it.words[0] === 'Another', choices.size > 1);
    }));

  it('its size and its pipes, which only its first pipe tells', () => {
    saidJustWhen(/The tie is/, opensTie);
    whenSaid(/The tie is between # pipes that cost #(?:: (.*?))?\./, (it) => {
      const tied = tiedWith(it);
      deepEqual(it.numbers, [tied.length, it.city.cost[it.pipe]]);
      deepEqual(pipesNamed(it.city, it.words[0] ?? ''), tied.length <= 3 ? tied : []);
    });
  });

  it('one whose order does not matter', () => {
    saidJustWhen(/They are all/, (it) => opensTie(it) && !isMixedTie(it));
    whenSaid(/They are all (old|new), so their order changes neither the cost nor the days/, (it) => {
      const { city, order, tree, words } = it;
      const tied = tiedWith(it);
      ok(tied.every((pipe) => isOld(city, pipe) === (words[0] === 'old')));
      const reversed = Int32Array.from(order, (other) => tied.toReversed()[tied.indexOf(other)] ?? other);
      const { treeCost, newPipes } = kruskal(city, reversed);
      deepEqual([treeCost, newPipes], costAndDays(outcomeOf(city, tree)));
    });
  });

  it('old going first', () => {
    saidJustWhen(
      /Old goes first in a tie.* An old pipe is on already, while a new one takes a day/,
      (it) => opensTie(it) && isMixedTie(it) && isOldFirst(it),
    );
    whenSaid(/Old goes first|old pipe @ went first/, (it) => {
      const ages = tiedWith(it).map((pipe) => isOld(it.city, pipe));
      ok(ages.lastIndexOf(true) < ages.indexOf(false));
    });
  });

  it('an old pipe that took a new one’s place', () =>
    whenSaid(/old pipe @ went first in the tie. The cost is the same/, ({ city, pipe, tree, pipes: [old] }) => {
      const other = swapped(tree, pipe, old);
      const { cost, days } = plainOptimum(city);
      ok(isSpanningTree(city, other));
      deepEqual(costAndDays(outcomeOf(city, other)), [cost, days + 1]);
    }));

  it('a gap that needs a new pipe', () =>
    whenSaid(/leave this gap open, so a new pipe is needed/, ({ city, pipe, tree }) => {
      const standIns = allPipes(city).filter((old) => isOld(city, old) && city.cost[old] <= city.cost[pipe]);
      ok(tree.includes(pipe));
      ok(!standIns.some((old) => isSpanningTree(city, swapped(tree, old, pipe))));
    }));

  it('a new pipe that an old one kept out, and no other', () =>
    saidJustWhen(/old pipe @ went first/, (it) => {
      const rival = rivalOf(it);
      return isOldFirst(it) && rival !== undefined && isOld(it.city, rival) && !isOld(it.city, it.pipe);
    }));
});

describe('what a what-if says is true of', () => {
  it('its rule', () => {
    saidJustWhen(/In this what-if/, ({ kind, rule }) => kind === 'sort' && rule !== null);
    saidJustWhen(/The rule “.*” decides their order/, (it) => opensTie(it) && isMixedTie(it) && !isOldFirst(it));
    whenSaid(/rule “(.*?)”/, ({ rule, words }) => equal(words[0], PHRASES[rule!]));
    forEachOf(STEPS, ({ rule, frame }) => equal(frame.timeline.caveat, rule && `what if: ${PHRASES[rule]}`));
  });

  it('an old pipe that is lost to the rule', () => {
    const isKeptByOldFirst = ({ city, pipe }: Told) => isOld(city, pipe) && inTree(kruskal(city), pipe);
    saidJustWhen(/is lost/, (it) => !isOld(it.city, rivalOf(it) ?? 0) && isKeptByOldFirst(it));
    whenSaid(/new pipe @ went first in the tie.* this old pipe is lost, though keeping it would take no day/, (it) => {
      const { city, pipe, tree, pipes } = it;
      ok(!tree.includes(pipe) && acceptedAhead(it, pipe).includes(pipes[0]));
      const kept = swapped(tree, pipe, pipes[0]);
      const { cost, days } = outcomeOf(city, tree);
      ok(isSpanningTree(city, kept));
      deepEqual(costAndDays(outcomeOf(city, kept)), [cost, days - 1]);
    });
  });

  it('an old pipe that old first rejects too', () => {
    const city = cityFrom('5 7 0 / 1 3 5 / 2 4 5 / 1 4 8 / 4 5 9 / 1 2 1 / 3 4 1 / 2 3 5');
    const about = (name: string) => tell(city, 'new-first').find(({ text }) => text.startsWith(`Reject ${name}`))!.text;
    expect(about('1–3')).toMatch(/new pipe 2–3 went first in the tie.* this old pipe is lost/);
    expect(about('2–4')).toMatch(/next in the tie, .* because its ends are already connected/);
  });

  it('the days that the rule wastes', () => {
    const wasted = ({ city, tree }: Told) => outcomeOf(city, tree).days - plainOptimum(city).days;
    const isEnd = ({ city, kind, rule }: Told) => kind === 'complete' && rule !== null && city.buildings > 1;
    saidJustWhen(/as quick as putting old pipes first/, (it) => isEnd(it) && wasted(it) === 0);
    saidJustWhen(/sooner/, (it) => isEnd(it) && wasted(it) > 0);
    whenSaid(/This rule needs # new/, ({ city, tree, numbers }) => equal(numbers[0], outcomeOf(city, tree).days));
    whenSaid(/old pipes first reaches the same cost # days? sooner/, (it) => equal(it.numbers[0], wasted(it)));
  });
});
