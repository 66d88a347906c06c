import { NONE } from '../../../city/city';
import { type ComposedCity, EQUAL_TRIANGLE, compose } from '../../../city/examples';
import { buildingName, list, pipeRef } from '../../../city/words';
import type { Method } from '../../../solver';
import { WATER } from '../../../story/merges';
import { type Beat, fade, grow, growOne } from '../../../story/motion/beat';
import { mergeBeats } from '../../../story/motion/rounds';
import { withState } from '../../../story/motion/water';
import { loopOf } from '../../../story/paths';
import { type Picture, unmarkedPicture } from '../../../story/picture';
import { type Run, costSoFar } from '../../../story/run';
import { frameAt } from '../../../story/timeline';
import { timelineOf } from '../../algorithms';
import { type Feedback, right, wrong } from '../../feedback';
import { type Choosers, judgeWayOut, progressAfter, progressPicture } from '../../practice/waysOut';
import { type Lesson, type Part, type Passage, lookups } from '../lesson';
import { choice } from '../question';
import { type Side, isAcross } from '../shared/cuts';
import { loopBeats } from '../shared/motion';
import { missBeats, reachBeats } from '../shared/treeMotion';
import { RULE } from './rules';

const GRAPH = compose(
  'A B 2 / A C 6 / B C 4 / B D 7 / C E 7 / D E 3 / D F 5 / E F 1',
  '0 100, 140 0, 140 200, 320 0, 320 200, 460 100',
);

const START = 0;

/** The component that is to choose has the colour of water. */
const chooserIn =
  (asked: Picture): Side =>
  (vertex) =>
    asked.hueOf(vertex) === WATER;

/** Prim takes a way out at once. Borůvka only points at it. */
function takingBeats(asked: Picture, choosers: Choosers, edge: number): Beat[] {
  const ends = [asked.city.from[edge], asked.city.to[edge]];
  const start = ends.find(chooserIn(asked)) ?? NONE;
  const chosen: Picture = { ...asked, spotlight: edge };
  if (choosers === 'oneTree') {
    const hueOf = (vertex: number): number => (ends.includes(vertex) ? WATER : asked.hueOf(vertex));
    return reachBeats(asked, { ...withState(chosen, edge, 'accepted'), hueOf, verdict: 'accepted' }, edge, start);
  }
  const pointsFrom = (other: number): readonly number[] =>
    other === edge ? [start] : (asked.pointsFrom?.(other) ?? []);
  return [growOne('verdict', { ...withState(chosen, edge, 'pointed'), pointsFrom }, edge, start)];
}

/** Asks for the next way out, after `choices` have been made. */
function asking(run: Run, choosers: Choosers, choices: number[], prompt: string): Pick<Passage, 'show' | 'question'> {
  const progress = progressAfter(run.city, choosers, START, choices);
  const asked = progressPicture(run.city, progress);
  const isWayOut = (edge: number): boolean => isAcross(run.city, chooserIn(asked), edge);
  const looking: Picture = { ...asked, isLit: isWayOut, hasHalo: chooserIn(asked) };

  function act(edge: number): Beat[] {
    const { feedback, lit } = judgeWayOut(run, progress, edge);
    const compared = fade('question', looking, 560);
    if (feedback.tone === 'good') return [compared, ...takingBeats(asked, choosers, edge)];
    const refused: Picture = { ...looking, spotlight: edge, verdict: 'rejected' };
    if (!isWayOut(edge)) return [compared, fade('verdict', refused)];
    const ringed = { name: 'lighter', has: (other: number) => other === lit };
    return [compared, ...takingBeats(asked, choosers, edge), fade('verdict', { ...refused, ringed }, 700)];
  }

  return {
    show: () => asked,
    question: { kind: 'pipe', prompt, judge: (edge) => judgeWayOut(run, progress, edge).feedback, act },
  };
}

const partWith = (city: ComposedCity, method: Method, passages: (run: Run, method: Method) => Passage[]): Part => ({
  city,
  method,
  passages: (run) => passages(run, method),
});

const GROWING = partWith(GRAPH, { algorithm: 'prim', start: START, isCareless: false }, (run, method) => {
  const { pipe, step } = lookups(run, method);
  return [
    {
      id: 'prim',
      step: step('grow'),
      text: [
        '*Prim’s algorithm* grows one tree, here from A.',
        'An edge with just one end in the tree is a *way out*. By the cut rule, the lightest is safe, so Prim takes it.',
      ],
    },
    {
      id: 'next',
      step: step('grow', 1),
      text: ['Prim takes A–B. Kruskal would have begun with E–F, the lightest edge of all.'],
      beats: (before, shown) => reachBeats(before, shown, pipe('A', 'B'), START),
      ...asking(run, 'oneTree', [pipe('A', 'B')], 'Choose the edge that Prim takes next.'),
    },
    {
      id: 'prim-tie',
      step: step('grow', 3),
      text: ['Next, B–D and C–E tie. Either is safe, so Prim takes one and looks again.'],
    },
    {
      id: 'prim-rule',
      step: step('complete'),
      text: [`The tree weighs ${costSoFar(run)}. C–E in place of B–D would give the same weight.`, RULE.prim],
    },
  ];
});

const POINTING = partWith(GRAPH, { algorithm: 'boruvka', start: START, isCareless: false }, (run, method) => {
  const { pipe, step } = lookups(run, method);
  return [
    {
      id: 'points',
      step: step('round', 1),
      text: [
        '*Borůvka’s algorithm* uses many cuts at once. In a *round*, every component points at its lightest way out.',
        'At first each vertex is alone.',
      ],
      ...asking(run, 'everyDistrict', [pipe('A', 'B'), pipe('A', 'B')], 'Choose the edge that C points at.'),
    },
    {
      id: 'merge',
      step: step('round', run.city.buildings),
      text: [
        'Then all those edges are taken together. Every component merges with another, so a round at least halves their number.',
      ],
    },
    {
      id: 'rounds',
      step: step('complete'),
      text: [`In round 2, both components point at B–D. The tree weighs ${costSoFar(run)}, as Prim’s did.`],
    },
  ];
});

/** Each vertex in turn grows its arrow. `pointings` has a picture for each vertex. */
const arrowBeats = (pointings: readonly Picture[]): Beat[] =>
  pointings.map((picture, vertex) => growOne('evidence', unmarkedPicture(picture), picture.spotlight, vertex));

const BREAKING = partWith(EQUAL_TRIANGLE, { algorithm: 'boruvka', start: START, isCareless: true }, (run, method) => {
  const { city } = run;
  const { pipe, step } = lookups(run, method);
  const last = pipe('A', 'C');
  const triangle = [pipe('A', 'B'), pipe('B', 'C'), last];
  const isInTriangle = (edge: number): boolean => triangle.includes(edge);
  const orderly = timelineOf(run, { ...method, isCareless: false });
  const orderlyAt = (number: number): Picture => frameAt(orderly, number).picture;
  const pointings = [0, 1, 2].map((vertex) => orderlyAt(step('round', vertex)));
  const pointed = unmarkedPicture(pointings[2]);

  const tied: Picture = { ...orderlyAt(step('alone')), ringed: { name: 'tied', has: isInTriangle } };
  const careless = [0, 1, 2].map((vertex) => frameAt(timelineOf(run, method), step('round', vertex)).picture);

  function closingBeats(): Beat[] {
    const arrows = unmarkedPicture(careless[2]);
    const taken: Picture = { ...arrows, stateOf: (edge) => (isInTriangle(edge) ? 'accepted' : arrows.stateOf(edge)) };
    const closed: Picture = { ...taken, stateOf: (edge) => (isInTriangle(edge) ? 'looping' : arrows.stateOf(edge)) };
    const cycle = loopOf(run, last, isInTriangle);
    return [
      fade('question', tied, 240),
      ...arrowBeats(careless),
      grow('verdict', taken, (edge) => arrows.pointsFrom?.(edge)[0] ?? NONE),
      ...loopBeats({ ...taken, spotlight: last }, cycle),
      fade('consequence', { ...closed, legend: ['looping'] }),
    ];
  }

  function judgeLeftOut(edge: number): Feedback {
    if (edge === last) return right('It comes last, so A prefers A–B, and C prefers B–C.');
    if (!isInTriangle(edge)) return wrong(`Edge ${pipeRef(city, edge)} is not on the cycle of A, B and C.`);
    const choosers = (pointed.pointsFrom?.(edge) ?? []).map((vertex) => buildingName(city, vertex));
    return wrong(`Under that order, ${list(choosers)} would point at ${pipeRef(city, edge)}.`);
  }

  const pointingBeats = (edge: number, asked: Picture): Beat[] => [
    fade('question', asked, 240),
    ...arrowBeats(pointings),
    fade('verdict', { ...pointed, spotlight: edge }),
  ];

  return [
    {
      id: 'careless',
      step: step('round', 2),
      text: ['Three edges tie. Suppose that A picks A–B, B picks B–C, and C picks A–C.'],
      show: () => tied,
      question: {
        ...choice(
          'What happens when all three edges are taken?',
          ['They close a cycle', right('Three edges among three vertices are one too many.')],
          ['They make a tree', wrong('Follow the arrows from A. They lead back to A.')],
        ),
        act: closingBeats,
      },
    },
    {
      id: 'shared-order',
      step: step('round', 2),
      text: [
        'Kruskal and Prim avoid this by choosing one edge at a time. Borůvka needs one *shared order*: by weight, and then by place in the input. Here the tied edges go A–B, B–C, A–C.',
      ],
      show: () => tied,
      question: {
        kind: 'pipe',
        prompt: 'Choose the edge of the cycle that nobody points at now.',
        judge: judgeLeftOut,
        act: (edge, asked) => (isInTriangle(edge) ? pointingBeats(edge, asked) : missBeats(asked, edge)),
      },
    },
    {
      id: 'boruvka-rule',
      step: step('round', city.buildings),
      text: [
        'On any cycle, one edge comes last by weight and then by place in the input. Both its ends have an earlier way out, so neither points at it.',
        RULE.boruvka,
      ],
      show: () => orderlyAt(step('round', city.buildings)),
      beats: (_, shown) => {
        const allPointed = unmarkedPicture(orderlyAt(step('round', city.buildings - 1)));
        return [fade('question', allPointed, 700), ...mergeBeats(allPointed, shown)];
      },
    },
  ];
});

export const PRIM: Lesson = {
  id: 'prim',
  title: 'Prim and Borůvka',
  about: 'One rule used in other ways, and what ties do',
  parts: [GROWING, POINTING, BREAKING],
};
