import { compose } from '../../../city/examples';
import { pipeRef } from '../../../city/words';
import { type Beat, fade, growOne } from '../../../story/motion/beat';
import { withState } from '../../../story/motion/water';
import type { Run } from '../../../story/run';
import { type Feedback, right, wrong } from '../../feedback';
import type { AnswerLookup } from '../answers';
import { type Lesson, type Passage, lookups } from '../lesson';
import { choice } from '../question';
import { districtAt, withSide } from '../shared/cuts';
import { choicesOf, exchangeTask, totalOf } from '../shared/exchangeTask';
import { extraBeats, switchOffAmong, switchOffBeats, treeBeats, treePicture, withExtra } from '../shared/treeMotion';
import { cutPassages } from './cutRule';
import { RULE } from './rules';

const PLACES = '0 100, 140 0, 140 200, 320 0, 320 200, 460 100';

/** No two weights are equal, and every edge is on a cycle, so any split has a tree that could do better. */
const GRAPH = compose('A B 4 / A C 7 / B C 2 / B D 9 / C E 5 / C D 8 / D E 3 / D F 6 / E F 1', PLACES);

function cyclePassages(run: Run): Passage[] {
  const { city } = run;
  const { pipe, step } = lookups(run);
  const heaviest = pipe('C', 'D');
  const lighter = pipe('C', 'E');
  const cycle = [heaviest, lighter, pipe('D', 'E')];
  const best = choicesOf(run);
  const holding = treePicture(city, best.with(best.indexOf(lighter), heaviest));
  const halves = withSide(withState(holding, heaviest, 'went'), districtAt(run, lighter));

  function judge(edge: number): Feedback {
    if (!cycle.includes(edge)) return wrong(`Edge ${pipeRef(city, edge)} is not on this cycle.`);
    const left = totalOf(city, cycle) - totalOf(city, [edge]);
    const text = `Without ${pipeRef(city, edge)}, the other two join C, D and E for a weight of ${left}.`;
    return edge === heaviest ? right(`It is the heaviest of the three. ${text}`) : wrong(`${text} You can do better.`);
  }

  return [
    {
      id: 'heaviest',
      step: 0,
      text: ['No tree holds all of this thick cycle.'],
      show: () => ({ ...treePicture(city, cycle), legend: [] }),
      question: {
        kind: 'pipe',
        prompt: 'Take out the cycle’s edge that no minimum spanning tree holds.',
        judge,
        act: switchOffAmong(run, cycle),
      },
    },
    {
      id: 'cycle-rule',
      step: 0,
      text: [
        'Take C–D out of any tree, and the tree falls in two. Another edge of the cycle joins the halves, for less.',
        `That is the *cycle rule*. ${RULE.cycle}`,
      ],
      show: () => withExtra(halves, lighter),
      beats: (_, shown) => [
        fade('question', holding),
        fade('question', { ...holding, spotlight: heaviest }, 800),
        fade('evidence', halves, 1000),
        growOne('verdict', shown, lighter, city.from[lighter]),
      ],
    },
    {
      id: 'unique',
      step: step('complete'),
      text: [
        RULE.unique,
        'That is because each edge is either the lightest across a cut (in) or the heaviest on a cycle (out).',
      ],
      beats: (_, shown) => treeBeats(shown),
    },
  ];
}

function tiePassages(run: Run): Passage[] {
  const { city } = run;
  const { pipe, step } = lookups(run);
  const tree = treePicture(city, choicesOf(run));
  const both = withExtra(tree, pipe('C', 'E'));
  const secondTree = (): Beat[] => [
    ...treeBeats(tree),
    ...extraBeats(both),
    ...switchOffBeats(run, both, pipe('B', 'D')),
  ];
  const rivals = [pipe('B', 'D'), pipe('C', 'E')];
  const lightest = [pipe('A', 'B'), pipe('E', 'F')];
  const bothLightest = (): Beat[] =>
    treeBeats({ ...tree, ringed: { name: 'tied', has: (edge) => lightest.includes(edge) } });
  return [
    {
      id: 'count',
      step: 0,
      text: ['Equal weights are a *tie*. This graph has ties at weights 1 and 5.'],
      question: {
        ...choice(
          'How many minimum spanning trees does it have?',
          ['1', wrong('Swapping B–D for C–E gives another tree of the same weight.')],
          ['2', right('Both edges of weight 1 are needed, but either edge of weight 5 will do.')],
          ['4', wrong('The two edges of weight 1 do not compete: a tree can hold both.')],
        ),
        act: (answer) => [secondTree, secondTree, bothLightest][answer](),
      },
    },
    {
      id: 'two-trees',
      step: step('complete'),
      text: [
        'B–D and C–E tie across one cut, so either will do. A–B and E–F tie too, but both are needed.',
        'To count any graph’s trees, open *Ties*.',
      ],
      show: () => ({
        ...withSide(tree, districtAt(run, pipe('B', 'D'))),
        stateOf: (edge) => (rivals.includes(edge) ? 'across' : tree.stateOf(edge)),
        ringed: { name: 'either will do', has: (edge) => rivals.includes(edge) },
        legend: ['on', 'across'],
      }),
    },
  ];
}

function fitPassages(run: Run, given: AnswerLookup): Passage[] {
  const { city } = run;
  const { pipe, step } = lookups(run);
  const rival = [pipe('E', 'F'), pipe('A', 'B'), pipe('A', 'C'), pipe('D', 'E'), pipe('C', 'E')];
  return [
    {
      id: 'fit',
      step: 0,
      text: [
        'Each of Kruskal’s choices is in *some* minimum tree. Do they all fit one?',
        `We start from a minimum tree with the first two, but not the third. It weighs ${totalOf(city, rival)}.`,
      ],
      ...exchangeTask(
        run,
        rival,
        given('fit'),
        (name) => `Add ${name}, Kruskal’s choice across this cut. Take out the edge where its cycle crosses back.`,
      ),
    },
    {
      id: 'one-tree',
      step: step('complete'),
      text: [
        'Earlier choices lie inside components, never across the cut.',
        'So any minimum tree that holds the earlier choices can be swapped into one that holds the next too. In the end, one holds them all.',
      ],
      show: () => treePicture(city, choicesOf(run)),
      beats: (_, shown) => treeBeats(shown),
    },
  ];
}

export const WHY: Lesson = {
  id: 'why',
  title: 'Why greedy works',
  about: 'Cuts, cycles, and when the tree is unique',
  parts: [
    { city: GRAPH, passages: cutPassages },
    { city: GRAPH, passages: cyclePassages },
    { city: compose('A B 1 / A C 7 / B C 2 / B D 5 / C E 5 / D E 3 / D F 6 / E F 1', PLACES), passages: tiePassages },
    { city: compose('A B 2 / B C 2 / A C 2 / B D 5 / C E 5 / D E 3 / D F 6 / E F 1', PLACES), passages: fitPassages },
  ],
};
