import { enhancedCost } from '../../../city/city';
import { SAMPLE_2, compose } from '../../../city/examples';
import { count, pipeName } from '../../../city/words';
import { costliestPipe, ifEnhanced, inTree } from '../../../solver';
import { finishBeats } from '../../../story/motion/water';
import type { Story } from '../../../story/story';
import { type Feedback, right, wrong } from '../../feedback';
import { type Lesson, cityPart, lookups } from '../lesson';
import { animatedBy } from '../shared/motion';
import { placeEnhancerBeats, swapTask, kruskalPlan } from '../shared/planChanges';
import { RULE } from './rules';

/** The swap that brings in a pipe from outside the tree is a later question, so it is neither named nor shown. */
function outcomeOf({ city, trace }: Story, pipe: number): string {
  const { finalCost } = ifEnhanced(city, pipe);
  const fall = `Pipe ${pipeName(city, pipe)} falls from ${city.cost[pipe]} to ${enhancedCost(city.cost[pipe], city.strength)}.`;
  return inTree(trace, pipe)
    ? `${fall} The plan costs ${finalCost}.`
    : `${fall} It is off, but a plan that uses it costs as little as ${finalCost}.`;
}

const WHERE = cityPart(SAMPLE_2, (story) => {
  const { city, trace } = story;
  const { finalCost, days } = story.decision.answer;
  const { pipe, step } = lookups(story);
  const tree = kruskalPlan(story);
  const top = costliestPipe(trace);
  const outsider = pipe(2, 3);
  const replacing = swapTask(story, {
    plan: { ...tree, enhanced: outsider },
    on: outsider,
    prompt: 'Choose the pipe that it should replace.',
    judge: (off, total) =>
      total === finalCost
        ? right(`The plan costs ${total} again: as good, but no better.`)
        : wrong(`Losing ${pipeName(city, off)} saves only ${city.cost[off]}, so the plan costs ${total}.`),
  });
  return [
    {
      id: 'enhancer',
      step: step('complete'),
      text: [
        `Kruskal’s tree costs ${trace.treeCost} a month.`,
        'The city also owns one *enhancer*. It takes D off the cost of any one pipe, though no cost goes below 0.',
      ],
      show: () => tree,
    },
    {
      id: 'place',
      step: step('complete'),
      text: [`Here D = ${city.strength}.`],
      show: () => tree,
      question: {
        kind: 'pipe',
        prompt: 'Choose a pipe where the enhancer saves the most.',
        judge: (on) =>
          ifEnhanced(city, on).finalCost === finalCost
            ? right(outcomeOf(story, on))
            : wrong(`${outcomeOf(story, on)} Another pipe saves more.`),
        act: (on) => placeEnhancerBeats(tree, on),
      },
    },
    {
      id: 'waste',
      step: step('complete'),
      text: [`${outcomeOf(story, pipe(1, 3))} Making a cheap pipe free wastes part of D.`],
      ...animatedBy(placeEnhancerBeats(tree, pipe(1, 3))),
    },
    {
      id: 'dearest',
      step: step('fitted'),
      text: [
        outcomeOf(story, top),
        'A pipe saves D or its own cost, whichever is less. So no pipe in the tree saves more than the most expensive one.',
      ],
      ...animatedBy(placeEnhancerBeats(tree, top)),
    },
    {
      id: 'replace',
      step: step('fitted'),
      text: [`Could a pipe from outside the tree do better? Here 2–3 is enhanced, and goes on.`],
      ...replacing,
      beats: (before, shown) => [...placeEnhancerBeats(tree, outsider), ...(replacing.beats?.(before, shown) ?? [])],
    },
    {
      id: 'outside',
      step: step('fitted'),
      text: [
        'Kruskal left 2–3 out because no pipe on its loop costs more. So enhancing the pipe that it would replace does at least as well.',
        RULE.enhancer,
      ],
      ...animatedBy(placeEnhancerBeats(tree, pipe(1, 2))),
    },
    {
      id: 'answer',
      step: step('summary'),
      text: [`Fitting the enhancer takes no time. The answer is ${count(days, 'day')}, for ${finalCost} a month.`],
      beats: (_, shown) => finishBeats(shown),
    },
  ];
});

/** The city's own D is the end of the slider, so the picture can show any smaller D as a share of it. */
const HOW_MUCH = cityPart(
  compose('4 5 9 / 1 2 2 / 2 3 6 / 3 4 8 / 1 3 7 / 2 4 3', '0 90, 170 180, 170 0, 340 90'),
  (story, given) => {
    const { city, trace } = story;
    const { step } = lookups(story);
    const top = costliestPipe(trace);
    const cost = city.cost[top];
    const value = given('drag').at(-1) ?? 0;
    function judge(strength: number): Feedback {
      const lead = `The plan costs ${trace.treeCost - Math.min(strength, cost)}.`;
      if (strength === cost) return right(`Pipe ${pipeName(city, top)} is free, and cannot fall further.`, lead);
      const text = strength < cost ? 'Can it fall further?' : `A smaller D does as well: ${strength - cost} is wasted.`;
      return { tone: 'hint', lead, text };
    }
    return [
      {
        id: 'drag',
        step: step('fitted'),
        text: [`This tree costs ${trace.treeCost}, and the enhancer is on its most expensive pipe.`],
        show: () => ({ ...kruskalPlan(story), enhanced: top, strength: value, discount: Math.min(value, cost) / cost }),
        question: {
          kind: 'slider',
          prompt: 'Drag D. Find the smallest D that makes the plan as cheap as it can get.',
          label: 'D',
          value,
          most: city.strength,
          judge,
        },
      },
      {
        id: 'spare',
        step: step('summary'),
        text: [
          `Past ${cost}, the highest cost in the tree, a larger D saves no more money.`,
          'But in some cities it saves a day. That is the next lesson.',
        ],
        beats: (_, shown) => finishBeats(shown),
      },
    ];
  },
);

export const ENHANCER: Lesson = {
  id: 'enhancer',
  title: 'The enhancer',
  about: 'Where it saves the most',
  parts: [WHERE, HOW_MUCH],
};
