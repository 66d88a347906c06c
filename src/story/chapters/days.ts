import { NONE, isOld } from '../../city/city';
import { count, num } from '../../city/words';
import { type Chapter, type Frame, codeFor } from '../chapter';
import { type Beat, fade, grow } from '../motion/beat';
import { picked } from '../motion/deciding';
import { finishBeats, swapBeats } from '../motion/water';
import { loopOf } from '../paths';
import { type Picture, type PipeState, finalPicture, basePicture } from '../picture';
import { type Story, isOnAfter } from '../story';
import { stepNumber } from '../timeline';
import { explainCompare, explainSummary, explainSwap } from './daysWords';
import { askDays, askSwap } from './questions';

const CODE = [
  ['pair each new pipe with the most', 'compare'],
  ['  expensive unwanted pipe on its loop', 'compare'],
  ['for each pair, largest saving first:'],
  ['  switch one on and the other off', 'swap'],
  ['answer = number of swaps', 'summary'],
] as const;

/** The swaps that lead from today's plan to the cheapest. */
export function daysChapter(story: Story, algorithm: Chapter): Chapter {
  const { city, decision, schedule, dayOf } = story;
  const { days } = decision.answer;
  const doneAt = ({ timeline, number }: Frame): number => Math.min(days, number + 1 - stepNumber(timeline, 'swap'));
  return {
    name: 'Days',
    mostSteps: city.buildings + 1,
    steps: [
      {
        kind: 'compare',
        count: Number(days > 0),
        picture: () => dayPicture(story, 0, (pipe) => dayOf[pipe] > 0),
        beats: (_, { picture }) => compareBeats(story, picture),
        explain: () => explainCompare(story),
        ask: () => (decision.enhancement.rescue ? null : askDays()),
        isAnswer: true,
      },
      {
        kind: 'swap',
        count: days,
        picture: (swap) => swapPicture(story, swap),
        quickPicture: (swap) => swapGlance(story, swap),
        changedPipes: (swap) => [schedule.activate[swap], schedule.deactivate[swap]],
        beats: (_, frame) => dayBeats(story, frame),
        explain: (frame) => explainSwap(story, frame),
        ask: (frame) => askSwap(story, frame),
        asksFor: 'off',
        isAnswer: true,
      },
      {
        kind: 'summary',
        count: 1,
        picture: () => finalPicture(city, decision),
        beats: (_, { picture }) => finishBeats(picture),
        explain: () => explainSummary(story),
        ask: () => (days === 0 && !decision.enhancement.rescue ? askDays() : null),
        isAnswer: true,
      },
    ],
    list: (frame) =>
      days > 0
        ? { kind: 'days', schedule, done: doneAt(frame), first: stepNumber(frame.timeline, 'swap') }
        : algorithm.list(frame),
    pseudocode: ({ steps }) => codeFor(steps.kind, CODE),
    forest: () => null,
    overview: (frame) => `${num(doneAt(frame))} of ${count(days, 'day')} done`,
    finders: [{ of: 'day', count: days, find: (timeline, swap) => ({ step: stepNumber(timeline, 'swap', swap) }) }],
    landmarks: () => [],
  };
}

function dayPicture(story: Story, daysDone: number, isChanging: (pipe: number) => boolean): Picture {
  const stateOf = (pipe: number): PipeState => {
    if (isChanging(pipe)) return isOld(story.city, pipe) ? 'draining' : 'filling';
    return isOnAfter(story, pipe, daysDone) ? 'on' : 'off';
  };
  const enhanced = story.decision.enhancement.pipe;
  return { ...basePicture(story.city, ['on', 'off', 'filling', 'draining', 'loop'], stateOf), enhanced };
}

const swapGlance = (story: Story, swap: number): Picture => ({
  ...dayPicture(story, swap, (pipe) => story.dayOf[pipe] === swap + 1),
  spotlight: story.schedule.activate[swap],
});

const swapPicture = (story: Story, swap: number): Picture => ({
  ...swapGlance(story, swap),
  loop: loopOf(story, story.schedule.activate[swap], (pipe) => isOnAfter(story, pipe, swap)),
});

/** The map returns to today's plan. Then all the new pipes fill, and then the old pipes that they replace drain. */
function compareBeats(story: Story, after: Picture): Beat[] {
  const { city, dayOf } = story;
  const isArriving = (pipe: number): boolean => dayOf[pipe] > 0 && !isOld(city, pipe);
  const startOf = (pipe: number): number => (dayOf[pipe] > 0 ? city.from[pipe] : NONE);
  return [
    fade('question', planAfter(story, 0), 640),
    grow('evidence', dayPicture(story, 0, isArriving), startOf),
    grow('verdict', after, startOf),
  ];
}

const planAfter = (story: Story, days: number): Picture => dayPicture(story, days, () => false);

function dayBeats(story: Story, { index: swap, picture }: Frame): Beat[] {
  const { adjacency, schedule } = story;
  const plan = planAfter(story, swap);
  return [
    fade('question', picked(plan, picture)),
    ...swapBeats({ plan, adjacency, on: schedule.activate[swap], off: schedule.deactivate[swap] }, picture),
  ];
}
