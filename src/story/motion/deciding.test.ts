import { expect, test } from 'vitest';
import { cityFrom } from '../../city/examples';
import { planPicture } from '../picture';
import { inTwoColours } from './deciding';

test('two districts that happen to share a colour are told apart before a pipe joins them', () => {
  const sameColour = {
    ...planPicture(cityFrom('4 3 0 / 1 2 1 / 2 3 9 / 3 4 1')),
    spotlight: 1,
    districtOf: (building: number) => (building < 2 ? 0 : 2),
    hueOf: () => 3,
  };
  const hues = [0, 1, 2, 3].map(inTwoColours(sameColour, 1, 3).hueOf);
  expect(hues.slice(0, 2)).toEqual([3, 3]);
  expect(hues[2]).not.toBe(3);
  expect(hues[3]).toBe(hues[2]);
});
