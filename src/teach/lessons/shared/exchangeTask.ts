import { type Graph, NONE, isCity } from '../../../city/city';
import { weightOf } from '../../../city/plain';
import { capital, costText, pipeRef, termsOf } from '../../../city/words';
import { inTree } from '../../../solver';
import { type Beat, fade } from '../../../story/motion/beat';
import { loopOf } from '../../../story/paths';
import type { Picture } from '../../../story/picture';
import type { Run } from '../../../story/run';
import { right, wrong } from '../../feedback';
import type { Passage } from '../lesson';
import type { Verdict } from '../question';
import { districtAt, isAcross, withSide } from './cuts';
import {
  closingBeats,
  missBeats,
  restartQuestion,
  switchOffBeats,
  treeBeats,
  treePicture,
  withExtra,
  withLoop,
} from './treeMotion';

// The exchange argument: the learner swaps Kruskal's choices into another tree, in order. No swap removes an earlier
// choice, so all the choices fit in one tree.

export const totalOf = (graph: Graph, tree: readonly number[]): number =>
  tree.reduce((sum, pipe) => sum + Number(weightOf(graph, pipe)), 0);

export const choicesOf = ({ trace }: Run): number[] => [...trace.order].filter((pipe) => inTree(trace, pipe));

/** The first of Kruskal's choices that a tree lacks, or NONE. */
const missingFrom = (run: Run, tree: readonly number[]): number =>
  choicesOf(run).find((pipe) => !tree.includes(pipe)) ?? NONE;

const isEarlier = (run: Run, pipe: number, next: number): boolean =>
  inTree(run.trace, pipe) && run.turnOf[pipe] < run.turnOf[next];

const isOnLoop = (run: Run, tree: readonly number[], pipe: number): boolean =>
  loopOf(run, missingFrom(run, tree), (other) => tree.includes(other))?.pipes.includes(pipe) ?? false;

/**
 * The tree with Kruskal's next choice in place of `off`. Null unless `off` is on that choice's loop and crosses its
 * cut.
 */
function swapped(run: Run, tree: readonly number[], off: number): number[] | null {
  const next = missingFrom(run, tree);
  const fits = isOnLoop(run, tree, off) && isAcross(run.city, districtAt(run, next), off);
  return fits ? tree.with(tree.indexOf(off), next) : null;
}

function pictureOf(run: Run, tree: readonly number[]): Picture {
  const next = missingFrom(run, tree);
  if (next === NONE) return treePicture(run.city, tree);
  return {
    ...withLoop(run, withExtra(withSide(treePicture(run.city, tree), districtAt(run, next)), next)),
    ringed: { name: 'chosen earlier', has: (pipe) => isEarlier(run, pipe, next) },
  };
}

function judge(run: Run, tree: readonly number[], off: number): Verdict {
  const { city } = run;
  const terms = termsOf(city);
  const noun = isCity(city) ? 'plan' : 'tree';
  const next = missingFrom(run, tree);
  const subject = `${capital(terms.pipe)} ${pipeRef(city, off)}`;
  const after = swapped(run, tree, off);
  if (after) {
    const sum = `${totalOf(city, tree)} + ${costText(city, next)} − ${costText(city, off)} = ${totalOf(city, after)}`;
    const text = `With ${pipeRef(city, next)} in place of ${pipeRef(city, off)}, the ${noun} ${terms.toCost}s ${sum}.`;
    if (missingFrom(run, after) !== NONE) return { ...right(`${text} Now for the next choice.`), hasMore: true };
    return right(`${text} It now holds all of Kruskal’s choices.`);
  }
  if (off === next) return wrong(`${subject} is the one that we are bringing in.`);
  if (!tree.includes(off)) return wrong(`${subject} is not in this ${noun}.`);
  if (isEarlier(run, off, next))
    return wrong(`${subject} is one of Kruskal’s earlier choices, and we must keep those.`);
  if (!isOnLoop(run, tree, off)) return wrong(`${subject} is not on the ${terms.loop}, so the ${noun} falls in two.`);
  return wrong(`${subject} has both its ends on one side.`);
}

function act(run: Run, tree: readonly number[], off: number, asked: Picture): Beat[] {
  if (!tree.includes(off)) return missBeats(asked, off);
  const beats = switchOffBeats(run, asked, off);
  const after = swapped(run, tree, off);
  if (!after) return beats;
  const shown = pictureOf(run, after);
  if (shown.spotlight === NONE) return [...beats, ...treeBeats(shown)];
  return [
    ...beats,
    fade('consequence', { ...treePicture(run.city, after), hueOf: asked.hueOf }),
    ...closingBeats(shown),
  ];
}

/** The task of turning `rival` into Kruskal's tree, after some presses. A press after the last swap starts again. */
export function exchangeTask(
  run: Run,
  rival: readonly number[],
  presses: readonly number[],
  promptFor: (incoming: string) => string,
): Pick<Passage, 'show' | 'beats' | 'question'> {
  const { city } = run;
  const terms = termsOf(city);
  const tree = presses.reduce(
    (before, off) => (missingFrom(run, before) === NONE ? rival : (swapped(run, before, off) ?? before)),
    rival,
  );
  const next = missingFrom(run, tree);
  const show = (): Picture => pictureOf(run, tree);
  if (next === NONE)
    return { show, question: restartQuestion(pictureOf(run, rival), `Press any ${terms.pipe} to do it again.`) };
  return {
    show,
    beats: (_, shown) => closingBeats(shown),
    question: {
      kind: 'pipe',
      prompt: promptFor(pipeRef(city, next)),
      judge: (off) => judge(run, tree, off),
      act: (off, asked) => act(run, tree, off, asked),
    },
  };
}
