import { isOld } from '../../city/city';
import { compose } from '../../city/examples';
import { count, list, pipeName } from '../../city/words';
import { wrong } from '../feedback';
import { type Lesson, lookups } from './lesson';
import { judgeSwap } from './plans';

export const SCHEDULE: Lesson = {
  id: 'schedule',
  title: 'The schedule',
  about: 'Never dry, and free to stop on any day',
  parts: [
    {
      city: compose(
        '6 8 0 / 1 2 9 / 2 3 2 / 3 6 8 / 1 4 1 / 4 5 6 / 2 5 3 / 5 6 4 / 2 4 5',
        '0 0, 180 0, 360 0, 0 170, 180 170, 360 170',
      ),
      passages(story) {
        const { city, schedule, dayOf } = story;
        const { days } = story.decision.answer;
        const { activate, deactivate, costAfter } = schedule;
        const first = pipeName(city, activate[0]);
        const savings = Array.from(activate, (_, swap) => String(costAfter[swap] - costAfter[swap + 1]));
        const { step } = lookups(story);
        const compare = step('compare');
        return [
          {
            step: compare,
            text: [
              `To get from today’s plan to the cheapest, the ${count(days, 'pipe')} marked + must go on and the ${days} marked − must go off.`,
              `That is ${count(days, 'day')} however we pair them. But a careless pair would leave some building without water overnight.`,
            ],
          },
          {
            step: compare,
            text: [`On day 1 we switch on ${first}.`],
            show: (picture) => ({
              ...picture,
              spotlight: activate[0],
              stateOf: (pipe) => (isOld(city, pipe) || pipe === activate[0] ? picture.stateOf(pipe) : 'off'),
            }),
            question: {
              kind: 'pipe',
              prompt: 'Choose a pipe marked − that can safely go off on the same day.',
              judge: (off) =>
                isOld(city, off) && dayOf[off] === 0
                  ? wrong(`Pipe ${pipeName(city, off)} belongs to the cheapest plan, so it stays. Choose one marked −.`)
                  : judgeSwap(story, activate[0], off),
            },
          },
          {
            step: step('swap', 0),
            text: [
              'A new pipe always makes exactly one loop, and taking a pipe off that loop cuts nobody off. So the city stays connected.',
              `At least one pipe on the loop is due to go off, since the cheapest plan has no loops. Where there is a choice we drop the dearest, here ${pipeName(city, deactivate[0])}, and save ${savings[0]}.`,
            ],
          },
          {
            step: step('swap', 1),
            text: [
              `This is day 2. The largest saving goes first, so the days save ${list(savings)}.`,
              `Suppose that the money for the work runs out tonight. The plan costs ${costAfter[2]}, and no other two days of work could have made it cheaper.`,
            ],
          },
          {
            step: step('summary'),
            text: [
              `The cost went ${costAfter.join(' → ')}. Every building had water every night, every day saved money, and each evening’s plan was the best possible by then.`,
              'To plan a city yourself, open *Practice*.',
            ],
          },
        ];
      },
    },
  ],
};
