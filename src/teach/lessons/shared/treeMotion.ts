import { type Graph, NONE, PLANT, isCity, otherEnd } from '../../../city/city';
import { type Beat, fade, flow, growOne, ripple, spread, waveFrom } from '../../../story/motion/beat';
import { loopBeat } from '../../../story/motion/deciding';
import { withState } from '../../../story/motion/water';
import { loopOf, pathBetween } from '../../../story/paths';
import { CUT_OFF, type Picture, type PipeState, isBackground, basePicture } from '../../../story/picture';
import type { Run } from '../../../story/run';
import type { Act, Question } from '../question';
import { loopBeats } from './motion';

// Pictures and beats for tasks in which the learner switches the pipes of a tree on and off.

const incomingState = (graph: Graph): PipeState => (isCity(graph) ? 'filling' : 'came');
const outgoingState = (graph: Graph): PipeState => (isCity(graph) ? 'draining' : 'went');

export const treePicture = (graph: Graph, tree: readonly number[]): Picture =>
  basePicture(graph, ['on', 'off'], (pipe) => (tree.includes(pipe) ? 'on' : 'off'));

/** A tree with one pipe too many. */
export const withExtra = (tree: Picture, extra: number): Picture => ({
  ...withState(tree, extra, incomingState(tree.city)),
  spotlight: extra,
  legend: [...new Set([...tree.legend, incomingState(tree.city), outgoingState(tree.city)])],
});

/** A pulse runs through the whole tree. */
export const treeBeats = (tree: Picture): Beat[] => [
  fade('verdict', tree, 560),
  ripple(
    'consequence',
    tree,
    waveFrom(PLANT, (pipe) => !isBackground(tree, pipe)),
  ),
];

/** The tree is shown, and then the spotlit pipe grows into it. */
export function extraBeats(shown: Picture): Beat[] {
  const { city, spotlight } = shown;
  const tree = { ...withState(shown, spotlight, 'off'), spotlight: NONE, loop: null };
  return [fade('question', tree), growOne('evidence', { ...shown, loop: null }, spotlight, city.from[spotlight])];
}

/** Highlights the loop that the spotlit pipe closes. */
export const withLoop = (run: Run, filled: Picture): Picture => ({
  ...filled,
  loop: loopOf(run, filled.spotlight, (pipe) => pipe !== filled.spotlight && !isBackground(filled, pipe)),
  // The loop takes the place of “off”, or the legend would not fit on a phone.
  legend: filled.legend.map((key) => (key === 'off' ? 'loop' : key)),
});

/** The spotlit pipe grows into the tree, and the loop that it closes is traced. */
export const closingBeats = (shown: Picture): Beat[] => [...extraBeats(shown), ...loopBeats(shown, shown.loop)];

/** For an answer that changes nothing: traces the question's loop, if any, and marks the chosen pipe. */
export function missBeats(asked: Picture, pipe: number): Beat[] {
  const marked = fade('verdict', { ...asked, loop: null, spotlight: pipe });
  return asked.loop ? [fade('question', { ...asked, loop: null }, 240), loopBeat(asked, asked.loop), marked] : [marked];
}

/** Switches a pipe off. Shows either the detour that still joins its ends, or the side that is cut off. */
export function switchOffBeats(run: Run, asked: Picture, off: number): Beat[] {
  const { city } = run;
  const isOn = (pipe: number): boolean => pipe !== off && !isBackground(asked, pipe);
  const source = isCity(city) || asked.spotlight === NONE ? PLANT : city.from[asked.spotlight];
  const isCutOff = (building: number): boolean => !pathBetween(run, source, building, isOn);
  const chosen: Picture = { ...asked, spotlight: off, loop: null };
  const without = withState(chosen, off, outgoingState(city));
  const upstream = isCutOff(city.from[off]) ? city.to[off] : city.from[off];
  const isEmptied = (pipe: number): boolean => isCity(city) && isOn(pipe) && isCutOff(city.from[pipe]);
  const wave = waveFrom(upstream, (pipe) => pipe === off || isEmptied(pipe));
  const picking = fade('question', chosen, 300);

  const detour = loopOf(run, off, isOn);
  if (detour) return [picking, spread('verdict', without, wave, 480), flow(without, detour)];
  const broken: Picture = {
    ...without,
    stateOf: (pipe) => (isEmptied(pipe) ? 'waiting' : without.stateOf(pipe)),
    hueOf: (building) => (isCutOff(building) ? CUT_OFF : asked.hueOf(building)),
    hasCutOff: isCity(city),
    // Drop one legend entry, or “cut off” would not fit on a phone.
    legend: asked.legend.filter((key) => key !== 'draining'),
  };
  return [picking, spread('verdict', broken, wave, 1000)];
}

/** Acts out a press that switches off one of `pipes`. Any other pipe is only marked. */
export const switchOffAmong =
  (run: Run, pipes: readonly number[]): Act =>
  (pipe, asked) =>
    pipes.includes(pipe) ? switchOffBeats(run, asked, pipe) : missBeats(asked, pipe);

/** Grows a pipe from `start`. Its far end changes colour only when the pipe arrives. */
export function reachBeats(before: Picture, after: Picture, pipe: number, start: number): Beat[] {
  const end = otherEnd(after.city, pipe, start);
  const bridged: Picture = { ...after, hueOf: (building) => (building === end ? before : after).hueOf(building) };
  return [growOne('verdict', bridged, pipe, start), fade('consequence', after, 200)];
}

/** Replaces a finished task of several answers. Stored answers are never removed, so restarting is itself an answer. */
export const restartQuestion = (first: Picture, prompt: string): Question => ({
  kind: 'pipe',
  prompt,
  judge: () => ({ tone: 'hint', lead: 'From the start.', text: 'The task still counts as done.' }),
  act: () => [fade('question', first)],
});
