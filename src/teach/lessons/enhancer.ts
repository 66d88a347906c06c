import { enhancedCost } from '../../city/city';
import { SAMPLE_2 } from '../../city/examples';
import { count, pipeName } from '../../city/words';
import { dearestPipe, inTree } from '../../solver';
import { planPicture, treeLoop } from '../../story/picture';
import { right, wrong } from '../feedback';
import { type Lesson, cityPart, lookups } from './lesson';
import { RULE } from './rules';

export const ENHANCER: Lesson = {
  id: 'enhancer',
  title: 'The enhancer',
  about: 'Why it goes on the dearest pipe',
  parts: [
    cityPart(SAMPLE_2, (story) => {
      const { city, trace, decision } = story;
      const { pipe, cost, step } = lookups(story);
      const [cheap, dear] = [pipe(1, 3), dearestPipe(trace)];
      const saving = (on: number): number => city.cost[on] - enhancedCost(city.cost[on], city.strength);
      const outcome = (on: number): string =>
        `Pipe ${pipeName(city, on)} falls from ${city.cost[on]} to ${city.cost[on] - saving(on)}, and the best plan costs ${trace.treeCost - saving(on)}.`;
      const tree = planPicture(city, undefined, (p) => inTree(trace, p));
      const complete = step('complete');
      return [
        {
          id: 'enhancer',
          step: complete,
          text: [
            `Kruskal has found this tree, which costs ${trace.treeCost} a month.`,
            `The city also owns one *enhancer*. It fits on any one pipe and takes D off its cost, but never takes a cost below 0. Here D = ${city.strength}.`,
          ],
          show: () => tree,
        },
        {
          id: 'place',
          step: complete,
          text: [`There is only one enhancer, so it matters where it goes. It takes off up to ${city.strength}.`],
          show: () => tree,
          question: {
            kind: 'pipe',
            prompt: 'Choose a pipe where it saves the most.',
            judge: (on) =>
              saving(on) === saving(dear) ? right(outcome(on)) : wrong(`${outcome(on)} Another pipe saves more.`),
          },
        },
        {
          id: 'waste',
          step: complete,
          text: [
            'It is tempting to make a cheap pipe free.',
            `${outcome(cheap)} The cost stops at 0, so part of the enhancer is wasted.`,
          ],
          show: () => ({ ...tree, enhanced: cheap, spotlight: cheap }),
        },
        {
          id: 'dearest',
          step: step('fitted'),
          text: [
            `A pipe saves D or its own cost, whichever is less. So no pipe in the tree saves more than the *dearest*, the most expensive one. ${outcome(dear)}`,
          ],
        },
        {
          id: 'outside',
          step: step('fitted'),
          text: [
            `Could a pipe from outside the tree do better? Enhance 2–3, from ${cost(2, 3)} to ${cost(2, 3) - city.strength}. To come in, it must replace a pipe on its loop, and the best to lose is 1–2, at ${cost(1, 2)}. The plan costs ${trace.treeCost} − ${cost(1, 2)} + ${cost(2, 3) - city.strength} = ${trace.treeCost - cost(1, 2) + cost(2, 3) - city.strength}: no better.`,
            'No pipe from outside ever does better. Kruskal left that pipe out because nothing on its loop is dearer, so enhancing the pipe that it replaces would do as well.',
            RULE.enhancer,
          ],
          show: () => ({ ...tree, enhanced: pipe(2, 3), spotlight: pipe(2, 3), loop: treeLoop(story, pipe(2, 3)) }),
        },
        {
          id: 'answer',
          step: step('summary'),
          text: [
            `Fitting the enhancer takes no time, so the answer is still ${count(decision.answer.days, 'day')}, for ${decision.answer.finalCost} a month.`,
            'It can sometimes save a day as well as money. That is the next lesson.',
          ],
        },
      ];
    }),
  ],
};
