import { NONE, pipeCount } from '../../city/city';
import { joinedAt } from '../../city/districts';
import { capital, costText, count, num, pipeList, pipeRef } from '../../city/words';
import { inTree } from '../../solver';
import type { Frame } from '../chapter';
import { type Explanation, agree, explanation, loopName, pipeWithCost, whatItJoins } from '../explanation';
import { type Run, acceptedBefore, changesTree, costSoFar, groupAt, treeCount } from '../run';
import { type WhatIf, ruleName } from './rules';

// Kruskal on a plain graph, in a textbook's words.

export function explainGraph(run: Run): Explanation {
  const { city } = run;
  const parts = treeCount(run);
  return explanation(
    'The graph',
    `It has ${count(city.buildings, 'vertex')} and ${count(pipeCount(city), 'edge')}.${pipeCount(city) > 0 ? ' The number on an edge is its weight.' : ''}`,
    parts > 1
      ? `It is in ${num(parts)} separate pieces, so no one tree can reach every vertex. Each piece gets a tree of its own, and together they are a minimum spanning forest.`
      : city.buildings > 1 &&
          `A spanning tree connects them all with ${count(city.buildings - 1, 'edge')} and no cycle. Which one weighs the least?`,
  );
}

function explainSort({ city }: Run, whatIf: WhatIf | null): Explanation {
  return explanation(
    'Sort the edges by weight',
    'Start with no edges. A component is a group of vertices that are connected so far, so for now each vertex is a component by itself.',
    `Kruskal’s algorithm takes the ${count(pipeCount(city), 'edge')} lightest first, and accepts each one that joins two components.`,
    whatIf !== null && `In this what-if, edges of equal weight follow the rule ${ruleName(whatIf)}.`,
  );
}

function explainExamine(run: Run, whatIf: WhatIf | null, { index: turn, picture }: Frame): Explanation {
  const { city, trace } = run;
  const pipe = trace.order[turn];
  const subject = capital(pipeWithCost(city, pipe));
  if (!inTree(trace, pipe)) {
    const why =
      city.from[pipe] === city.to[pipe]
        ? 'leads from a vertex back to itself. That is a cycle already, and connects nothing.'
        : picture.loop?.pipes.length === 1
          ? 'runs beside an accepted edge between the same two vertices, so the two would make a cycle.'
          : `would close ${loopName(city, picture.loop)}. Its ends are in one component already, so it would connect nothing new.`;
    return explanation(`Reject ${pipeRef(city, pipe)}`, `${subject} ${why}`, tieNote(run, whatIf, turn));
  }
  const merge = acceptedBefore(run, turn);
  return explanation(
    `Accept ${pipeRef(city, pipe)}`,
    `${subject} ${whatItJoins(run, merge)}. That leaves ${count(city.buildings - merge - 1, 'component')}, and a weight so far of ${costSoFar(run, merge + 1)}.`,
    tieNote(run, whatIf, turn),
  );
}

const MOST_NAMED = 3;

function tieNote(run: Run, whatIf: WhatIf | null, turn: number): string | false {
  const { city, trace } = run;
  const pipe = trace.order[turn];
  const group = groupAt(run, turn);
  const { start, end } = group;
  if (end - start === 1) return false;
  const names = end - start <= MOST_NAMED ? ` (${pipeList(city, trace.order.subarray(start, end))})` : '';
  const tie = `A tie: ${num(end - start)} edges weigh ${costText(city, pipe)}${names}.`;
  if (!changesTree(run, group)) return `${tie} Any order gives this same tree.`;
  const joined = joinedAt(trace.districts, city.from[pipe], city.to[pipe]);
  const order =
    joined >= start && joined < turn
      ? `Had this edge gone before ${pipeRef(city, trace.order[joined])}, it would be in the tree instead.`
      : whatIf
        ? `The rule ${ruleName(whatIf)} decides it.`
        : 'We take them as they stand in the input.';
  return `${tie} Their order changes the tree, though not its weight. ${order}`;
}

function explainComplete(run: Run, whatIf: WhatIf | null, { picture: { spotlight } }: Frame): Explanation {
  const { city, trace, accepted, turnOf } = run;
  const [parts, left] = [treeCount(run), pipeCount(city) - trace.examined];
  const others = whatIf ? accepted.filter((turn) => !inTree(whatIf.truth, trace.order[turn])).length : 0;
  const edges = `${count(accepted.length, 'accepted edge')} ${agree(accepted.length, 'is', 'are')}`;
  return explanation(
    parts > 1 ? 'The forest is complete' : 'The tree is complete',
    parts > 1
      ? `No edge is left, and ${num(parts)} components remain: the graph is not connected. The ${edges} a minimum spanning forest, of weight ${costSoFar(run)}.`
      : `One component is left. The ${edges} a minimum spanning tree, of weight ${costSoFar(run)}.`,
    left > 0 &&
      `The ${agree(left, 'edge still waiting is', `${num(left)} edges still waiting are`)} never examined: nothing is left to connect.`,
    spotlight !== NONE &&
      turnOf[spotlight] >= trace.examined &&
      `That includes ${pipeWithCost(city, spotlight)}, which is lit.`,
    whatIf !== null &&
      (others > 0
        ? `Input order reaches the same weight, with ${count(others, 'different edge')}.`
        : 'Input order accepts the very same edges.'),
  );
}

export const PLAIN_WORDS = { explainSort, explainExamine, explainComplete };
