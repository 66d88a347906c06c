import { expect, it } from 'vitest';
import { type City, NONE, indices, isOld } from '../../../city/city';
import { cityFrom } from '../../../city/examples';
import { ALONE, type Picture } from '../../../story/picture';
import { chainOf } from '../../../story/unionFind';
import { allOutcomes, best, outcomesWith } from '../../../testing/exhaustive';
import { allPipes } from '../../../testing/forests';
import { answersTo, readPassage, solutionOf } from '../../../testing/lessons';
import { outlineOf } from '../lesson';
import { actOut } from '../question';
import { CODE } from './code';

/** A passage after some presses. Buildings count from 1 here, as on the map. */
const read = (id: string, ...pressed: number[]) =>
  readPassage(
    'code',
    id,
    pressed.map((building) => [id, building - 1]),
  );

const parents = ({ city, unionFind }: Picture) =>
  Array.from(indices(city.buildings), (building) => unionFind.after.parentOf(building) + 1).join('');
const walks = ({ unionFind }: Picture) => unionFind.chains.map((chain) => chain.map((each) => each + 1).join(''));

it('the first new pipe is the Nth, and each answer is counted off to', () => {
  const { city, rightAnswers, acted, reply } = read('input');
  expect(rightAnswers).toEqual([city.buildings - 1]);
  for (const pipe of allPipes(city)) expect(acted(pipe).spotlight).toBe(pipe);
  expect([0, 1, 2, 3].map((pipe) => /is the (\w+) pipe/.exec(reply(pipe).text)[1])).toEqual([
    '1st',
    '2nd',
    '3rd',
    '4th',
  ]);
});

it('sorting by age first finds today’s plan', () => {
  const { city, rightLabels, acted } = read('sort');
  expect(rightLabels).toEqual(['(cost, is new, a, b)']);
  for (const pipe of allPipes(city)) expect(acted(1).stateOf(pipe) === 'on').toBe(isOld(city, pipe));
});

it('the learner makes three unions, each by its root, and may then start again', () => {
  const turns = [read('make-unions'), read('make-unions', 1), read('make-unions', 1, 5, 3)];
  expect(turns.map(({ rightAnswers }) => rightAnswers)).toEqual([[0], [2], [3]]);
  expect(turns.map(({ acted, rightAnswers }) => parents(acted(rightAnswers[0])))).toEqual(['22345', '22445', '22455']);
  expect(turns.map(({ reply, rightAnswers }) => reply(rightAnswers[0]).hasMore)).toEqual([true, true, undefined]);
  expect(parents(read('make-unions', 1, 3, 4).picture)).toBe('12345');
});

it('a building that is moved in place of its root leaves the root behind', () => {
  const third = read('make-unions', 1, 3).acted(2);
  expect([parents(third), third.hueOf(3), third.hueOf(2)]).toEqual(['22545', ALONE, third.hueOf(4)]);
  const fourth = read('union').acted(0);
  expect([parents(fourth), fourth.hueOf(1), fourth.hueOf(0)]).toEqual(['42455', ALONE, fourth.hueOf(3)]);
});

it('a find walks as far as the answer', () => {
  const find = read('find');
  expect(find.rightLabels).toEqual(['5']);
  expect([0, 1, 2].flatMap((answer) => walks(find.acted(answer)))).toEqual(['3', '34', '345']);
  const turns = [read('make-finds'), read('make-finds', 2)];
  expect(turns.flatMap(({ acted, rightAnswers }) => rightAnswers.flatMap((it) => walks(acted(it))))).toEqual([
    '12',
    '45',
  ]);
});

it('a union joins the roots, and one root rejects a pipe', () => {
  const union = read('union');
  expect(union.rightLabels).toEqual(['parent[2] = 5']);
  expect(parents(union.acted(1))).toBe('25455');
  expect(union.acted(1).stateOf(union.pipe(1, 4))).toBe('accepted');
  const { picture, pipe } = read('one-root');
  expect([walks(picture), parents(picture), picture.stateOf(pipe(2, 3))]).toEqual([['25', '345'], '25455', 'rejected']);
});

it('halving swings every second arrow, by the learner’s hand and in the replay', () => {
  const turns = [read('halve'), read('halve', 3)];
  expect(parents(turns[0].picture)).toBe('23455');
  expect(turns.map(({ rightAnswers }) => rightAnswers)).toEqual([[2], [4]]);
  expect([parents(turns[0].acted(2)), parents(turns[1].acted(4))]).toEqual(['33455', '33555']);
  expect(parents(read('halving').picture)).toBe('33555');
  expect(read('halving').words).toContain('was 4 arrows long, and is now 2');
});

it('only pipes of the cost in question are ringed, and each tree is a district of the map', () => {
  for (const spot of outlineOf(CODE)) {
    const solution = solutionOf(CODE, spot);
    for (let given = 0; given <= solution.length; given++) {
      const { city, question, picture } = readPassage('code', spot.passage.id, solution.slice(0, given));
      const acted = question
        ? answersTo(question, city).map((answer) => actOut(question, answer, picture).picture)
        : [];
      for (const { ringed, spotlight, unionFind, districtOf } of [picture, ...acted]) {
        const tied = ringed?.name === 'tied' ? allPipes(city).filter(ringed.has) : [];
        expect(tied.filter((pipe) => spotlight === NONE || city.cost[pipe] !== city.cost[spotlight])).toEqual([]);
        if (!unionFind || unionFind.isMistake) continue;
        const rootOf = (building) => chainOf(unionFind.after.parentOf, building).at(-1);
        for (const a of indices(city.buildings))
          for (const b of indices(a)) expect(rootOf(a) === rootOf(b)).toBe(districtOf(a) === districtOf(b));
      }
    }
  }
});

it('the pieces come in order, and expect what exhaustive search finds', () => {
  const pieces = outlineOf(CODE).flatMap(({ passage }) => passage.piece ?? []);
  expect(pieces.map(({ stage }) => stage)).toEqual(['reading', 'find', 'kruskal', 'rescue']);
  const city = cityFrom(pieces[3].input) as City;
  const [optimum] = best(allOutcomes(city));
  expect(pieces[2].output).toBe(`${best(outcomesWith(city))[0].days}\n4 new`);
  expect(pieces[3].output).toBe(`${optimum.days}`);
  expect(read('rescue').rightAnswers).toEqual([optimum.enhanced]);
  const [weaker] = best(allOutcomes({ ...city, strength: 5 }));
  expect(read('write-rescue').words).toContain(
    `so ${optimum.days}. For a second test, change D from ${city.strength} to 5, and expect ${weaker.days}.`,
  );
});
