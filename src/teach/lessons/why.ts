import { type Graph, NONE } from '../../city/city';
import { compose } from '../../city/examples';
import { weightOf } from '../../city/plain';
import { capital, count, pipeRef } from '../../city/words';
import { inTree, kruskal } from '../../solver';
import { loopName, pipeWithCost } from '../../story/explanation';
import { WATER } from '../../story/merges';
import { loopOf } from '../../story/paths';
import { ALONE, type Picture, type PipeState, plainPicture, treeLoop } from '../../story/picture';
import type { Run } from '../../story/run';
import { right, wrong } from '../feedback';
import type { Given } from './answers';
import { type Lesson, type Passage, lookups } from './lesson';
import { choice } from './question';
import { RULE } from './rules';

const PLACES = '0 100, 140 0, 140 200, 320 0, 320 200, 460 100';

/** No two weights are equal, and every edge is on a cycle, so any split has a tree that could do better. */
const GRAPH = compose('A B 4 / A C 7 / B C 2 / B D 9 / C E 5 / C D 8 / D E 3 / D F 6 / E F 1', PLACES);

/** For a learner who skips the split: A, B and C. */
const LEFT_HALF = 0b111;

const isSplit = ({ buildings }: Graph, side: number): boolean => side > 0 && side < 2 ** buildings - 1;

/** The edges across a split, lightest first. */
const across = ({ city, trace }: Run, side: number): number[] =>
  [...trace.order].filter((edge) => ((side >> city.from[edge]) ^ (side >> city.to[edge])) & 1);

function cutPicture(run: Run, side: number, tree: readonly number[] = []): Picture {
  const crossing = across(run, side);
  const legend: PipeState[] = tree.length > 0 ? ['on', 'off'] : ['across'];
  return {
    ...plainPicture(run.city, legend, (edge) =>
      tree.includes(edge) ? 'on' : tree.length === 0 && crossing.includes(edge) ? 'across' : 'off',
    ),
    hueOf: (vertex) => ((side >> vertex) & 1 ? WATER + 1 : ALONE),
  };
}

function cutPassages(run: Run, given: Given): Passage[] {
  const chosen = given('cut').at(-1) ?? 0;
  const { city, trace } = run;
  const { stepOf, pipe } = lookups(run);
  const side = isSplit(city, chosen) ? chosen : LEFT_HALF;
  const [lightest, ...heavier] = across(run, side);
  const rival = kruskal({ ...city, cost: city.cost.with(lightest, city.cost.length) });
  const tree = [...trace.order].filter((edge) => inTree(rival, edge));
  const loop = loopOf(run, lightest, (edge) => tree.includes(edge));
  const traded = heavier.find((edge) => loop?.pipes.includes(edge)) ?? NONE;
  const weight = (edge: number): number => Number(weightOf(city, edge));
  const total = tree.reduce((sum, edge) => sum + weight(edge), 0);
  const name = pipeRef(city, lightest);
  return [
    {
      id: 'cut',
      step: 0,
      text: [
        'This is a graph in a textbook’s words. The number on an edge is its *weight*, and we want the spanning tree of least total weight.',
        'Kruskal is *greedy*: it takes what looks best now, and never goes back. Why does that work?',
        'Split the vertices into two sides. That is called a *cut*, and an edge is *across* it if it has an end on each side.',
      ],
      show: () => cutPicture(run, chosen),
      question: {
        kind: 'split',
        prompt: 'Press some vertices to colour them, and so make a cut of your own.',
        judge: (side) =>
          isSplit(city, side)
            ? right(
                `The lightest of the ${count(across(run, side).length, 'edge')} across is ${pipeWithCost(city, across(run, side)[0])}. Try other cuts, or go on.`,
                'That is a cut.',
              )
            : { tone: 'hint', lead: 'Not a cut yet.', text: 'Each side needs at least one vertex.' },
      },
    },
    {
      id: 'trade',
      step: 0,
      text: [
        `The thick edges are a spanning tree of weight ${total}. It does without ${pipeWithCost(city, lightest)}, the lightest across the cut.`,
        `Add ${name}, and it closes ${loopName(city, loop)}. A cycle that goes over to the other side must come back.`,
      ],
      show: () => ({ ...cutPicture(run, side, tree), spotlight: lightest, loop }),
      question: {
        kind: 'pipe',
        prompt: 'Choose another edge of that cycle that is across the cut.',
        judge(edge) {
          const subject = capital(pipeWithCost(city, edge));
          if (!loop?.pipes.includes(edge)) return wrong(`${subject} is not one of the cycle’s thick edges.`);
          if (!heavier.includes(edge)) return wrong(`${subject} has both its ends on one side.`);
          return right(
            `${subject} is across, so it is heavier than ${name}. Trading the two saves ${weight(edge) - weight(lightest)}.`,
          );
        },
      },
    },
    {
      id: 'cut-rule',
      step: 0,
      text: [
        `Trade ${pipeRef(city, traded)} for ${name}, say. It is still a spanning tree, and it weighs ${total} − ${weight(traded)} + ${weight(lightest)} = ${total - weight(traded) + weight(lightest)}.`,
        'A trade of this kind works on any tree that lacks the lightest edge across, and never makes it heavier.',
        `That is the *cut rule*. ${RULE.cut}`,
      ],
      show: () => ({
        ...cutPicture(
          run,
          side,
          tree.map((edge) => (edge === traded ? lightest : edge)),
        ),
        spotlight: lightest,
      }),
    },
    {
      id: 'greedy',
      step: stepOf('C', 'E'),
      text: [
        `Kruskal uses the cut rule at every edge that it accepts. At ${pipeWithCost(city, pipe('C', 'E'))}, put the component of C on one side.`,
        'No lighter edge is across, or it would have been accepted already. The others across weigh 8 and 9. So the greedy choice is safe.',
      ],
      show: ({ spotlight }) => ({ ...cutPicture(run, LEFT_HALF), spotlight }),
    },
  ];
}

function cyclePassages(run: Run): Passage[] {
  const { city } = run;
  const { pipe, cost } = lookups(run);
  const [heaviest, others] = [pipe('C', 'D'), [pipe('C', 'E'), pipe('D', 'E')]];
  const show = (): Picture =>
    plainPicture(city, [], (edge) => (edge === heaviest || others.includes(edge) ? 'on' : 'off'));
  return [
    {
      id: 'heaviest',
      step: 0,
      text: [
        'The cut rule says which edges to take. Another rule says which to leave.',
        'The thick edges are the cycle C–D–E–C. A tree cannot hold all three.',
      ],
      show,
      question: {
        kind: 'pipe',
        prompt: 'Choose the edge of this cycle that no minimum spanning tree holds.',
        judge: (edge) =>
          edge === heaviest
            ? right('It is the heaviest of the three.')
            : wrong(
                others.includes(edge)
                  ? 'The cycle has a heavier edge, which is a better one to lose.'
                  : 'That edge is not on this cycle.',
              ),
      },
    },
    {
      id: 'cycle-rule',
      step: 0,
      text: [
        `Take C–D (weight ${cost('C', 'D')}) out of any tree that holds it. The tree falls in two, and the rest of the cycle still leads from C to D. So C–E (weight ${cost('C', 'E')}) or D–E (weight ${cost('D', 'E')}) joins the halves, for less.`,
        `That is the *cycle rule*. ${RULE.cycle}`,
        `Each edge here is the lightest across a cut or the heaviest on a cycle, so nothing is left to choose. ${RULE.unique}`,
      ],
      show: () => ({ ...show(), spotlight: heaviest }),
    },
  ];
}

function tiePassages(run: Run): Passage[] {
  const { pipe, step } = lookups(run);
  const ringed = (name: string, ...edges: number[]): Picture['ringed'] => ({
    name,
    has: (edge) => edges.includes(edge),
  });
  return [
    {
      id: 'count',
      step: 0,
      text: ['Equal weights are a *tie*. This graph has two: a pair of edges that weigh 1, and a pair that weigh 5.'],
      question: choice(
        'How many minimum spanning trees has it?',
        ['1', wrong('Look at the cut with A, B and C on one side. Two edges across it are equally light.')],
        ['2', right('Both edges of weight 1 are needed, but either edge of weight 5 will do.')],
        ['4', wrong('The two edges of weight 1 do not compete: a tree can hold both.')],
      ),
    },
    {
      id: 'two-trees',
      step: step('complete'),
      text: [
        'B–D and C–E are both lightest across one cut, so either can be traded for the other. That makes two trees of the same weight.',
        'A–B and E–F tie too, but neither can stand in for the other. So a tie can give a second tree, and need not.',
        'To count the trees of any graph, open *Ties*.',
      ],
      show: (picture) => ({
        ...picture,
        spotlight: pipe('C', 'E'),
        loop: treeLoop(run, pipe('C', 'E')),
        ringed: ringed('its equal', pipe('B', 'D')),
      }),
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
  ],
};
