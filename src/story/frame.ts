import { NONE, isOld } from '../city/city';
import { dearestPipe, inFinalPlan, inTree, rescueTurn } from '../solver';
import { type Path, loopOf } from './paths';
import { type Picture, type PipeState, kruskalPicture, plainPicture, planPicture } from './picture';
import { type Run, groupAt } from './run';
import { type Story, isOnAfter } from './story';
import { type Step, stepAt } from './timeline';

/** One moment of the story. It depends on the step's number alone, never on the way there. */
export interface Frame {
  readonly story: Story;
  readonly step: Step;
  readonly picture: Picture;
}

export function frameAt(story: Story, number: number): Frame {
  const step = stepAt(story, number);
  return { story, step, picture: pictureAt(story, step) };
}

function pictureAt(story: Story, { kind, index }: Step): Picture {
  const { city, trace, decision } = story;
  switch (kind) {
    case 'today':
      return planPicture(city);
    case 'sort':
      return kruskalPicture(story, 0);
    case 'examine':
      return examinePicture(story, index);
    case 'complete':
    case 'noEnhancer':
      return kruskalPicture(story, trace.examined, true);
    case 'dearest':
      return { ...kruskalPicture(story, trace.examined, true), spotlight: dearestPipe(trace) };
    case 'search':
      return searchPicture(story);
    case 'candidate': {
      const spotlight = story.candidates[index];
      return { ...searchPicture(story), spotlight, loop: treeLoop(story, spotlight) };
    }
    case 'fitted':
      return { ...finalPicture(story), spotlight: decision.enhancement.pipe };
    case 'compare':
      return dayPicture(story, 0, (pipe) => story.dayOf[pipe] > 0);
    case 'swap': {
      const spotlight = story.schedule.activate[index];
      const loop = loopOf(story, spotlight, (pipe) => isOnAfter(story, pipe, index));
      return { ...dayPicture(story, index, (pipe) => story.dayOf[pipe] === index + 1), spotlight, loop };
    }
    case 'summary':
      return finalPicture(story);
  }
}

/** The cheapest plan, with its enhancer. */
export const finalPicture = ({ city, decision }: Story): Picture => ({
  ...planPicture(city, undefined, (pipe) => inFinalPlan(decision, pipe)),
  enhanced: decision.enhancement.pipe,
});

/** The loop that a pipe outside the tree closes with it. */
export const treeLoop = (run: Run, pipe: number): Path | null => loopOf(run, pipe, (other) => inTree(run.trace, other));

/** The run just after a turn, with that turn's pipe singled out. */
export function examinePicture(run: Run, turn: number): Picture {
  const spotlight = run.trace.order[turn];
  const loop = inTree(run.trace, spotlight) ? null : treeLoop(run, spotlight);
  const { start, end } = groupAt(run, turn);
  const has = (pipe: number): boolean => pipe !== spotlight && run.city.cost[pipe] === run.city.cost[spotlight];
  return {
    ...kruskalPicture(run, turn + 1),
    spotlight,
    loop,
    ringed: end - start > 1 ? { name: 'tied', has } : undefined,
  };
}

/** The districts as they stood before the tree's dearest new pipes, and the old pipes that might replace one. */
function searchPicture(story: Story): Picture {
  const { city, trace, turnOf } = story;
  const since = rescueTurn(city, trace);
  const stateOf = (pipe: number): PipeState => {
    if (inTree(trace, pipe)) return turnOf[pipe] < since ? 'accepted' : 'provisional';
    const affordable = isOld(city, pipe) && turnOf[pipe] >= trace.examined && city.cost[pipe] <= city.strength;
    return affordable ? 'candidate' : 'off';
  };
  return { ...kruskalPicture(story, since), stateOf, legend: ['accepted', 'provisional', 'candidate'] };
}

function dayPicture(story: Story, daysDone: number, isChanging: (pipe: number) => boolean): Picture {
  const stateOf = (pipe: number): PipeState => {
    if (isChanging(pipe)) return isOld(story.city, pipe) ? 'draining' : 'filling';
    return isOnAfter(story, pipe, daysDone) ? 'on' : 'off';
  };
  const enhanced = story.decision.enhancement.pipe;
  return { ...plainPicture(story.city, ['on', 'off', 'filling', 'draining'], stateOf), enhanced };
}

/** How many days have passed at the end of a step; NONE before the days begin. */
export function daysDone({ story, step }: Frame): number {
  if (step.phase !== 'Days') return NONE;
  return step.kind === 'summary' ? story.decision.answer.days : step.kind === 'swap' ? step.index + 1 : 0;
}

/** The turn whose districts a step looks at, before its own pipe has changed them. */
export function turnOfFrame({ story: { city, trace }, step }: Frame): number {
  if (step.kind === 'today' || step.kind === 'sort') return 0;
  if (step.kind === 'examine') return step.index;
  return step.kind === 'search' || step.kind === 'candidate' ? rescueTurn(city, trace) : trace.examined;
}
