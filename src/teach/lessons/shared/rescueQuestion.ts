import { NONE, isOld } from '../../../city/city';
import { pipeName } from '../../../city/words';
import { costliestPipe, inTree, rescueTurn } from '../../../solver';
import { candidateBeats } from '../../../story/chapters/enhancerBeats';
import { type Beat, fade, growOne } from '../../../story/motion/beat';
import { withState } from '../../../story/motion/water';
import { type Picture, type PipeState, kruskalPicture, treeLoop } from '../../../story/picture';
import type { Story } from '../../../story/story';
import { type Feedback, right, wrong } from '../../feedback';
import type { Question } from '../question';
import { choicesOf } from './exchangeTask';
import { ringBeats } from './motion';
import { placeEnhancerBeats } from './planChanges';

/** The pipes of the tree that share its highest cost. */
export const mostExpensive = (story: Story): number[] =>
  choicesOf(story).filter((pipe) => story.city.cost[pipe] === story.city.cost[costliestPipe(story.trace)]);

/** The tree without its most expensive new pipes. The pipes that D makes free are not marked, since finding those is the task. */
export function gapPicture(story: Story): Picture {
  const { city, trace } = story;
  const taken = mostExpensive(story).filter((pipe) => !isOld(city, pipe));
  function stateOf(pipe: number): PipeState {
    if (taken.includes(pipe)) return 'provisional';
    return inTree(trace, pipe) ? 'accepted' : 'off';
  }
  return { ...kruskalPicture(story, rescueTurn(city, trace)), stateOf, legend: ['accepted', 'provisional', 'off'] };
}

function joinsDistricts(story: Story, pipe: number): boolean {
  const { districtOf } = gapPicture(story);
  return districtOf?.(story.city.from[pipe]) !== districtOf?.(story.city.to[pipe]);
}

function judgeNone({ city, decision }: Story): Feedback {
  return decision.enhancement.rescue
    ? wrong('There is one. Which ringed pipe joins two districts and costs at most D?')
    : right(`Every old pipe between the districts costs more than D = ${city.strength}.`);
}

/** Rings the pipes that the feedback speaks of. */
function noneBeats(story: Story, asked: Picture): Beat[] {
  const { city, trace, decision } = story;
  return decision.enhancement.rescue
    ? ringBeats(asked, 'old, not in the tree', (pipe) => isOld(city, pipe) && !inTree(trace, pipe))
    : ringBeats(asked, 'old, between districts', (pipe) => isOld(city, pipe) && joinsDistricts(story, pipe));
}

function judgePipe(story: Story, pipe: number): Feedback {
  const { city, trace } = story;
  const name = `Pipe ${pipeName(city, pipe)}`;
  if (!isOld(city, pipe)) return wrong(`${name} is new, so switching it on takes a day. Choose a solid pipe.`);
  if (inTree(trace, pipe)) return wrong(`${name} is in the tree already. Choose one that was left out.`);
  if (city.cost[pipe] > city.strength)
    return wrong(`${name} falls only to ${city.cost[pipe] - city.strength}, not to 0.`);
  return joinsDistricts(story, pipe)
    ? right(
        `${name} is old, falls to 0, and joins two districts. It replaces ${pipeName(city, replacedBy(story, pipe))}.`,
      )
    : wrong(`${name} falls to 0, but both its ends are in one district. It only makes a loop.`);
}

/** The last pipe that Kruskal accepted on a pipe's loop. */
function replacedBy(story: Story, pipe: number): number {
  const loop = treeLoop(story, pipe)?.pipes ?? [];
  return story.trace.order[Math.max(...loop.map((other) => story.turnOf[other]))];
}

/** Tries the pipe as a rescue, and stops at the first test that it fails. */
export function rescueBeats(story: Story, pipe: number, asked: Picture): Beat[] {
  const { city, trace } = story;
  const chosen: Picture = { ...asked, spotlight: pipe };
  const choosing = fade('question', chosen, 240);
  if (!isOld(city, pipe)) {
    const switchedOn: Picture = { ...withState(chosen, pipe, 'filling'), legend: [...asked.legend, 'filling'] };
    return [choosing, growOne('evidence', switchedOn, pipe, city.from[pipe])];
  }
  if (inTree(trace, pipe)) return [choosing];

  const enhanced: Picture = { ...chosen, enhanced: pipe };
  const fitting = placeEnhancerBeats(chosen, pipe);
  if (city.cost[pipe] > city.strength) return [...fitting, fade('verdict', { ...enhanced, verdict: 'rejected' })];

  const looped: Picture = { ...enhanced, loop: treeLoop(story, pipe) };
  const tried: Picture = joinsDistricts(story, pipe)
    ? {
        ...withState(withState(looped, pipe, 'came'), replacedBy(story, pipe), 'went'),
        verdict: 'accepted',
        legend: ['accepted', 'came', 'went', 'loop'],
      }
    : { ...looped, verdict: 'rejected', legend: [...asked.legend, 'loop'] };
  return [...fitting, ...candidateBeats(enhanced, tried)];
}

/** The passage must show `gapPicture`. */
export const rescueQuestion = (story: Story): Question => ({
  kind: 'pipe',
  prompt: `D = ${story.city.strength}. Choose a pipe to rescue, if there is one.`,
  labels: ['There is none'],
  judge: (pipe) => (pipe === NONE ? judgeNone(story) : judgePipe(story, pipe)),
  act: (pipe, asked) => (pipe === NONE ? noneBeats(story, asked) : rescueBeats(story, pipe, asked)),
});
