import { indices, isOld, picked } from '../../city/city';
import { compose } from '../../city/examples';
import { count, list, pipeList, pipeName } from '../../city/words';
import { kruskal } from '../../solver';
import { wrong } from '../feedback';
import { type Lesson, cityPart, lookups } from './lesson';
import { judgeSwap } from './plans';
import { RULE } from './rules';

export const SCHEDULE: Lesson = {
  id: 'schedule',
  title: 'The schedule',
  about: 'Never dry, and free to stop on any day',
  parts: [
    cityPart(
      compose(
        '6 8 0 / 1 2 9 / 2 3 2 / 3 6 8 / 1 4 1 / 4 5 6 / 2 5 3 / 5 6 4 / 2 4 5',
        '0 0, 180 0, 360 0, 0 170, 180 170, 360 170',
      ),
      (story) => {
        const { city, schedule, dayOf } = story;
        const { days } = story.decision.answer;
        const { activate, deactivate, costAfter } = schedule;
        const first = pipeName(city, activate[0]);
        const savings = Array.from(activate, (_, swap) => String(costAfter[swap] - costAfter[swap + 1]));
        const { step } = lookups(story);
        const compare = step('compare');
        return [
          {
            id: 'pairs',
            step: compare,
            text: [
              `To get from today’s plan to the cheapest, the ${count(days, 'pipe')} marked + must go on and the ${days} marked − must go off.`,
              `That is ${count(days, 'day')} however we pair them. But a careless pair would leave some building without water overnight.`,
            ],
          },
          {
            id: 'first-off',
            step: compare,
            text: [`On day 1 we switch on ${first}.`],
            show: (picture) => ({
              ...picture,
              spotlight: activate[0],
              stateOf: (pipe) => (isOld(city, pipe) || pipe === activate[0] ? picture.stateOf(pipe) : 'off'),
            }),
            question: {
              kind: 'pipe',
              prompt: 'Choose the dearest pipe marked − that can go off on the same day, and leave nobody dry.',
              judge(off) {
                const name = pipeName(city, off);
                if (isOld(city, off) && dayOf[off] === 0)
                  return wrong(`Pipe ${name} belongs to the cheapest plan, so it stays. Choose one marked −.`);
                const feedback = judgeSwap(story, activate[0], off);
                if (feedback.tone === 'bad' || off === deactivate[0]) return feedback;
                return wrong(
                  `Pipe ${name} could go, but it costs only ${city.cost[off]}. A dearer one lies on the same loop.`,
                );
              },
            },
          },
          {
            id: 'swap',
            step: step('swap', 0),
            text: [
              RULE.swap,
              `At least one pipe on the loop is due to go off, since the cheapest plan has no loops. Where there is a choice we drop the dearest, here ${pipeName(city, deactivate[0])}, and save ${savings[0]}.`,
            ],
          },
          {
            id: 'order',
            step: step('swap', 1),
            text: [
              `This is day 2. The largest saving goes first, so the days save ${list(savings)}.`,
              `Suppose that the money for the work runs out tonight. The plan costs ${costAfter[2]}. Two days switch on two of the three new pipes, and these are the best plans for each pair:`,
            ],
            items: Array.from(activate, (_, skipped) => activate.filter((_, swap) => swap !== days - 1 - skipped)).map(
              (pair) =>
                `${pipeList(city, pair)}: ${kruskal(picked(city, Int32Array.from([...indices(city.oldPipes), ...pair]))).treeCost} a month`,
            ),
          },
          {
            id: 'costs',
            step: step('summary'),
            text: [
              `The cost went ${costAfter.join(' → ')}. Every building had water every night, and every day saved money. ${RULE.schedule}`,
              'To plan a city yourself, open *Practice*.',
            ],
          },
        ];
      },
    ),
  ],
};
