import { enhancedCost } from '../../city/city';
import { SAMPLE_2 } from '../../city/examples';
import { count, pipeName } from '../../city/words';
import { dearestPipe, inTree } from '../../solver';
import { planPicture } from '../../story/picture';
import { right, wrong } from '../feedback';
import { type Lesson, lookups } from './lesson';

export const ENHANCER: Lesson = {
  id: 'enhancer',
  title: 'The enhancer',
  about: 'Why it goes on the dearest pipe',
  parts: [
    {
      city: SAMPLE_2,
      passages(story) {
        const { city, trace, decision } = story;
        const { pipe, step } = lookups(story);
        const [cheap, dear] = [pipe(1, 3), dearestPipe(trace)];
        const saving = (on: number): number => city.cost[on] - enhancedCost(city.cost[on], city.strength);
        const outcome = (on: number): string =>
          `Pipe ${pipeName(city, on)} falls from ${city.cost[on]} to ${city.cost[on] - saving(on)}, and the best plan costs ${trace.treeCost - saving(on)}.`;
        const tree = planPicture(city, undefined, (p) => inTree(trace, p));
        const complete = step('complete');
        return [
          {
            step: complete,
            text: [
              `Kruskal has found this tree, which costs ${trace.treeCost} a month.`,
              `The city also owns one *enhancer*. It fits on any one pipe and takes D off its cost, but never takes a cost below 0. Here D = ${city.strength}.`,
            ],
            show: () => tree,
          },
          {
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
            step: complete,
            text: [
              'It is tempting to make a cheap pipe free.',
              `${outcome(cheap)} The cost stops at 0, so part of the enhancer is wasted.`,
            ],
            show: () => ({ ...tree, enhanced: cheap, spotlight: cheap }),
          },
          {
            step: step('fitted'),
            text: [
              `A pipe saves D or its own cost, whichever is less. So no pipe in the tree saves more than the *dearest*, the most expensive one. ${outcome(dear)}`,
              'A pipe from outside the tree does no better. It would have to replace a pipe in the tree, and enhancing that pipe instead saves at least as much.',
            ],
          },
          {
            step: step('summary'),
            text: [
              `Fitting the enhancer takes no time, so the answer is still ${count(decision.answer.days, 'day')}, for ${decision.answer.finalCost} a month.`,
              'It can sometimes save a day as well as money. That is the next lesson.',
            ],
          },
        ];
      },
    },
  ],
};
