import { type ComposedCity, EQUAL_TRIANGLE, compose } from '../../city/examples';
import type { Method } from '../../solver';
import { type Run, costSoFar } from '../../story/run';
import { frameAt } from '../../story/timeline';
import { timelineOf } from '../algorithms';
import { type Choosers, judgeWayOut, standingAfter, standingPicture } from '../cuts';
import { right, wrong } from '../feedback';
import { type Lesson, type Part, type Passage, lookups } from './lesson';
import { choice } from './question';
import { RULE } from './rules';

const GRAPH = compose(
  'A B 2 / A C 6 / B C 4 / B D 7 / C E 7 / D E 3 / D F 5 / E F 1',
  '0 100, 140 0, 140 200, 320 0, 320 200, 460 100',
);

const START = 0;

/** Asks for the way out that follows some right choices. */
function asking(run: Run, choosers: Choosers, choices: number[], prompt: string): Pick<Passage, 'show' | 'question'> {
  const standing = standingAfter(run.city, choosers, START, choices);
  return {
    show: () => standingPicture(run.city, standing),
    question: { kind: 'pipe', prompt, judge: (edge) => judgeWayOut(run, standing, edge).feedback },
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
        'The cut rule works for any cut, so there is more than one way to use it.',
        '*Prim’s algorithm* grows one tree, here from A. Its cut has the tree on one side, and everything else on the other. An edge across it *leaves* the tree, and is a *way out*. Prim takes the lightest.',
      ],
    },
    {
      id: 'next',
      step: step('grow', 1),
      text: [
        'It has taken A–B (weight 2). The lightest edge of all is E–F (weight 1), which Kruskal would have taken first.',
      ],
      ...asking(run, 'oneTree', [pipe('A', 'B')], 'Choose the edge that Prim takes next.'),
    },
    {
      id: 'prim-tie',
      step: step('grow', 3),
      text: [
        'Now two ways out tie: B–D (weight 7) and C–E (weight 7). Each is a lightest edge across the cut, so each is safe.',
        'Prim takes one edge at a time, and looks again. Once it has B–D, lighter edges reach E, and C–E is never taken.',
      ],
    },
    {
      id: 'prim-rule',
      step: step('complete'),
      text: [`The tree weighs ${costSoFar(run)}. With C–E it would be another tree of the same weight.`, RULE.prim],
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
        '*Borůvka’s algorithm* uses many cuts at once: one for each component. In a *round*, every component points at its lightest way out.',
        'At first each vertex is a component by itself. A and B have both pointed at A–B.',
      ],
      ...asking(run, 'everyDistrict', [pipe('A', 'B'), pipe('A', 'B')], 'Choose the edge that C points at.'),
    },
    {
      id: 'merge',
      step: step('round', run.city.buildings),
      text: [
        'When all have pointed, those edges are taken together. Six components become two.',
        'Each one merges with at least one other, so a round at least halves them.',
      ],
    },
    {
      id: 'rounds',
      step: step('complete'),
      text: [`In round 2, both components point at B–D. The tree weighs ${costSoFar(run)}, as Prim’s did.`],
    },
  ];
});

const BREAKING = partWith(EQUAL_TRIANGLE, { algorithm: 'boruvka', start: START, isCareless: true }, (run, method) => {
  const { pipe, step } = lookups(run, method);
  const merge = step('round', run.city.buildings);
  const mended = frameAt(timelineOf(run, { ...method, isCareless: false }), merge).picture;
  return [
    {
      id: 'careless',
      step: step('round', 2),
      text: [
        'A, B and C each have a tie at weight 3, and here each breaks it in its own way. A points at B, B at C, and C at A.',
      ],
      question: choice(
        'Each choice alone is safe. What happens when all three are taken?',
        ['They close a cycle', right('Three edges among three vertices are one too many.')],
        ['They make a tree', wrong('Follow the arrows from A. They lead back to A.')],
      ),
    },
    {
      id: 'shared-order',
      step: merge,
      text: [
        'This is no tree. Kruskal and Prim cannot fail like this, because they see each choice before they make the next.',
        'The cure is one *shared order* for ties, such as the order of the input: A–B, then B–C, then A–C.',
      ],
      question: {
        kind: 'pipe',
        prompt: 'Under that order, choose the edge of the cycle that nobody points at.',
        judge: (edge) =>
          edge === pipe('A', 'C')
            ? right('It comes last, so A prefers A–B, and C prefers B–C.')
            : wrong('Ask A, B and C which of their own two equal edges comes earlier in the order.'),
      },
    },
    {
      id: 'boruvka-rule',
      step: merge,
      text: [
        'On any cycle, one edge comes last in the order, and both its ends prefer their other edge.',
        RULE.boruvka,
      ],
      show: () => mended,
    },
  ];
});

export const PRIM: Lesson = {
  id: 'prim',
  title: 'Prim and Borůvka',
  about: 'One rule used in other ways, and what ties do',
  parts: [GROWING, POINTING, BREAKING],
};
