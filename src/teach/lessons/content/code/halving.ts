import { compose } from '../../../../city/examples';
import { writeCity } from '../../../../city/write';
import type { Run } from '../../../../story/run';
import { type ParentOf, chainOf } from '../../../../story/unionFind';
import { right, wrong } from '../../../feedback';
import { cityPart, lookups } from '../../lesson';
import { animatedBy } from '../../shared/motion';
import {
  type Press,
  forestBeats,
  forestPicture,
  parentsBefore,
  parentsText,
  pointed,
  pressesInTurn,
  rootIn,
} from './forest';

/** Each union puts the chain so far under one more building. */
const CHAIN = compose('5 4 0 / 1 2 1 / 2 3 2 / 3 4 3 / 4 5 4', '0 170, 90 0, 180 170, 270 0, 360 170');

const halvedAt = (parentOf: ParentOf, building: number): ParentOf =>
  pointed(parentOf, building, parentOf(parentOf(building)));

/** One iteration of find's loop, starting at building `at`. */
function halvingPress(run: Run, parentOf: ParentOf, at: number): Press {
  const picture = forestPicture(run, run.trace.examined, parentOf);
  const { before } = picture.unionFind;
  const parent = parentOf(at);
  const grandparent = parentOf(parent);
  const then = parentOf(grandparent) === grandparent ? 'That is the root.' : 'Where next?';
  return {
    picture: {
      ...picture,
      hasHalo: (building) => building === at,
      unionFind: { ...picture.unionFind, chains: [[at]] },
    },
    judge: (building) =>
      building === grandparent
        ? right(`${at + 1} points at ${building + 1}, and find moves to ${building + 1}. ${then}`)
        : wrong(`The find is on ${at + 1}, whose parent is ${parent + 1}. Press the parent of ${parent + 1}.`),
    act(building) {
      const after = { ...before, parentOf: pointed(parentOf, at, building) };
      if (building === grandparent) return forestBeats(picture, { after, chains: [[at, parent, grandparent]] });
      const isAbove = chainOf(parentOf, parent).slice(1).includes(building);
      return forestBeats(picture, { chains: [[at]], ...(isAbove && { after, isMistake: true }) });
    },
  };
}

export const HALVING = cityPart(CHAIN, (story, given) => {
  const step = lookups(story).step('complete');
  const chain = parentsBefore(story, story.trace.examined);
  const once = halvedAt(chain, 0);
  const twice = halvedAt(once, once(0));
  const tall = forestPicture(story, story.trace.examined);
  const wholeFind = forestBeats(tall, {
    chains: [chainOf(chain, 0)],
    after: { ...tall.unionFind.before, parentOf: twice },
  });
  const long = chainOf(chain, 0).length - 1;
  const short = chainOf(twice, 0).length - 1;
  return [
    {
      id: 'halve',
      step,
      text: [
        'A long chain is slow to climb, so find makes shortcuts. It swings its building’s arrow up to the parent’s parent, moves there, and repeats.',
      ],
      ...pressesInTurn(
        'find(1) starts on 1. Press each building that it moves to.',
        [halvingPress(story, chain, 0), halvingPress(story, once, once(0))],
        given('halve'),
      ),
    },
    {
      id: 'halving',
      step,
      text: [
        `Here is that find again. The way from 1 to the root was ${long} arrows long, and is now ${short}.`,
        'This is *path halving*. Without it, one find after another could climb 99,999 arrows.',
      ],
      ...animatedBy(wholeFind),
    },
    {
      id: 'write-find',
      step,
      text: [
        '*Piece 2 of 4: find.* Start with parent[a] = a for each building. To test it, unite the ends of every pipe. Print the parents, then find(1), then the parents again.',
      ],
      code: 'find(a):\n  while parent[a] ≠ a:\n    parent[a] = parent[parent[a]]\n    a = parent[a]\n  return a\nunite(a, b), the union:\n  parent[find(a)] = find(b)',
      piece: {
        stage: 'find',
        input: writeCity(story.city).trim(),
        output: [parentsText(story, chain), rootIn(chain, 0) + 1, parentsText(story, twice)].join('\n'),
      },
    },
  ];
});
