import { deepEqual, equal } from 'node:assert/strict';
import { describe, expect, it } from 'vitest';
import { isOld } from '../../city/city';
import { cityFrom } from '../../city/examples';
import { gapsOf } from '../../city/plan';
import { claimsOf, sampleCities, tell, tellEveryWay, todaysPlan } from '../../testing/claims';
import { outcomeOf } from '../../testing/exhaustive';
import { explainUnfinished } from './todayWords';

const STEPS = sampleCities(1500).flatMap((city, i) => (i < 150 ? tellEveryWay(city) : tell(city)));
const { whenSaid, saidJustWhen } = claimsOf(STEPS);

describe('every step, in a what-if too,', () => {
  it('has whole sentences whose counts agree', () => {
    const broken = /undefined|NaN|null|false|Infinity| {2}|-\d|\b1 (\w+ )?(pipe|day|building|district|swap)s|[^.?]$/;
    const disagreeing = /(?<![\d–])([02-9] (old |new )?(pipe|day|building|district|swap)\b)|\b1 pipe are|pipes is/;
    expect(STEPS.map(({ text }) => text).filter((text) => broken.test(text) || disagreeing.test(text))).toEqual([]);
  });

  it('gives a pipe its own age and cost', () => {
    whenSaid(/([Oo]ld|[Nn]ew) pipe @/, ({ city, words, pipes }) =>
      equal(words[0].toLowerCase(), isOld(city, pipes[0]) ? 'old' : 'new'),
    );
    whenSaid(/@ \(cost #\)/, ({ city, pipes, numbers }) => equal(numbers[0], city.cost[pipes[0]]));
  });
});

describe('what the first step says is true of', () => {
  it('today’s plan', () => {
    saidJustWhen(/^Today’s plan/, ({ city, kind }) => kind === 'today' && city.buildings > 1);
    whenSaid(/old pipe(?: \(solid\) costs|s \(solid\) total) # a month/, ({ city, numbers }) =>
      deepEqual(numbers, [outcomeOf(city, todaysPlan(city)).cost]),
    );
  });

  it('a plant on its own', () =>
    saidJustWhen(/one building with no pipes, so its plan costs 0 /, (it) => it.kind === 'today' && !it.order.length));

  it.each([
    ['4 3 0 / 1 2 1 / 2 3 1 / 3 1 1', 3, 'Building 4 is cut off from the plant. Pipe 3–1 closes a loop.'],
    ['4 2 0 / 1 2 1 / 3 4 1', 2, 'Buildings 3 and 4 are cut off from the plant.'],
    ['4 5 0 / 1 2 1 / 2 3 1 / 3 4 1 / 1 3 1 / 1 4 1', 5, 'Pipes 1–3 and 1–4 each close a loop.'],
  ])('the unfinished city %s', (text, oldPipes, gaps) => {
    const city = { ...cityFrom(text), oldPipes };
    expect(explainUnfinished(city, gapsOf(city))).toEqual({
      title: 'Not a plan yet',
      paragraphs: [gaps, expect.stringMatching(/^The old pipes \(solid\) must connect every building/)],
    });
  });
});
