import type { City } from '../../../city/city';
import { gapsOf } from '../../../city/plan';
import { buildingList, pipeName } from '../../../city/words';
import { inTree, withEnhancer } from '../../../solver';
import { type Beat, fade } from '../../../story/motion/beat';
import { enhanceBeats, withState } from '../../../story/motion/water';
import { type Picture, isBackground, planPicture } from '../../../story/picture';
import type { Story } from '../../../story/story';
import { type Feedback, wrong } from '../../feedback';
import type { Passage } from '../lesson';
import type { Question } from '../question';
import { animatedBy } from './motion';
import { closingBeats, missBeats, switchOffBeats, withExtra, withLoop } from './treeMotion';

// Changes to a plan that a lesson shows or asks for. A plan is given as its picture.

export const kruskalPlan = ({ city, trace }: Story): Picture =>
  planPicture(city, undefined, (pipe) => inTree(trace, pipe));

export const costOf = ({ city }: Story, plan: Picture): number =>
  withEnhancer(city, plan.enhanced).cost.reduce((sum, cost, pipe) => (isBackground(plan, pipe) ? sum : sum + cost), 0);

export const placeEnhancerBeats = (plan: Picture, pipe: number): Beat[] => [
  fade('question', plan, 240),
  ...enhanceBeats(plan, { ...plan, enhanced: pipe }),
];

export const afterSwap = (plan: Picture, on: number, off: number): Picture =>
  withState(withState(plan, on, 'on'), off, 'off');

/** A whole swap: one pipe goes on, and another goes off. */
export function tradeBeats(story: Story, plan: Picture, on: number, off: number): Beat[] {
  const filled = withLoop(story, withExtra(plan, on));
  return [...closingBeats(filled), ...switchOffBeats(story, filled, off)];
}

/** Names the buildings that run dry once `off` is off and only the `isOn` pipes are on. Null if all have water. */
export function droughtText(city: City, off: number, isOn: (pipe: number) => boolean): string | null {
  const { cutOff } = gapsOf(city, isOn);
  return cutOff.length > 0 ? `Without ${pipeName(city, off)}, no water reaches ${buildingList(city, cutOff)}.` : null;
}

interface SwapTask {
  readonly plan: Picture;
  readonly on: number;
  readonly prompt: string;
  /** Called only for a pipe on the loop. `cost` is the cost of the plan after the swap. */
  readonly judge: (off: number, cost: number) => Feedback;
}

/** One pipe goes on, and the learner chooses the pipe that goes off. */
export function swapTask(story: Story, task: SwapTask): Pick<Passage, 'show' | 'beats'> & { question: Question } {
  const { city } = story;
  const { plan, on, prompt } = task;
  const filled = withLoop(story, withExtra(plan, on));
  function judge(off: number): Feedback {
    const name = pipeName(city, off);
    if (off === on) return wrong(`Pipe ${name} is the one going on. Choose another to go off.`);
    if (isBackground(plan, off)) return wrong(`Pipe ${name} is off already. Choose one that is on.`);
    const after = afterSwap(plan, on, off);
    const dry = droughtText(city, off, (pipe) => !isBackground(after, pipe));
    return dry ? wrong(`${dry} Choose a pipe on the loop.`) : task.judge(off, costOf(story, after));
  }
  const act = (off: number): Beat[] =>
    isBackground(plan, off) ? missBeats(filled, off) : switchOffBeats(story, filled, off);
  return { ...animatedBy(closingBeats(filled)), question: { kind: 'pipe', prompt, judge, act } };
}
