import { expect, test } from 'vitest';
import { PLANT } from '../../city/city';
import { cityFrom } from '../../city/examples';
import { planPicture } from '../picture';
import { drain, waveFrom } from './beat';
import { timingOf } from './timing';

test('water drains from the far end of a chain back to the plant', () => {
  const chain = planPicture(cityFrom('3 2 0 / 1 2 1 / 2 3 1'));
  const wave = waveFrom(PLANT, () => true);
  const { ofPipe, ofBuilding } = timingOf(drain('question', chain, wave), { buildings: [0, 1, 2], pipes: [0, 1] });
  expect([ofPipe(1).from, ofPipe(0).from]).toEqual([2, 1]);
  expect(ofPipe(1).end).toBeLessThanOrEqual(ofPipe(0).start);
  expect(ofBuilding(2).start).toBe(0);
  expect(ofBuilding(PLANT).end).toBe(1);
});
