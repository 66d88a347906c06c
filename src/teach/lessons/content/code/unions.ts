import { NONE } from '../../../../city/city';
import { pipeName } from '../../../../city/words';
import { type Beat, fade } from '../../../../story/motion/beat';
import { acceptBeats, loopBeat } from '../../../../story/motion/deciding';
import { withState } from '../../../../story/motion/water';
import { ALONE, type Picture, treeLoop } from '../../../../story/picture';
import type { Run } from '../../../../story/run';
import { chainOf } from '../../../../story/unionFind';
import { right, wrong } from '../../../feedback';
import { cityPart, lookups } from '../../lesson';
import { choice } from '../../question';
import { animatedBy } from '../../shared/motion';
import { CITY } from './city';
import {
  type ForestPicture,
  type Press,
  climbMs,
  forestBeats,
  forestPicture,
  parentsBefore,
  pointed,
  pressesInTurn,
  rootIn,
} from './forest';

const endsOf = ({ city }: Run, pipe: number): number[] => [city.from[pipe], city.to[pipe]];

/** Just before a pipe's turn, with that pipe picked out. */
const askedAbout = (run: Run, pipe: number): ForestPicture => ({
  ...forestPicture(run, run.turnOf[pipe]),
  spotlight: pipe,
});

function chainsOf(run: Run, pipe: number): number[][] {
  return endsOf(run, pipe).map((end) => chainOf(parentsBefore(run, run.turnOf[pipe]), end));
}

/** The timeline's beats for an accepted pipe, with the two finds and the union in time with them. */
function unionBeats(run: Run, pipe: number, next = NONE): Beat[] {
  const asked = askedAbout(run, pipe);
  const joined = forestPicture(run, run.turnOf[pipe] + 1);
  const chains = chainsOf(run, pipe);
  const unionFind = { before: asked.unionFind.before, after: joined.unionFind.after, chains };
  const after: Picture = { ...joined, spotlight: pipe, verdict: 'accepted', unionFind };
  const [evidence, ...rest] = acceptBeats(asked, after);
  const beats = [fade('question', asked, 200), { ...evidence, ms: climbMs(chains) }, ...rest];
  return next === NONE ? beats : [...beats, fade('consequence', { ...joined, spotlight: next, unionFind }, 240)];
}

/** Acts out moving a leaf instead of its root: the leaf joins another district, and the root is left behind. */
function strayBeats(asked: ForestPicture, moved: number, target: number): Beat[] {
  const { parentOf, hueOf } = asked.unionFind.before;
  const hue = hueOf(target) === ALONE ? hueOf(moved) : hueOf(target);
  const hues = new Map([
    [moved, hue],
    [target, hue],
    [parentOf(moved), ALONE],
  ]);
  const after = { parentOf: pointed(parentOf, moved, target), hueOf: (each: number) => hues.get(each) ?? hueOf(each) };
  return forestBeats({ ...asked, districtOf: null }, { after, isMistake: true });
}

function unionPress(run: Run, pipe: number, next = NONE): Press {
  const picture = askedAbout(run, pipe);
  const { parentOf } = picture.unionFind.before;
  const [a, b] = endsOf(run, pipe);
  const root = rootIn(parentOf, a);
  const target = rootIn(parentOf, b);
  const name = pipeName(run.city, pipe);
  return {
    picture,
    judge(building) {
      if (building === root) {
        const then = next === NONE ? '' : ` Now ${pipeName(run.city, next)}.`;
        return right(`Root ${root + 1} points at root ${target + 1}.${then}`);
      }
      if (building === target)
        return {
          tone: 'hint',
          lead: 'That would work too.',
          text: `But our program moves the root of the first end, ${a + 1}.`,
        };
      return rootIn(parentOf, building) === root
        ? wrong(`That moves ${building + 1} alone, and leaves ${root + 1} behind. Move the root.`)
        : wrong(`Building ${building + 1} is in neither district of ${name}.`);
    },
    act(building) {
      if (building === root) return unionBeats(run, pipe, next);
      return rootIn(parentOf, building) === root
        ? strayBeats(picture, building, target)
        : forestBeats(picture, { chains: [chainOf(parentOf, building)] });
    },
  };
}

/** The chain from `start` up to `stop`. If `stop` is not above `start`, the chain from `stop` to its own root. */
function walkTo({ unionFind }: ForestPicture, start: number, stop: number): number[] {
  const chain = chainOf(unionFind.before.parentOf, start);
  return chain.includes(stop) ? chain.slice(0, chain.indexOf(stop) + 1) : chainOf(unionFind.before.parentOf, stop);
}

function findPress(picture: ForestPicture, start: number, then: string): Press {
  const chain = chainOf(picture.unionFind.before.parentOf, start);
  return {
    picture,
    judge(building) {
      if (building === chain.at(-1)) return right(`find(${start + 1}) = ${building + 1}. ${then}`);
      return chain.includes(building)
        ? wrong(`Building ${building + 1} does not point at itself, so keep going.`)
        : wrong(`The arrows from ${start + 1} never reach ${building + 1}.`);
    },
    act: (building) => forestBeats(picture, { chains: [walkTo(picture, start, building)] }),
  };
}

/** Both finds reach one root, and the map shows the loop that the pipe would close. */
function rejectBeats(run: Run, pipe: number): Beat[] {
  const asked: ForestPicture = { ...askedAbout(run, pipe), legend: ['accepted', 'rejected', 'loop'] };
  const chains = chainsOf(run, pipe);
  const loop = treeLoop(run, pipe);
  const rejected: Picture = {
    ...withState(asked, pipe, 'rejected'),
    verdict: 'rejected',
    loop,
    unionFind: { ...asked.unionFind, chains },
  };
  const traced = loop ? [{ ...loopBeat(asked, loop), ms: climbMs(chains) }] : [];
  return [fade('question', asked, 500), ...traced, fade('verdict', rejected)];
}

export const UNIONS = cityPart(CITY, (story, given) => {
  const { pipe, step, stepOf } = lookups(story);
  const firstThree = [pipe(1, 2), pipe(3, 4), pipe(3, 5)];
  const afterThree = forestPicture(story, firstThree.length);
  const fourth = askedAbout(story, pipe(1, 4));
  const [one, three, four] = [1, 3, 4].map((name) => name - 1);
  return [
    {
      id: 'parents',
      step: step('sort'),
      text: [
        'Kruskal keeps asking whether two buildings are in one district. *Union-find* answers with one array: each building points at a *parent* in its district.',
        'One building in each district, its *root*, points at itself. At first all are roots.',
      ],
      show: () => forestPicture(story, 0),
    },
    {
      id: 'make-unions',
      step: stepOf(1, 2),
      text: [
        'Accepting a pipe merges two districts. That is a *union*: the root of the first end points at the root of the second.',
        'You can press the buildings below, too.',
      ],
      ...pressesInTurn(
        'Accept 1–2, 3–4, then 3–5. Each time, press the building whose arrow moves.',
        firstThree.map((each, turn) => unionPress(story, each, firstThree.at(turn + 1))),
        given('make-unions'),
      ),
    },
    {
      id: 'find',
      step: stepOf(3, 5),
      text: ['*find(a)* follows the arrows from building a, and gives the root that it reaches.'],
      show: () => afterThree,
      question: {
        ...choice(
          'What is find(3)?',
          ['3', wrong('Building 3 does not point at itself, so it is not a root.')],
          ['4', wrong('That is its parent. But 4 has a parent too, so keep going.')],
          ['5', right('3 leads to 4, and 4 to 5, which points at itself.')],
        ),
        act: (answer) => forestBeats(afterThree, { chains: [walkTo(afterThree, three, three + answer)] }),
      },
    },
    {
      id: 'make-finds',
      step: stepOf(3, 5),
      text: ['Next is 1–4. Are its ends in one district? Two finds will tell.'],
      ...pressesInTurn(
        'Press the building that find(1) gives, then the one that find(4) gives.',
        [
          findPress(fourth, one, 'Now find(4).'),
          findPress(fourth, four, 'The roots differ, so 1–4 joins two districts.'),
        ],
        given('make-finds'),
      ),
    },
    {
      id: 'union',
      step: stepOf(3, 5),
      text: ['So 1–4 is accepted. In the program, its union changes one number.'],
      show: () => fourth,
      question: {
        ...choice(
          'Which change merges the districts?',
          ['parent[1] = 4', wrong('That moves 1 alone, and leaves 2 behind. Join the roots.')],
          ['parent[2] = 5', right('It is parent[find(1)] = find(4). Every building now leads to 5.')],
        ),
        act: (answer) => (answer === 0 ? strayBeats(fourth, one, four) : unionBeats(story, pipe(1, 4))),
      },
    },
    {
      id: 'one-root',
      step: stepOf(1, 4),
      text: [
        'Next is 2–3. Both finds reach 5. One root means one district, so the pipe is rejected, and no arrow moves.',
      ],
      ...animatedBy(rejectBeats(story, pipe(2, 3))),
    },
  ];
});
