import { expect, it } from 'vitest';
import { ALONE, CUT_OFF, type PipeState } from '../../story/picture';
import { LIGHT } from './palette';
import { buildingLook, stateLook } from './look';

const SHOWN_TOGETHER: Record<string, PipeState[]> = {
  Kruskal: ['waiting', 'accepted', 'rejected', 'unexamined'],
  Prim: ['waiting', 'accepted', 'leaving', 'inside'],
  Borůvka: ['waiting', 'accepted', 'pointed', 'inside', 'looping'],
  'the walk through the trees': ['on', 'off', 'came', 'went'],
  'the search for a rescue': ['accepted', 'provisional', 'candidate', 'off'],
  'days and plans': ['on', 'off', 'filling', 'draining', 'looping'],
  'the tie rules': ['on', 'off', 'gained', 'lost'],
  'the marked pipes': ['every', 'some', 'never'],
};

it.each(Object.entries(SHOWN_TOGETHER))('in %s, states and ages differ without colour', (_, states) => {
  for (const state of states) {
    const look = stateLook(state, true, LIGHT);
    const isAlike = (other: PipeState) => {
      const { mark, width } = stateLook(other, true, LIGHT);
      return mark === look.mark && Math.max(width, look.width) < 2 * Math.min(width, look.width);
    };
    expect(states.filter(isAlike)).toEqual([state]);
    expect(stateLook(state, false, LIGHT).dash).not.toEqual(look.dash);
  }
});

it('a building in a district is filled, a lone one hollow, and a cut-off one dashed', () => {
  const shapes = [0, ALONE, CUT_OFF].map((hue) => buildingLook(hue, LIGHT));
  expect(shapes.map(({ fill, dash }) => [fill !== LIGHT.paper, Boolean(dash)])).toEqual([
    [true, false],
    [false, false],
    [false, true],
  ]);
});
