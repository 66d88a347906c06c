import { NONE, pipeCount } from '../../city/city';
import { count, num } from '../../city/words';
import { inTree } from '../../solver';
import type { Frame } from '../chapter';
import { type Explanation, agree, exactName, explanation, tieSentence } from '../explanation';
import { type Run, acceptedBefore, changesTree, costSoFar, groupAt, treeCount } from '../run';
import { litNote, mergeNote, rivalAt, verdictSentence, verdictTitle, waitingNote } from './examineWords';
import { type WhatIf, ruleName } from './tieRules';

// Kruskal on a plain graph, in a textbook's words.

export function explainGraph(run: Run): Explanation {
  const { city } = run;
  const parts = treeCount(run);
  const size = `This graph has ${count(city.buildings, 'vertex')} and ${count(pipeCount(city), 'edge')}`;
  if (parts > 1) {
    return explanation(
      'The graph',
      `${size} in ${num(parts)} separate pieces, so no one tree can reach every vertex.`,
      'Each piece gets a tree of its own, and together they are a minimum spanning forest.',
    );
  }
  return explanation(
    'The graph',
    pipeCount(city) > 0 ? `${size}, and the number on an edge is its weight.` : `${size}.`,
    city.buildings > 1 &&
      `A spanning tree connects all the vertices with ${count(city.buildings - 1, 'edge')} and no cycle. We want the one whose weights add up to the least.`,
  );
}

function explainSort(_: Run, whatIf: WhatIf | null): Explanation {
  return explanation(
    'Sort the edges by weight',
    whatIf !== null &&
      `In this what-if, the lightest edges still go first, but edges of equal weight follow the rule ${ruleName(whatIf)}.`,
    'Kruskal’s algorithm starts with no edges, tries the lightest first, and accepts each one that joins two separate groups of vertices, called *components*.',
    'A component is a group of vertices that are connected so far, so each vertex starts as a component by itself.',
  );
}

function explainExamine(run: Run, whatIf: WhatIf | null, frame: Frame): Explanation {
  const turn = frame.index;
  const rival = rivalAt(run, turn);
  return explanation(
    verdictTitle(run, turn),
    verdictSentence(run, frame),
    tieNote(run, whatIf, turn),
    rival !== NONE && `Had this edge gone before ${exactName(run, rival)}, it would be in the tree instead.`,
    inTree(run.trace, run.trace.order[turn]) &&
      `${mergeNote(run, turn)} The total weight so far is ${costSoFar(run, acceptedBefore(run, turn) + 1)}.`,
  );
}

/** A tie is explained once, at its first edge. */
function tieNote(run: Run, whatIf: WhatIf | null, turn: number): string | false {
  const group = groupAt(run, turn);
  if (turn !== group.start || group.end - group.start === 1) return false;
  const tie = tieSentence(run, run.trace.order.subarray(group.start, group.end));
  if (!changesTree(run, group)) return `${tie} Any order gives this same tree.`;
  const order = whatIf ? `The rule ${ruleName(whatIf)} decides the order.` : 'Any of them may go first.';
  return `${tie} Their order changes the tree, though not its weight. ${order}`;
}

function explainComplete(run: Run, whatIf: WhatIf | null, frame: Frame): Explanation {
  const { trace, accepted } = run;
  const parts = treeCount(run);
  const others = whatIf ? accepted.filter((turn) => !inTree(whatIf.truth, trace.order[turn])).length : 0;
  const edges = `${count(accepted.length, 'accepted edge')} ${agree(accepted.length, 'is', 'are')}`;
  return explanation(
    parts > 1 ? 'The forest is complete' : 'The tree is complete',
    litNote(run, frame),
    whatIf !== null &&
      (others > 0
        ? `This rule gives a total weight of ${costSoFar(run)}, and so does input order, with ${count(others, 'different edge')}.`
        : `This rule gives a total weight of ${costSoFar(run)}, and input order accepts the very same edges.`),
    parts > 1
      ? `No edge is left and ${num(parts)} components remain, so the ${edges} a minimum spanning forest, of weight ${costSoFar(run)}.`
      : `Every vertex is connected, so the ${edges} a minimum spanning tree, of weight ${costSoFar(run)}.`,
    parts > 1 && 'The graph is not connected, so each of its pieces has a tree of its own.',
    waitingNote(run),
  );
}

export const PLAIN_WORDS = { explainSort, explainExamine, explainComplete };
