import { NONE, isOld } from '../../city/city';
import { compose } from '../../city/examples';
import { count, pipeName } from '../../city/words';
import { inTree } from '../../solver';
import { planPicture } from '../../story/picture';
import { right, wrong } from '../feedback';
import { type Lesson, cityPart, lookups } from './lesson';
import { RULE } from './rules';

export const TIES: Lesson = {
  id: 'ties',
  title: 'Breaking ties',
  about: 'Equal cost, different days',
  parts: [
    cityPart(
      compose('5 6 0 / 1 2 2 / 2 3 4 / 3 4 1 / 4 5 7 / 1 4 4 / 3 5 3', '0 170, 0 0, 200 0, 200 170, 360 85'),
      (story) => {
        const { city, trace } = story;
        const { pipe, cost, stepOf, step } = lookups(story);
        const [old, rival] = [pipe(2, 3), pipe(1, 4)];
        const complete = step('complete');
        return [
          {
            id: 'days',
            step: 0,
            text: [
              'We want two things: the cheapest plan, and the fewest days to reach it.',
              'An old pipe (solid) is on already, so keeping it takes no time. Each new pipe (dashed) takes a day to switch on, while some old pipe goes off.',
              RULE.days,
            ],
          },
          {
            id: 'choose',
            step: stepOf(3, 5),
            text: [
              'Kruskal has accepted the three cheapest pipes, and two districts are left.',
              `Now comes a *tie*. Two pipes cost ${cost(2, 3)}, and either would finish the tree. The one that goes second is left out.`,
            ],
            show: (picture) => ({ ...picture, spotlight: NONE }),
            question: {
              kind: 'pipe',
              prompt: 'Choose the pipe that should go first.',
              judge(chosen) {
                if (chosen === old) return right('Pipe 2–3 is old, so keeping it takes no day.');
                if (chosen === rival)
                  return wrong('Pipe 1–4 gives the same cost. But it is new, so it takes a day to switch on.');
                return wrong(
                  `Pipe ${pipeName(city, chosen)} is not in this tie. Look for the two that cost ${cost(2, 3)}.`,
                );
              },
            },
          },
          {
            id: 'old-first',
            step: complete,
            text: [
              `With *old first*, the tree keeps 2–3. It costs ${trace.treeCost} a month.`,
              `Count its thick dashed pipes: ${count(trace.newPipes, 'new pipe')}, so ${count(trace.newPipes, 'day')}.`,
            ],
            show: () => ({ ...planPicture(city, undefined, (p) => inTree(trace, p)), spotlight: old }),
          },
          {
            id: 'new-first',
            step: complete,
            text: [
              `With *new first*, the tree would take 1–4. It costs ${trace.treeCost - city.cost[old] + city.cost[rival]} as well, so it too is a minimum spanning tree.`,
              `But it has ${count(trace.newPipes + Number(!isOld(city, rival)), 'new pipe')}. A day would be spent on a swap that saves nothing.`,
            ],
            show: () => ({
              ...planPicture(city, undefined, (p) => p === rival || (inTree(trace, p) && p !== old)),
              spotlight: rival,
            }),
          },
          {
            id: 'rule',
            step: step('summary'),
            text: [
              `So the order of a tie did not change the cost, but it changed the days. ${RULE.ties}`,
              'Programs often keep a pipe as three numbers, *(cost, a, b)*, where a and b are its buildings. Sorting those breaks ties by building number: (4, 1, 4) comes before (4, 2, 3). That takes 1–4, and gets the answer wrong.',
              'To compare such rules on any city, open *Ties*.',
            ],
          },
        ];
      },
    ),
  ],
};
