import { type Graph, NONE, PLANT, isCity, otherEnd } from '../../../city/city';
import { type Beat, fade, flow, growOne, ripple, spread, waveFrom } from '../../../story/motion/beat';
import { loopBeat } from '../../../story/motion/deciding';
import { withState } from '../../../story/motion/water';
import { loopOf, pathBetween } from '../../../story/paths';
import { CUT_OFF, type Picture, type PipeState, isBackground, basePicture } from '../../../story/picture';
import type { Run } from '../../../story/run';
import type { Question } from '../question';

// A tree in which a learner switches pipes on and off.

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

/** For an answer that changes nothing. The loop that the question is about is traced, and the chosen pipe is marked. */
export function missBeats(asked: Picture, pipe: number): Beat[] {
  const marked = fade('verdict', { ...asked, loop: null, spotlight: pipe });
  return asked.loop ? [fade('question', { ...asked, loop: null }, 240), loopBeat(asked, asked.loop), marked] : [marked];
}

/** A pipe that is on goes off. Either its two ends are still joined the long way round, or one side is cut off. */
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
    // Makes room for “cut off”, which would not fit on a phone.
    legend: asked.legend.filter((key) => key !== 'draining'),
  };
  return [picking, spread('verdict', broken, wave, 1000)];
}

/** A pipe grows from its end at `start`, and what it brings arrives at the other. */
export function reachBeats(before: Picture, after: Picture, pipe: number, start: number): Beat[] {
  const end = otherEnd(after.city, pipe, start);
  const bridged: Picture = { ...after, hueOf: (building) => (building === end ? before : after).hueOf(building) };
  return [growOne('verdict', bridged, pipe, start), fade('consequence', after, 200)];
}

/** Takes the place of a task of several answers once it is done, since the answers are stored. */
export const restartQuestion = (first: Picture, prompt: string): Question => ({
  kind: 'pipe',
  prompt,
  judge: () => ({ tone: 'hint', lead: 'From the start.', text: 'The task still counts as done.' }),
  act: () => [fade('question', first)],
});
