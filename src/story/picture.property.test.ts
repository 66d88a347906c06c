import { equal, ok } from 'node:assert/strict';
import { expect, test } from 'vitest';
import { cityFrom } from '../city/examples';
import { kruskal, tieOrder } from '../solver';
import { allPipes } from '../testing/forests';
import { factsOf, sampleFrames } from '../testing/timelines';
import { trueTimeline } from './chapters';
import { solved } from './story';
import { frameAt, stepNumber } from './timeline';
import { changePicture } from './treePictures';

test('an examined pipe has a ring on each other pipe of its cost, and on no more', () => {
  const examined = sampleFrames(60).filter(({ steps }) => steps.kind === 'examine');
  ok(examined.some(({ picture }) => picture.ringed));
  for (const { picture } of examined) {
    const { city, spotlight, ringed } = picture;
    for (const pipe of allPipes(city)) {
      equal(ringed?.has(pipe) ?? false, pipe !== spotlight && city.cost[pipe] === city.cost[spotlight]);
    }
  }
});

test('an old pipe that costs exactly D is shown as a candidate for a rescue, and one that costs more is not', () => {
  const timeline = trueTimeline(solved(cityFrom('4 6 5 / 1 2 5 / 2 3 6 / 3 4 7 / 1 3 2 / 2 4 3 / 1 4 1')));
  const { stateOf } = frameAt(timeline, stepNumber(timeline, 'search')).picture;
  expect([stateOf(0), stateOf(1)]).toEqual(['candidate', 'off']);
});

test('another tie rule’s tree is marked where it gains and loses a pipe', () => {
  const city = cityFrom('4 5 0 / 1 2 1 / 2 3 5 / 3 4 1 / 1 3 5 / 1 4 9');
  const oldFirst = kruskal(city).verdict;
  const newFirst = kruskal(city, tieOrder(city, 'new-first')).verdict;
  const { states } = factsOf(changePicture(city, oldFirst, newFirst, ['gained', 'lost']));
  expect(states).toEqual(['on', 'lost', 'on', 'gained', 'off']);
});
