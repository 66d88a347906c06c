import { gapsOf } from '../../../city/plan';
import { buildingList, pipeName } from '../../../city/words';
import { inTree, withEnhancer } from '../../../solver';
import { type Beat, fade } from '../../../story/motion/beat';
import { loopBeat } from '../../../story/motion/deciding';
import { enhanceBeats, withState } from '../../../story/motion/water';
import { loopOf } from '../../../story/paths';
import { type Picture, isBackground, planPicture } from '../../../story/picture';
import type { Story } from '../../../story/story';
import { type Feedback, wrong } from '../../feedback';
import type { Passage } from '../lesson';
import type { Question } from '../question';
import { extraBeats, missBeats, switchOffBeats, withExtra } from './treeMotion';

// Changes to a plan that a lesson shows or asks for. A plan is given as its picture.

export const kruskalPlan = ({ city, trace }: Story): Picture =>
  planPicture(city, undefined, (pipe) => inTree(trace, pipe));

export const costOf = ({ city }: Story, plan: Picture): number =>
  withEnhancer(city, plan.enhanced).cost.reduce((sum, cost, pipe) => (isBackground(plan, pipe) ? sum : sum + cost), 0);

/** A passage that arrives by some beats, and stays on their last picture. */
export const animatedBy = (beats: Beat[]): Pick<Passage, 'show' | 'beats'> => ({
  beats: () => beats,
  show: (picture) => beats.at(-1)?.picture ?? picture,
});

/** Some pipes light together, and stay ringed. */
export const ringBeats = (picture: Picture, name: string, has: (pipe: number) => boolean): Beat[] => [
  fade('evidence', { ...picture, isLit: has }, 560),
  fade('verdict', { ...picture, ringed: { name, has } }),
];

export const placeEnhancerBeats = (plan: Picture, pipe: number): Beat[] => [
  fade('question', plan, 240),
  ...enhanceBeats(plan, { ...plan, enhanced: pipe }),
];

export const afterSwap = (plan: Picture, on: number, off: number): Picture =>
  withState(withState(plan, on, 'on'), off, 'off');

/** Traces the loop that the spotlit pipe has closed. */
function closingBeats(story: Story, filled: Picture): Beat[] {
  const loop = loopOf(story, filled.spotlight, (pipe) => !isBackground(filled, pipe));
  return loop ? [loopBeat(filled, loop)] : [];
}

/** A whole swap: one pipe goes on, and another goes off. */
export function tradeBeats(story: Story, plan: Picture, on: number, off: number): Beat[] {
  const filled = withExtra(plan, on);
  return [...extraBeats(filled), ...closingBeats(story, filled), ...switchOffBeats(story, filled, off)];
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
  const filled = withExtra(plan, on);
  function judge(off: number): Feedback {
    const name = pipeName(city, off);
    if (off === on) return wrong(`Pipe ${name} is the one going on. Choose another to go off.`);
    if (isBackground(plan, off)) return wrong(`Pipe ${name} is off already. Choose one that is on.`);
    const after = afterSwap(plan, on, off);
    const { cutOff } = gapsOf(city, (pipe) => !isBackground(after, pipe));
    return cutOff.length > 0
      ? wrong(`Without ${name}, no water reaches ${buildingList(city, cutOff)}. Choose a pipe on the loop.`)
      : task.judge(off, costOf(story, after));
  }
  const act = (off: number): Beat[] =>
    isBackground(plan, off)
      ? missBeats(filled, off)
      : [fade('question', filled, 240), ...closingBeats(story, filled), ...switchOffBeats(story, filled, off)];
  return { ...animatedBy(extraBeats(filled)), question: { kind: 'pipe', prompt, judge, act } };
}
