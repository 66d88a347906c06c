import { type City, NONE, indices, isOld } from '../../../city/city';
import { compose } from '../../../city/examples';
import { pipeName } from '../../../city/words';
import { fade } from '../../../story/motion/beat';
import { fillBeat, finishBeats } from '../../../story/motion/water';
import { loopOf } from '../../../story/paths';
import { type Picture, dryPicture, planPicture } from '../../../story/picture';
import type { Story } from '../../../story/story';
import { type Feedback, right, wrong } from '../../feedback';
import { type Lesson, type Passage, cityPart, lookups } from '../lesson';
import type { Question } from '../question';
import { loopBeats } from '../shared/motion';
import { droughtText } from '../shared/planChanges';
import { switchOffAmong, extraBeats, withExtra } from '../shared/treeMotion';
import { OWN_PLAN } from './ownPlan';
import { RULE } from './rules';

/** Names the buildings that run dry if `on` replaces `off` in today's plan. Null if all have water. */
const drought = (city: City, on: number, off: number): string | null =>
  droughtText(city, off, (pipe) => pipe === on || (isOld(city, pipe) && pipe !== off));

const notOld = (city: City, pipe: number): string => `Pipe ${pipeName(city, pipe)} is new. Choose a solid pipe.`;

/** Judges a first swap by whether it leaves every building with water. */
function judgeSwap({ city }: Story, on: number, off: number): Feedback {
  if (!isOld(city, off)) return wrong(notOld(city, off));
  const dry = drought(city, on, off);
  return dry
    ? wrong(`${dry} Look for the loop that ${pipeName(city, on)} makes.`)
    : right(`Pipe ${pipeName(city, off)} is on the loop, so the water goes round the other way.`);
}

function judgeSaving(story: Story, on: number, off: number): Feedback {
  const { city, decision } = story;
  const swap = judgeSwap(story, on, off);
  if (swap.tone === 'bad') return swap;
  const { initialCost, finalCost } = decision.answer;
  const cost = initialCost + city.cost[on] - city.cost[off];
  const sum = `${initialCost} + ${city.cost[on]} − ${city.cost[off]} = ${cost} a month`;
  return cost === finalCost
    ? right(`It is the most expensive pipe on the loop. The plan now costs ${sum}.`)
    : wrong(`Every building has water, but the cost goes up: ${sum}.`);
}

function passages(story: Story): Passage[] {
  const { city, decision } = story;
  const { initialCost, finalCost } = decision.answer;
  const { pipe, step } = lookups(story);
  const extra = pipe(1, 4);
  const today = planPicture(city);
  const overfull = withExtra(today, extra);
  const loop = loopOf(story, extra, (other) => isOld(city, other));
  const looped: Picture = { ...overfull, loop };
  const switchingOff = (prompt: string, judge: Question['judge']): Question => ({
    kind: 'pipe',
    prompt,
    judge,
    act: switchOffAmong(story, [...indices(city.oldPipes)]),
  });
  return [
    {
      id: 'city',
      step: 0,
      text: [
        'Pipes carry water from the plant, building 1, to every other building.',
        'A pipe’s number is its monthly cost while it is on. Your job: shrink the bill.',
      ],
    },
    {
      id: 'spare',
      step: 0,
      text: ['Solid pipes are *old*, and on today. Dashed ones are *new*, and off.'],
      question: switchingOff('Can we do without an old pipe? Press one to switch it off.', (off) =>
        isOld(city, off)
          ? right(`${drought(city, NONE, off)} Try another, or go on.`, 'That one is needed.')
          : { tone: 'hint', lead: 'That one is off already.', text: notOld(city, off) },
      ),
    },
    {
      id: 'plan',
      step: 0,
      text: [
        'Pipes that reach every building, with none to spare, are a *plan*. It branches like a *tree*, so textbooks say *spanning tree*.',
        `This plan costs ${city.cost.slice(0, city.oldPipes).join(' + ')} = ${initialCost} a month.`,
      ],
      beats: (_, shown) => [fade('question', dryPicture(shown)), fillBeat(shown)],
    },
    {
      id: 'swap',
      step: 0,
      text: ['We switch on pipe 1–4. Now water can run in a circle: a *loop*, or *cycle*.'],
      show: () => overfull,
      beats: (_, shown) => extraBeats(shown),
      question: switchingOff('Switch off an old pipe without leaving any building dry.', (off) =>
        judgeSwap(story, extra, off),
      ),
    },
    {
      id: 'day',
      step: 0,
      text: [RULE.swap, 'One on and one off is a *swap*. It takes one *day*.'],
      show: () => looped,
      beats: () => [fade('question', overfull), ...loopBeats(overfull, loop)],
    },
    {
      id: 'saving',
      step: 0,
      text: [`Today’s plan costs ${initialCost}, and 1–4 adds ${city.cost[extra]}.`],
      show: () => looped,
      question: switchingOff('Switch off the pipe that makes the plan cheapest.', (off) =>
        judgeSaving(story, extra, off),
      ),
    },
    {
      id: 'cheapest',
      step: step('summary'),
      text: [
        `After one day the plan costs ${finalCost}. None costs less, so it is a *minimum spanning tree*.`,
        'In textbooks, the city is a *graph*, a building is a *vertex* and a pipe is an *edge*.',
      ],
      beats: (_, shown) => finishBeats(shown),
    },
  ];
}

export const PLANS: Lesson = {
  id: 'plans',
  title: 'Plans, costs and days',
  about: 'What a spanning tree is',
  parts: [
    cityPart(
      compose('5 6 0 / 1 2 3 / 2 3 8 / 3 4 2 / 3 5 4 / 1 4 5 / 4 5 6', '0 100, 120 0, 290 20, 180 180, 370 190'),
      passages,
    ),
    OWN_PLAN,
  ],
};
