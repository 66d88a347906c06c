import { gapsOf } from '../../city/plan';
import { buildingList, pipeName } from '../../city/words';
import { inTree, withEnhancer } from '../../solver';
import { type Beat, fade, growOne } from '../../story/motion/beat';
import { enhanceBeats, swapBeats, withState } from '../../story/motion/water';
import { CUT_OFF, type LegendKey, type Picture, isBackground, planPicture } from '../../story/picture';
import type { Story } from '../../story/story';
import { type Feedback, wrong } from '../feedback';
import type { Passage } from './lesson';
import type { Question } from './question';

// Changes to a plan that a lesson shows or asks for. A plan is given as its picture.

export const treePicture = ({ city, trace }: Story): Picture =>
  planPicture(city, undefined, (pipe) => inTree(trace, pipe));

export const costOf = ({ city }: Story, plan: Picture): number =>
  withEnhancer(city, plan.enhanced).cost.reduce((sum, cost, pipe) => (isBackground(plan, pipe) ? sum : sum + cost), 0);

/** A passage that arrives by some beats, and stays on their last picture. */
export const playing = (beats: Beat[]): Pick<Passage, 'show' | 'beats'> => ({
  beats: () => beats,
  show: (picture) => beats.at(-1)?.picture ?? picture,
});

/** Some pipes light together, and stay ringed. */
export const ringBeats = (picture: Picture, name: string, has: (pipe: number) => boolean): Beat[] => [
  fade('evidence', { ...picture, isLit: has }, 560),
  fade('verdict', { ...picture, ringed: { name, has } }),
];

export const fitBeats = (plan: Picture, pipe: number): Beat[] => [
  fade('question', plan, 240),
  ...enhanceBeats(plan, { ...plan, enhanced: pipe }),
];

const cutOffIn = ({ city }: Story, plan: Picture): number[] => gapsOf(city, (pipe) => !isBackground(plan, pipe)).cutOff;

export function afterSwap(story: Story, plan: Picture, on: number, off: number): Picture {
  const swapped = withState(withState(plan, on, 'on'), off, 'off');
  const cutOff = cutOffIn(story, swapped);
  const hueOf = (building: number): number => (cutOff.includes(building) ? CUT_OFF : plan.hueOf(building));
  return { ...swapped, hueOf, hasCutOff: cutOff.length > 0 };
}

const swapLegend = ({ legend }: Picture): LegendKey[] => [
  ...new Set<LegendKey>([...legend, 'filling', 'draining', 'loop']),
];

/** One pipe fills, its loop is traced and another drains. Then the water takes its new route, or buildings run dry. */
export function tradeBeats(story: Story, plan: Picture, on: number, off: number): Beat[] {
  const marked = withState(withState(afterSwap(story, plan, on, off), on, 'filling'), off, 'draining');
  const after: Picture = { ...marked, spotlight: off, legend: swapLegend(plan) };
  const beats = swapBeats({ plan, adjacency: story.adjacency, on, off }, { ...after, hueOf: plan.hueOf });
  return after.hasCutOff ? [...beats.filter(({ kind }) => kind !== 'flow'), fade('consequence', after, 560)] : beats;
}

interface SwapTask {
  readonly plan: Picture;
  readonly on: number;
  readonly prompt: string;
  /** Is asked only about a pipe on the loop, with what the plan then costs. */
  readonly judge: (off: number, cost: number) => Feedback;
}

/** One pipe goes on, and the learner chooses the pipe that goes off. */
export function swapTask(story: Story, task: SwapTask): Pick<Passage, 'show' | 'beats'> & { question: Question } {
  const { city } = story;
  const { plan, on, prompt } = task;
  const filled: Picture = { ...withState(plan, on, 'filling'), spotlight: on, legend: swapLegend(plan) };
  function judge(off: number): Feedback {
    const name = pipeName(city, off);
    if (off === on) return wrong(`Pipe ${name} is the one going on. Choose another to go off.`);
    if (isBackground(plan, off)) return wrong(`Pipe ${name} is off already. Choose one that is on.`);
    const after = afterSwap(story, plan, on, off);
    return after.hasCutOff
      ? wrong(
          `Without ${name}, no water reaches ${buildingList(city, cutOffIn(story, after))}. Choose a pipe on the loop.`,
        )
      : task.judge(off, costOf(story, after));
  }
  function act(off: number): Beat[] {
    const choosing = fade('question', { ...filled, spotlight: off }, 240);
    // The first beat of a swap fills the pipe, which has filled already.
    return isBackground(plan, off) ? [choosing] : [choosing, ...tradeBeats(story, plan, on, off).slice(1)];
  }
  return {
    ...playing([fade('question', plan), growOne('evidence', filled, on, city.from[on])]),
    question: { kind: 'pipe', prompt, judge, act },
  };
}
