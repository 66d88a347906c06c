import { deepEqual, equal, match } from 'node:assert/strict';
import { type City, PLANT, indices } from '../city/city';
import { CUT_OFF, type Picture } from '../story/picture';
import { type Outcome, type Plan, outcomeOf } from './exhaustive';
import { allPipes, groupsOf } from './forests';
import type { Reading } from './lessons';

// Reads a plan back off a lesson's picture, so that the picture can be held to the words.

export const pipesOn = ({ city, stateOf }: Picture): number[] =>
  allPipes(city).filter((pipe) => ['on', 'accepted', 'filling', 'came', 'provisional'].includes(stateOf(pipe)));

export const outcomeIn = (picture: Picture): Outcome =>
  outcomeOf(picture.city as City, pipesOn(picture), picture.enhanced);

/** Whichever pipe of `plan` is chosen goes off, and the dry buildings and any cost are those of the reply. */
export function expectSwapsActed({ city, picture, acted, reply }: Reading, plan: Plan): void {
  for (const off of plan) {
    const after = acted(off);
    const text = reply(off)?.text ?? '';
    const swapped = allPipes(city).filter(
      (pipe) => pipe === picture.spotlight || (plan.includes(pipe) && pipe !== off),
    );
    const groups = groupsOf(city, swapped);
    deepEqual(
      pipesOn(after),
      swapped.filter((pipe) => groups[city.from[pipe]] === groups[PLANT]),
    );
    const buildings = [...indices(city.buildings)];
    const dry = buildings.filter((building) => groups[building] !== groups[PLANT]);
    deepEqual(
      buildings.filter((building) => after.hueOf(building) === CUT_OFF),
      dry,
    );
    equal(text.includes('no water'), dry.length > 0);
    for (const building of dry) match(text, new RegExp(`reaches.*${building + 1}`));
    const cost = /(?:plan costs|rises to|from \d+ to) (\d+)/.exec(text)?.[1];
    if (cost) equal(Number(cost), outcomeIn(after).cost);
  }
}
