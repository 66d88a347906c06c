import { enhancedCost, isOld } from '../../../city/city';
import { compose } from '../../../city/examples';
import { count, list, pipeName } from '../../../city/words';
import { fade } from '../../../story/motion/beat';
import { finishBeats } from '../../../story/motion/water';
import { type Picture, isBackground, planPicture } from '../../../story/picture';
import { type Story, isOnAfter } from '../../../story/story';
import { right, wrong } from '../../feedback';
import { type Lesson, cityPart, lookups } from '../lesson';
import type { Question } from '../question';
import { animatedBy } from '../shared/motion';
import { afterSwap, costOf, placeEnhancerBeats, swapTask, tradeBeats } from '../shared/planChanges';
import { missBeats } from '../shared/treeMotion';
import { RULE } from './rules';

/** The plan after some days, with a ring on each pipe that has yet to go on or off. */
const markedPlan = (story: Story, day: number): Picture => ({
  ...planPicture(story.city, undefined, (pipe) => isOnAfter(story, pipe, day)),
  ringed: { name: 'to swap', has: (pipe) => story.dayOf[pipe] > day },
});

const savingOn = ({ schedule: { costAfter } }: Story, day: number): number => costAfter[day - 1] - costAfter[day];

/** Which of the swaps that are left should be made on day 2? */
function secondDayQuestion(story: Story): Question {
  const { city, schedule, dayOf } = story;
  const plan = markedPlan(story, 1);
  const isToCome = (pipe: number): boolean => dayOf[pipe] > 1 && !isOld(city, pipe);
  const partnerOf = (pipe: number): number => schedule.deactivate[dayOf[pipe] - 1];
  return {
    kind: 'pipe',
    prompt: 'Choose the thin ringed pipe whose swap saves the most on day 2.',
    judge(on) {
      const name = `Pipe ${pipeName(city, on)}`;
      if (!isToCome(on)) return wrong(`${name} is not waiting to go on. Choose a thin ringed pipe.`);
      const outcome = `${name} replaces ${pipeName(city, partnerOf(on))}, and saves ${savingOn(story, dayOf[on])}.`;
      return dayOf[on] === 2 ? right(outcome) : wrong(`${outcome} The other swap saves more.`);
    },
    act: (on) => (isToCome(on) ? tradeBeats(story, plan, on, partnerOf(on)) : missBeats(plan, on)),
  };
}

const DAY_BY_DAY = cityPart(
  compose(
    '6 8 0 / 1 2 9 / 2 3 2 / 3 6 8 / 1 4 1 / 4 5 6 / 2 5 3 / 5 6 4 / 2 4 5',
    '0 0, 180 0, 360 0, 0 170, 180 170, 360 170',
  ),
  (story) => {
    const { city, dayOf } = story;
    const { days } = story.decision.answer;
    const { activate, deactivate, costAfter } = story.schedule;
    const savings = Array.from(activate, (_, swap) => String(savingOn(story, swap + 1)));
    const { step } = lookups(story);
    return [
      {
        id: 'pairs',
        step: step('compare'),
        text: [
          `To reach the cheapest plan, the ringed pipes must swap: ${days} thin ones go on, and ${days} thick ones go off.`,
          `That is ${count(days, 'day')} however we pair them. But a careless pair leaves a building dry overnight.`,
        ],
        show: () => markedPlan(story, 0),
      },
      {
        id: 'first-off',
        step: step('compare'),
        text: [`On day 1 we switch on ${pipeName(city, activate[0])}.`],
        ...swapTask(story, {
          plan: markedPlan(story, 0),
          on: activate[0],
          prompt: 'Choose a thick ringed pipe to go off. Save as much as you can, and leave nobody dry.',
          judge(off, cost) {
            const name = `Pipe ${pipeName(city, off)}`;
            if (dayOf[off] === 0)
              return wrong(`${name} belongs to the cheapest plan, so it must stay. Choose a ringed one.`);
            const outcome = `Every building has water, and the plan falls from ${costAfter[0]} to ${cost}.`;
            return off === deactivate[0] ? right(outcome) : wrong(`${outcome} Another pipe on the loop saves more.`);
          },
        }),
      },
      {
        id: 'swap',
        step: step('swap', 0),
        text: [
          `The cheapest plan has no loops, so the loop always has a ringed pipe to go off. We drop the most expensive: here ${pipeName(city, deactivate[0])}.`,
        ],
        ...animatedBy(tradeBeats(story, markedPlan(story, 0), activate[0], deactivate[0])),
      },
      {
        id: 'second-on',
        step: step('swap', 0),
        text: ['Two swaps are left.'],
        show: () => markedPlan(story, 1),
        question: secondDayQuestion(story),
      },
      {
        id: 'order',
        step: step('swap', 1),
        text: [`The largest saving goes first, so the days save ${list(savings)}.`],
      },
      {
        id: 'costs',
        step: step('summary'),
        text: [
          `The cost went ${costAfter.join(' → ')}, and nobody was ever dry.`,
          'This city has D = 0, and no other swaps would have been cheaper on any night.',
        ],
      },
    ];
  },
);

/** A city that stops early can do better than the schedule, by enhancing another pipe. */
const STOPPING_EARLY = cityPart(
  compose(
    '6 9 3 / 1 2 3 / 2 3 6 / 3 4 2 / 4 5 6 / 5 6 1 / 1 3 2 / 2 4 2 / 3 6 4 / 1 5 4',
    '170 0, 0 140, 170 140, 170 280, 480 140, 310 140',
  ),
  (story) => {
    const { city } = story;
    const { costAfter } = story.schedule;
    const { finalCost, days } = story.decision.answer;
    const { pipe, step } = lookups(story);
    const today = planPicture(city);
    const other = afterSwap(today, pipe(1, 3), pipe(2, 3));
    return [
      {
        id: 'first-night',
        step: step('swap', 0),
        text: [
          `With D = ${city.strength}, this city’s schedule enhances 3–6, and gets down to ${finalCost} a month in ${count(days, 'day')}. Day 1 ends at ${costAfter[1]} a month.`,
        ],
      },
      {
        id: 'stop-early',
        step: step('swap', 0),
        text: [
          `What if there is only one day? With 1–3 on and 2–3 off instead, the plan costs ${costOf(story, other)} a month, before the enhancer.`,
        ],
        ...animatedBy([...tradeBeats(story, today, pipe(1, 3), pipe(2, 3)), fade('consequence', other)]),
        question: {
          kind: 'pipe',
          prompt: `Choose a pipe to enhance, and beat ${costAfter[1]} a month.`,
          judge(enhanced) {
            const cost = costOf(story, { ...other, enhanced });
            const fall = `Pipe ${pipeName(city, enhanced)} falls to ${enhancedCost(city.cost[enhanced], city.strength)}`;
            if (isBackground(other, enhanced)) return wrong(`${fall}, but it is off. The plan still costs ${cost}.`);
            return cost < costAfter[1]
              ? right(`${fall}, and the plan costs ${cost}.`)
              : wrong(`${fall}, and the plan costs ${cost}. Another pipe saves more.`);
          },
          act: (enhanced) => placeEnhancerBeats(other, enhanced),
        },
      },
      {
        id: 'promise',
        step: step('summary'),
        text: [
          'So a city that stops early may do better with the enhancer elsewhere. The schedule promises only this:',
          RULE.schedule,
        ],
        beats: (_, shown) => finishBeats(shown),
      },
    ];
  },
);

export const SCHEDULE: Lesson = {
  id: 'schedule',
  title: 'The schedule',
  about: 'Never dry, and cheaper every day',
  parts: [DAY_BY_DAY, STOPPING_EARLY],
};
