import { isOld } from '../../city/city';
import { compose } from '../../city/examples';
import { ageOf, count, list, pipeName } from '../../city/words';
import { inTree } from '../../solver';
import { planPicture } from '../../story/picture';
import type { Story } from '../../story/story';
import { onDays } from '../days';
import { type Feedback, right, wrong } from '../feedback';
import { type Lesson, type Passage, cityPart, lookups } from './lesson';
import { type Question, choice } from './question';
import { gapPicture, mostExpensive, rescueQuestion } from './rescueQuestion';
import { CHECKLIST, RULE } from './rules';

export { gapPicture, rescueQuestion };

function daysQuestion({ city }: Story): Question {
  const answers = [0, 1, 2, 3].map((days) => [count(days, 'day'), onDays(city, days)] as const);
  return choice(`With D = ${city.strength}, what is the answer for this city?`, ...answers);
}

/** The checklist, with the learner taking each step. */
function checklist(story: Story, name: string, opening: string, moral: string): Passage[] {
  const { city, trace, decision } = story;
  const { step } = lookups(story);
  const dearest = mostExpensive(story);
  const [isNew, top] = [dearest.some((pipe) => !isOld(city, pipe)), city.cost[dearest[0]]];
  const tree = planPicture(city, undefined, (pipe) => inTree(trace, pipe));
  const why = `The highest cost in the tree is ${top}: ${list(dearest.map((pipe) => `${ageOf(city, pipe)} pipe ${pipeName(city, pipe)}`))}.`;
  const reply = (says: boolean): Feedback => (says === isNew ? right : wrong)(why);
  const at = step('dearest');
  return [
    {
      id: `${name}-is-new`,
      step: at,
      text: [
        opening,
        `*Step 1.* Kruskal’s tree is thick on the map. It has ${count(trace.newPipes, 'new pipe')}.`,
        `*Step 2.* ${CHECKLIST[1]}`,
      ],
      show: () => tree,
      question: choice('Is a tree pipe of the highest cost new?', ['Yes', reply(true)], ['No', reply(false)]),
    },
    ...(isNew
      ? [
          {
            id: `${name}-rescue`,
            step: at,
            text: [`*Step 3.* ${CHECKLIST[2]}`, `*Step 4.* ${CHECKLIST[3]}`],
            show: () => gapPicture(story),
            question: rescueQuestion(story),
          },
        ]
      : []),
    {
      id: `${name}-days`,
      step: at,
      text: ['Now put the steps together.'],
      show: () => tree,
      question: daysQuestion(story),
    },
    {
      id: `${name}-moral`,
      step: step('summary'),
      text: [`The answer is ${count(decision.answer.days, 'day')}.`, moral],
    },
  ];
}

const WITH_A_RESCUE = cityPart(
  compose('5 6 7 / 1 2 1 / 2 3 6 / 3 4 2 / 4 5 9 / 1 4 4 / 3 5 3', '0 170, 0 0, 200 0, 200 170, 360 85'),
  (story) => {
    const { city, trace, decision } = story;
    const { cost, step } = lookups(story);
    const [dearest, fitted] = [step('dearest'), step('fitted')];
    return [
      {
        id: 'free',
        step: dearest,
        text: [
          `This tree costs ${trace.treeCost}, and has ${count(trace.newPipes, 'new pipe')}. With D = ${city.strength}, the enhancer makes the dearest pipe, 1–4, free.`,
          `That gives ${decision.answer.finalCost} a month in ${count(trace.newPipes, 'day')}. The cost cannot be beaten. Can the days?`,
        ],
        show: (picture) => ({ ...picture, enhanced: picture.spotlight }),
      },
      {
        id: 'rescue',
        step: dearest,
        text: [
          'Pipe 1–4 is new, so it takes a day. Without it the tree falls into two districts, and any free pipe across that gap would give the same total.',
          `The enhancer can make any pipe of cost ${city.strength} or less free. If that pipe is old, it takes no day. We call this a *rescue*.`,
        ],
        show: () => gapPicture(story),
        question: rescueQuestion(story),
      },
      {
        id: 'one-day',
        step: fitted,
        text: [
          `The enhancer takes 2–3 from ${cost(2, 3)} to 0, and 1–4 is never switched on. The plan still costs ${decision.answer.finalCost}, but takes ${count(decision.answer.days, 'day')}.`,
          `A rescued pipe is dearer than the one that it replaces, here ${cost(2, 3)} against ${cost(1, 4)}, so it only pays while it wears the enhancer. There is one enhancer, so there is one rescue at most. ${RULE.oneDay}`,
        ],
      },
      {
        id: 'checklist',
        step: fitted,
        text: ['This checklist solves any city. You will use it on three more.'],
        items: CHECKLIST,
      },
    ];
  },
);

const WITHOUT_ONE = cityPart(
  compose('4 5 7 / 1 2 1 / 2 3 6 / 3 4 9 / 1 3 2 / 1 4 4', '150 180, 0 90, 150 0, 340 90'),
  (story) =>
    checklist(
      story,
      'shortcut',
      'There is a tempting shortcut: “if the dearest pipe is new and D is larger than its cost, take off a day.” Test it with the checklist.',
      'The shortcut says 1 day, and is wrong. Old pipe 2–3 can be made free, but lies inside a district. Old pipe 3–4 (cost 9) crosses the gap, but costs more than D.',
    ),
);

const OLD_DEAREST = cityPart(
  compose('4 6 6 / 1 2 3 / 2 3 6 / 3 4 3 / 1 3 3 / 2 4 2 / 1 4 1', '170 0, 0 280, 340 280, 170 185'),
  (story) =>
    checklist(
      story,
      'old',
      'In this city, D = 6 can make any pipe free.',
      'Pipe 2–3 (cost 6), made free, could replace 3–4 (cost 3). But both are old, so that saves no day. It could replace new pipe 2–4 (cost 2) and save a day, but that plan costs 4 a month, and 3 is possible. Days count only among the cheapest plans.',
    ),
);

const TIED_DEAREST = cityPart(
  compose('5 7 5 / 1 2 5 / 1 3 8 / 3 4 3 / 4 5 9 / 2 3 3 / 3 5 3 / 1 4 1', '0 0, 60 190, 230 130, 250 -40, 420 90'),
  (story) =>
    checklist(
      story,
      'tied',
      'Here several pipes in the tree tie for dearest.',
      'Old pipe 1–2 (cost 5), made free, replaces 2–3, though 3–5 was the last one accepted. That is why step 3 takes out every new pipe of the highest cost. Old pipe 3–4 (cost 3) ties with those, but it takes no day, so it stays.',
    ),
);

export const RESCUE: Lesson = {
  id: 'rescue',
  title: 'The rescue',
  about: 'Saving a day, with a checklist for any city',
  parts: [WITH_A_RESCUE, WITHOUT_ONE, OLD_DEAREST, TIED_DEAREST],
};
