import { deepEqual, equal, ok } from 'node:assert/strict';
import { describe, expect, it } from 'vitest';
import { isOld } from '../city/city';
import { cityFrom } from '../city/examples';
import { gapsOf } from '../city/plan';
import { type Told, claimsOf, districtOf, sampleCities, tell, tellEveryWay } from '../testing/claims';
import { pipeCost } from '../testing/exhaustive';
import { allPipes } from '../testing/forests';
import { describeBuilding, describePipe } from './details';
import { planPicture } from './picture';

const STEPS = sampleCities(100).flatMap((city, i) => (i < 15 ? tellEveryWay(city) : tell(city)));

describe('a pipe’s details', () => {
  const { whenSaid, saidJustWhen } = claimsOf(
    STEPS.flatMap((it) => it.order.map((pipe) => ({ ...it, pipe, text: describePipe(it.frame.picture, pipe) }))),
  );

  it('give its name, age and cost', () => {
    saidJustWhen(/^Pipe @: (old|new), cost #, /, () => true);
    whenSaid(/^Pipe @: (old|new), cost #/, ({ city, pipe, pipes, words, numbers }) =>
      ok(pipes[0] === pipe && (words[0] === 'old') === isOld(city, pipe) && numbers[0] === city.cost[pipe]),
    );
  });

  it('give its cost with the enhancer, if it wears it', () => {
    saidJustWhen(/enhanced to #,/, ({ frame, pipe }) => pipe === frame.picture.enhanced);
    whenSaid(/enhanced to #,/, ({ city, pipe, numbers }) => equal(numbers[0], pipeCost(city, pipe, pipe)));
  });

  it('say what Kruskal has made of it', () =>
    whenSaid(/, (waiting|accepted|rejected|never examined)$/, ({ kind, frame, order, tree, pipe, words }) => {
      const turns = { sort: 0, examine: frame.index + 1 }[kind];
      const verdict = tree.includes(pipe) ? 'accepted' : 'rejected';
      const pending = turns === undefined ? 'never examined' : 'waiting';
      equal(words[0], order.indexOf(pipe) < (turns ?? order.indexOf(tree.at(-1)!) + 1) ? verdict : pending);
    }));

  it('say whether it is on today, and which way a day switches it', () => {
    whenSaid(/, (on|off)$/, ({ city, kind, pipe, words }) =>
      ok(kind !== 'today' || isOld(city, pipe) === (words[0] === 'on')),
    );
    whenSaid(/, goes (on|off)$/, ({ city, pipe, words }) => equal(words[0], isOld(city, pipe) ? 'off' : 'on'));
  });
});

describe('a building’s details', () => {
  const { whenSaid, saidJustWhen } = claimsOf(
    STEPS.flatMap((it) => {
      const texts = Array.from({ length: it.city.buildings }, (_, b) => describeBuilding(it.frame.picture, b));
      return texts.map((text, building) => ({ ...it, building, text, texts }));
    }),
  );
  const districtAt = ({ city, frame, building }: Told & { building: number }) => {
    const linking = allPipes(city).filter((pipe) => frame.picture.stateOf(pipe) === 'accepted');
    return districtOf(city, linking, building);
  };

  it('give its number, and point out the plant', () => {
    whenSaid(/^Building #/, ({ building, numbers }) => equal(numbers[0], building + 1));
    saidJustWhen(/, the plant/, ({ building }) => building === 0);
  });

  it('name its district after one building, the same for all who share it', () => {
    saidJustWhen(/district/, ({ frame }) => frame.picture.districtOf !== null);
    whenSaid(/a district by itself/, (it) => equal(districtAt(it).size, 1));
    whenSaid(/(in the district of building \d+)$/, (it) => {
      const district = districtAt(it);
      ok(district.size > 1 && district.has(Number(it.text.split(' ').at(-1)) - 1));
      deepEqual(new Set([...it.texts.keys()].filter((other) => it.texts[other].endsWith(it.words[0]))), district);
    });
  });

  it('say when it has no water', () => {
    const city = cityFrom('4 3 0 / 1 2 1 / 2 3 1 / 3 1 1');
    expect([0, 2, 3].map((building) => describeBuilding(planPicture(city, gapsOf(city)), building))).toEqual([
      'Building 1, the plant',
      'Building 3',
      'Building 4: cut off from the plant',
    ]);
  });
});
