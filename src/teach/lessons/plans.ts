import { isOld } from '../../city/city';
import { compose } from '../../city/examples';
import { gapsOf } from '../../city/plan';
import { buildingList, count, pipeName } from '../../city/words';
import type { Story } from '../../story/story';
import { type Feedback, right, wrong } from '../feedback';
import { type Lesson, lookups } from './lesson';

/** Judges a first swap by whether it leaves every building with water. */
export function judgeSwap({ city }: Story, on: number, off: number): Feedback {
  const name = pipeName(city, off);
  if (!isOld(city, off)) return wrong(`Pipe ${name} is new, so it is not on today. Choose a solid pipe.`);
  const { cutOff } = gapsOf(city, (pipe) => pipe === on || (isOld(city, pipe) && pipe !== off));
  return cutOff.length > 0
    ? wrong(
        `Without ${name}, no water reaches ${buildingList(city, cutOff)}. Look for the loop that ${pipeName(city, on)} makes.`,
      )
    : right(`Pipe ${name} lies on the loop that ${pipeName(city, on)} makes, so the water can go round the other way.`);
}

export const PLANS: Lesson = {
  id: 'plans',
  title: 'Plans, costs and days',
  about: 'What a spanning tree is',
  parts: [
    {
      city: compose('5 6 0 / 1 2 3 / 2 3 8 / 3 4 2 / 3 5 4 / 1 4 5 / 4 5 6', '0 100, 120 0, 290 20, 180 180, 370 190'),
      passages(story) {
        const { city, decision } = story;
        const { initialCost, finalCost, days } = decision.answer;
        const { pipe, cost, step } = lookups(story);
        return [
          {
            step: 0,
            text: [
              `This city has ${city.buildings} buildings, joined by pipes. Building 1, the drop, is the water plant.`,
              'Textbooks call the city a *graph*, each building a *vertex* and each pipe an *edge*.',
              'The number on a pipe is what it costs each month while it is switched on.',
            ],
          },
          {
            step: 0,
            text: [
              `The ${city.oldPipes} solid pipes are on today, so we call them *old*. The dashed ones are *new*: laid, but off.`,
              'The old pipes bring water to every building, and none of them could be spared. That makes them a *plan*, or in textbook words a *spanning tree*.',
              `This plan costs ${city.cost.slice(0, city.oldPipes).join(' + ')} = ${initialCost} a month.`,
            ],
          },
          {
            step: 0,
            text: [
              'Suppose that we switch on pipe 1–4, the new pipe from building 1 to building 4.',
              'Water could then run in a circle: a *loop*, which textbooks call a *cycle*. So one pipe would be spare.',
            ],
            show: (picture) => ({ ...picture, spotlight: pipe(1, 4) }),
            question: {
              kind: 'pipe',
              prompt: 'Choose an old pipe that could go off without leaving any building dry.',
              judge: (off) => judgeSwap(story, pipe(1, 4), off),
            },
          },
          {
            step: step('swap'),
            text: [
              'One pipe on and one pipe off is a *swap*, and a swap takes one *day*.',
              `Any old pipe on the loop could go. The best to lose is the most expensive, or *dearest*. That is 2–3: we stop paying ${cost(2, 3)} and start paying ${cost(1, 4)}.`,
            ],
          },
          {
            step: step('summary'),
            text: [
              `The plan now costs ${finalCost}, and no plan costs less. A cheapest plan is a *minimum spanning tree*.`,
              `The problem asks for the fewest days that lead to one. Here the answer is ${count(days, 'day')}.`,
            ],
          },
        ];
      },
    },
  ],
};
