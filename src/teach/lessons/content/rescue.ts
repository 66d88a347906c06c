import { isOld } from '../../../city/city';
import { compose } from '../../../city/examples';
import { ageOf, count, list, pipeName } from '../../../city/words';
import { inFinalPlan, inTree } from '../../../solver';
import { searchBeats } from '../../../story/chapters/enhancerBeats';
import { finishBeats } from '../../../story/motion/water';
import { type Picture, finalPicture } from '../../../story/picture';
import type { Story } from '../../../story/story';
import { type Feedback, right, wrong } from '../../feedback';
import { daysFeedback } from '../../practice/days';
import { type Lesson, type Passage, cityPart, lookups } from '../lesson';
import { type Question, choice } from '../question';
import { animatedBy, ringBeats } from '../shared/motion';
import { placeEnhancerBeats, tradeBeats, kruskalPlan } from '../shared/planChanges';
import { gapPicture, mostExpensive, rescueBeats, rescueQuestion } from '../shared/rescueQuestion';
import { CHECKLIST, RULE } from './rules';

function isNewQuestion(story: Story): Question {
  const { city } = story;
  const top = mostExpensive(story);
  const isNew = top.some((pipe) => !isOld(city, pipe));
  const why = `The highest cost in the tree is ${city.cost[top[0]]}: ${list(top.map((pipe) => `${ageOf(city, pipe)} pipe ${pipeName(city, pipe)}`))}.`;
  const reply = (says: boolean): Feedback => (says === isNew ? right : wrong)(why);
  const prompt =
    top.length > 1 ? 'Is any of the tree’s most expensive pipes new?' : 'Is the tree’s most expensive pipe new?';
  return {
    ...choice(prompt, ['Yes', reply(true)], ['No', reply(false)]),
    act: (_, asked) => ringBeats(asked, 'most expensive', (pipe) => top.includes(pipe)),
  };
}

/** A right answer rings the final plan's new pipes. A wrong answer rings the new pipes of Kruskal's tree. */
function daysQuestion({ city, trace, decision }: Story): Question {
  const answers = [0, 1, 2, 3].map((days) => [count(days, 'day'), daysFeedback(city, days)] as const);
  return {
    ...choice(`With D = ${city.strength}, what is the answer?`, ...answers),
    act: (days, asked) =>
      days === decision.answer.days
        ? ringBeats(
            finalPicture(city, decision),
            'takes a day',
            (pipe) => !isOld(city, pipe) && inFinalPlan(decision, pipe),
          )
        : ringBeats(asked, 'new, in the tree', (pipe) => !isOld(city, pipe) && inTree(trace, pipe)),
  };
}

/** The checklist, with the learner taking each step. */
function checklist(
  story: Story,
  name: string,
  opening: string,
  moral: Pick<Passage, 'text' | 'show' | 'beats'>,
): Passage[] {
  const { step } = lookups(story);
  const at = step('dearest');
  const show = (): Picture => kruskalPlan(story);
  const search: Passage = {
    id: `${name}-rescue`,
    step: at,
    text: ['Take out each new pipe of the tree’s highest cost.'],
    show: () => gapPicture(story),
    beats: (_, shown) => searchBeats(show(), shown, false),
    question: rescueQuestion(story),
  };
  return [
    { id: `${name}-is-new`, step: at, text: [opening], show, question: isNewQuestion(story) },
    ...(mostExpensive(story).every((pipe) => isOld(story.city, pipe)) ? [] : [search]),
    { id: `${name}-days`, step: at, text: ['Here is Kruskal’s tree again.'], show, question: daysQuestion(story) },
    { id: `${name}-moral`, step: step('summary'), ...moral },
  ];
}

const replay = (story: Story, pipe: number): Pick<Passage, 'show' | 'beats'> =>
  animatedBy(rescueBeats(story, pipe, gapPicture(story)));

const WITH_A_RESCUE = cityPart(
  compose('5 6 7 / 1 2 1 / 2 3 6 / 3 4 2 / 4 5 9 / 1 4 4 / 3 5 3', '0 170, 0 0, 200 0, 200 170, 360 85'),
  (story) => {
    const { city, trace, decision } = story;
    const { finalCost, days } = decision.answer;
    const { pipe, step } = lookups(story);
    return [
      {
        id: 'free',
        step: step('dearest'),
        text: [
          `With D = ${city.strength}, the enhancer makes 1–4 free. This plan costs ${finalCost} and takes ${count(trace.newPipes, 'day')}.`,
          'No plan is cheaper. Could one be quicker?',
        ],
        show: () => ({ ...kruskalPlan(story), enhanced: pipe(1, 4) }),
      },
      {
        id: 'rescue',
        step: step('dearest'),
        text: [
          'Without new pipe 1–4 there are two districts. Any free pipe between them gives the same total.',
          'Making an old pipe free there saves a day. We call that a *rescue*.',
        ],
        show: () => gapPicture(story),
        beats: (_, shown) => searchBeats(kruskalPlan(story), shown, false),
        question: rescueQuestion(story),
      },
      {
        id: 'one-day',
        step: step('fitted'),
        text: [
          `The plan still costs ${finalCost}, but takes ${count(days, 'day')}.`,
          `Each rescue needs the enhancer, and there is only one. ${RULE.oneDay}`,
        ],
        beats: (_, shown) => finishBeats(shown),
      },
      { id: 'checklist', step: step('fitted'), text: ['This checklist solves any city.'], items: CHECKLIST },
    ];
  },
);

const WITHOUT_ONE = cityPart(
  compose('4 5 7 / 1 2 1 / 2 3 6 / 3 4 9 / 1 3 2 / 1 4 4', '150 180, 0 90, 150 0, 340 90'),
  (story) =>
    checklist(story, 'shortcut', 'Try the checklist. The thick pipes are Kruskal’s tree.', {
      text: [
        'A tempting shortcut takes off a day whenever the tree’s most expensive pipe is new and can be made free.',
        'Here it says 1 day, and is wrong: the only old pipe between the districts never falls to 0.',
      ],
      ...replay(story, lookups(story).pipe(3, 4)),
    }),
);

const OLD_MOST_EXPENSIVE = cityPart(
  compose('4 6 6 / 1 2 3 / 2 3 6 / 3 4 3 / 1 3 3 / 2 4 2 / 1 4 1', '170 0, 0 280, 340 280, 170 185'),
  (story) => {
    const { pipe } = lookups(story);
    const tree = kruskalPlan(story);
    return checklist(story, 'old', 'Here D = 6 can make any pipe free.', {
      text: [
        'Making 2–3 free in place of 2–4 would save a day. But that plan costs 4, and 3 is possible.',
        'The cheapest plan comes first, and the days second.',
      ],
      ...animatedBy([
        ...placeEnhancerBeats(tree, pipe(2, 3)),
        ...tradeBeats(story, { ...tree, enhanced: pipe(2, 3) }, pipe(2, 3), pipe(2, 4)),
      ]),
    });
  },
);

const TIED_MOST_EXPENSIVE = cityPart(
  compose('5 7 5 / 1 2 5 / 1 3 8 / 3 4 3 / 4 5 9 / 2 3 3 / 3 5 3 / 1 4 1', '0 0, 60 190, 230 130, 250 -40, 420 90'),
  (story) =>
    checklist(story, 'tied', 'Here several pipes tie.', {
      text: [
        'Pipe 1–2 replaces 2–3, though Kruskal accepted 3–5 last. So take out every new pipe of the highest cost, not just the last.',
      ],
      ...replay(story, lookups(story).pipe(1, 2)),
    }),
);

const ON_YOUR_OWN = cityPart(
  compose(
    '6 9 6 / 1 2 2 / 2 3 6 / 3 6 3 / 1 4 5 / 5 6 9 / 2 5 1 / 1 5 2 / 4 5 3 / 3 5 4',
    '0 0, 180 0, 360 0, 0 170, 180 170, 360 170',
  ),
  (story) => {
    const { finalCost, days } = story.decision.answer;
    return [
      {
        id: 'alone',
        step: 0,
        text: ['Now solve a city from the start.'],
        exercise: { kind: 'planner', prompt: 'Reach the cheapest plan in the fewest days.' },
      },
      {
        id: 'alone-answer',
        step: lookups(story).step('summary'),
        text: [
          `Kruskal’s tree has ${count(story.trace.newPipes, 'new pipe')}, and rescuing 2–3 saves one. The answer is ${count(days, 'day')}, for ${finalCost} a month.`,
        ],
        beats: (_, shown) => finishBeats(shown),
      },
    ];
  },
);

export const RESCUE: Lesson = {
  id: 'rescue',
  title: 'The rescue',
  about: 'Saving a day, with a checklist for any city',
  parts: [WITH_A_RESCUE, WITHOUT_ONE, OLD_MOST_EXPENSIVE, TIED_MOST_EXPENSIVE, ON_YOUR_OWN],
};
