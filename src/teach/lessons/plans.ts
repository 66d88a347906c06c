import { isOld } from '../../city/city';
import { compose } from '../../city/examples';
import { gapsOf } from '../../city/plan';
import { buildingList, count, pipeName } from '../../city/words';
import type { Story } from '../../story/story';
import { type Feedback, right, wrong } from '../feedback';
import { type Lesson, cityPart, lookups } from './lesson';
import { choice } from './question';
import { RULE } from './rules';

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
    cityPart(
      compose('5 6 0 / 1 2 3 / 2 3 8 / 3 4 2 / 3 5 4 / 1 4 5 / 4 5 6', '0 100, 120 0, 290 20, 180 180, 370 190'),
      (story) => {
        const { city, decision } = story;
        const { initialCost, finalCost, days } = decision.answer;
        const { pipe, cost, step } = lookups(story);
        return [
          {
            id: 'city',
            step: 0,
            text: [
              `This city has ${city.buildings} buildings, joined by pipes. Building 1, the drop, is the treatment plant, where the water comes from.`,
              'Textbooks call the city a *graph*, each building a *vertex* and each pipe an *edge*.',
              'The number on a pipe is what it costs each month while it is switched on.',
            ],
          },
          {
            id: 'plan',
            step: 0,
            text: [
              `The ${city.oldPipes} solid pipes are on today, so we call them *old*. The dashed ones are *new*: laid, but off.`,
              'The old pipes bring water to every building, and none of them could be spared. That makes them a *plan*.',
              `This plan costs ${city.cost.slice(0, city.oldPipes).join(' + ')} = ${initialCost} a month.`,
            ],
          },
          {
            id: 'size',
            step: 0,
            text: [
              'Follow the water from the plant. The pipes branch and never meet again, so this shape is called a *tree*. One that reaches every building is a *spanning tree*: the textbook’s word for a plan.',
              `Each pipe brings water to exactly one more building, and the plant needs none. So ${city.buildings} buildings take ${city.oldPipes} pipes. ${RULE.size}`,
            ],
            question: choice(
              'How many pipes has a plan for 8 buildings?',
              ['6', wrong('Six pipes reach the plant and six more buildings, so one stays dry.')],
              ['7', right('One for each building but the plant.')],
              ['8', wrong('The plant needs no pipe of its own, so one of the eight would be spare.')],
            ),
          },
          {
            id: 'swap',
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
            id: 'day',
            step: step('swap'),
            text: [
              'One pipe on and one pipe off is a *swap*, and a swap takes one *day*.',
              RULE.swap,
              `The best to lose is the most expensive, or *dearest*. That is 2–3: we stop paying ${cost(2, 3)} and start paying ${cost(1, 4)}.`,
            ],
          },
          {
            id: 'cheapest',
            step: step('summary'),
            text: [
              `The plan now costs ${finalCost}, and no plan costs less. A cheapest plan is a *minimum spanning tree*.`,
              `Here it took ${count(days, 'day')} to reach one.`,
            ],
          },
          {
            id: 'problem',
            step: step('summary'),
            text: [
              'That is nearly the whole contest problem. You are given the buildings, the pipes with their costs, and today’s plan.',
              'The city also owns one *enhancer*, which takes an amount D off the cost of any one pipe, though never below 0. This city has D = 0.',
              'Of all plans and all places for the enhancer, some give the lowest cost. *The answer* is the fewest days that lead to one of those.',
            ],
          },
        ];
      },
    ),
  ],
};
