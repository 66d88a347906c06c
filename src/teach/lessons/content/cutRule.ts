import { type Graph, NONE } from '../../../city/city';
import { capital, costText, count, pipeRef } from '../../../city/words';
import { inTree, kruskal } from '../../../solver';
import { pipeWithCost } from '../../../story/explanation';
import { loopOf } from '../../../story/paths';
import { type Picture, basePicture } from '../../../story/picture';
import type { Run } from '../../../story/run';
import { type Feedback, right, wrong } from '../../feedback';
import type { AnswerLookup } from '../answers';
import { type Passage, lookups } from '../lesson';
import { type Side, districtBeats, districtPicture, isAcross, withSide } from '../shared/cuts';
import { totalOf } from '../shared/exchangeTask';
import { closingBeats, switchOffAmong, treeBeats, treePicture, withExtra } from '../shared/treeMotion';
import { RULE } from './rules';

// The learner makes a cut, as a set of bits, and improves a tree that lacks the lightest edge across it.

/** The default cut, for a learner who makes none: A, B and C. */
const LEFT_HALF = 0b111;

const isCut = ({ buildings }: Graph, bits: number): boolean => bits > 0 && bits < 2 ** buildings - 1;

const sideOf =
  (bits: number): Side =>
  (vertex) =>
    Boolean((bits >> vertex) & 1);

/** The edges across a cut, lightest first. */
const across = ({ city, trace }: Run, bits: number): number[] =>
  [...trace.order].filter((edge) => isAcross(city, sideOf(bits), edge));

function cutPicture(run: Run, bits: number): Picture {
  const crossing = across(run, bits);
  const picture = basePicture(run.city, ['across'], (edge) => (crossing.includes(edge) ? 'across' : 'off'));
  return { ...withSide(picture, sideOf(bits)), spotlight: crossing[0] ?? NONE };
}

function judgeCut(run: Run, bits: number): Feedback {
  if (!isCut(run.city, bits))
    return { tone: 'hint', lead: 'Not a cut yet.', text: 'Each side needs at least one vertex.' };
  const crossing = across(run, bits);
  return right(
    `The lightest of the ${count(crossing.length, 'edge')} across is ${pipeWithCost(run.city, crossing[0])}. Try other cuts, or go on.`,
    'That is a cut.',
  );
}

export function cutPassages(run: Run, given: AnswerLookup): Passage[] {
  const { city, trace } = run;
  const { stepOf, pipe } = lookups(run);
  const chosen = given('cut').at(-1) ?? 0;
  const bits = isCut(city, chosen) ? chosen : LEFT_HALF;
  const [lightest, ...heavier] = across(run, bits);
  const rival = kruskal({ ...city, cost: city.cost.with(lightest, city.cost.length) });
  const tree = [...trace.order].filter((edge) => inTree(rival, edge));
  const loop = loopOf(run, lightest, (edge) => tree.includes(edge));
  const traded = heavier.find((edge) => loop?.pipes.includes(edge)) ?? NONE;
  const better = tree.with(tree.indexOf(traded), lightest);
  const name = pipeRef(city, lightest);
  const sum = `${totalOf(city, tree)} + ${costText(city, lightest)} − ${costText(city, traded)} = ${totalOf(city, better)}`;
  const pictureOf = (edges: number[]): Picture => withSide(treePicture(city, edges), sideOf(bits));

  function judgeTrade(edge: number): Feedback {
    const subject = capital(pipeWithCost(city, edge));
    if (edge === traded)
      return right(`${subject} is across, so it is heavier than ${name}. The tree now weighs ${sum}.`);
    if (edge === lightest) return wrong(`${subject} is the one that we are bringing in.`);
    if (!tree.includes(edge)) return wrong(`${subject} is not in this tree.`);
    if (!loop?.pipes.includes(edge)) return wrong(`${subject} is not on the cycle, so the tree falls in two.`);
    return wrong(`${subject} has both its ends on one side, so it is not across.`);
  }

  return [
    {
      id: 'cut',
      step: 0,
      text: [
        'Kruskal is *greedy*: it takes what looks best now. Why does that give the least total cost, or *weight*?',
        'A *cut* splits the vertices (buildings) in two. An edge (pipe) *across* has an end on each side.',
      ],
      show: () => cutPicture(run, chosen),
      question: {
        kind: 'split',
        prompt: 'Press some vertices to make a cut.',
        judge: (side) => judgeCut(run, side),
      },
    },
    {
      id: 'trade',
      step: 0,
      text: [
        `This tree weighs ${totalOf(city, tree)}. Adding ${name}, the lightest edge across, closes a cycle. A cycle that crosses the cut must cross back.`,
      ],
      show: () => ({ ...withExtra(pictureOf(tree), lightest), loop }),
      beats: (_, shown) => closingBeats(shown),
      question: {
        kind: 'pipe',
        prompt: 'Take out the edge where it crosses back.',
        judge: judgeTrade,
        act: switchOffAmong(run, tree),
      },
    },
    {
      id: 'cut-rule',
      step: 0,
      text: ['Such a swap never makes a tree heavier.', `That is the *cut rule*. ${RULE.cut}`],
      show: () => ({ ...pictureOf(better), spotlight: lightest }),
      beats: (_, shown) => treeBeats(shown),
    },
    {
      id: 'greedy',
      step: stepOf('C', 'E'),
      text: [
        'Kruskal uses this rule at every edge that it accepts. For C–E, one side is the component of C.',
        'A lighter edge across would have been accepted already.',
      ],
      show: () => districtPicture(run, pipe('C', 'E')),
      beats: (_, shown) => districtBeats(run, shown),
    },
  ];
}
