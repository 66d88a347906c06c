import { NONE, isOld, pipeCount } from '../../city/city';
import { joinedAt } from '../../city/districts';
import { capital, costText, count, num, pipeList, pipeName } from '../../city/words';
import { inTree } from '../../solver';
import type { Frame } from '../chapter';
import { type Explanation, agree, explanation, loopName, pipeWithCost, whatItJoins } from '../explanation';
import { type Run, acceptedBefore, changesTree, groupAt } from '../run';
import { type WhatIf, ruleName } from './rules';

export function explainSort({ city }: Run, whatIf: WhatIf | null): Explanation {
  return explanation(
    'Sort the pipes by cost',
    `To find the cheapest plan, set today’s aside and start with no pipes. Each of the ${num(city.buildings)} buildings is a district by itself.`,
    `Kruskal’s algorithm takes the ${count(pipeCount(city), 'pipe')} cheapest first, and accepts each one that joins two districts.`,
    whatIf !== null && `In this what-if, pipes of equal cost follow the rule ${ruleName(whatIf)}.`,
  );
}

export function explainExamine(run: Run, whatIf: WhatIf | null, { index: turn, picture }: Frame): Explanation {
  const { city, trace } = run;
  const pipe = trace.order[turn];
  const subject = capital(pipeWithCost(city, pipe));
  if (!inTree(trace, pipe)) {
    return explanation(
      `Reject ${pipeName(city, pipe)}`,
      `${subject} would close ${loopName(city, picture.loop)}. Its ends are in one district already, so it would add cost and connect nothing.`,
      tieNote(run, whatIf, turn),
    );
  }
  const merge = acceptedBefore(run, turn);
  const left = city.buildings - merge - 1;
  return explanation(
    `Accept ${pipeName(city, pipe)}`,
    `${subject} ${whatItJoins(run, merge)}. That leaves ${count(left, 'district')}.`,
    tieNote(run, whatIf, turn),
  );
}

const MOST_NAMED = 3;

function tieNote(run: Run, whatIf: WhatIf | null, turn: number): string | false {
  const group = groupAt(run, turn);
  if (group.end - group.start === 1) return false;
  return `${orderNote(run, whatIf, turn)} ${changesTree(run, group) ? 'Another order could give another tree.' : 'Any order gives this same tree.'}`;
}

function orderNote(run: Run, whatIf: WhatIf | null, turn: number): string {
  const { city, trace } = run;
  const pipe = trace.order[turn];
  const { start, end, oldPipes, newPipes } = groupAt(run, turn);
  const names = end - start <= MOST_NAMED ? ` (${pipeList(city, trace.order.subarray(start, end))})` : '';
  const tie = `A tie: ${num(end - start)} pipes cost ${costText(city, pipe)}${names}`;
  if (oldPipes === 0 || newPipes === 0) {
    return `${tie}. They are all ${oldPipes ? 'old' : 'new'}, so their order changes neither the cost nor the days.`;
  }
  const joined = joinedAt(trace.districts, city.from[pipe], city.to[pipe]);
  const rival = joined >= start && joined < turn ? trace.order[joined] : NONE;
  if (whatIf && whatIf.rule !== 'old-first') {
    return isOld(city, pipe) && inTree(whatIf.truth, pipe) && rival !== NONE && !isOld(city, rival)
      ? `${tie}. The rule ${ruleName(whatIf)} let new pipe ${pipeName(city, rival)} go first, so this old pipe, which would take no day, is lost.`
      : `${tie}. The rule ${ruleName(whatIf)} decides their order.`;
  }
  if (isOld(city, pipe)) {
    return `${tie}. Old goes first, because an old pipe is on already, while a new one takes a day to switch on.`;
  }
  if (inTree(trace, pipe)) {
    return `${tie}. Old went first, as keeping an old pipe takes no day. This gap was still open, so a new pipe is needed.`;
  }
  return rival !== NONE && isOld(city, rival)
    ? `${tie}. Old went first, so ${pipeName(city, rival)} took this place. The cost is the same, and keeping an old pipe takes no day.`
    : `${tie}. Old went first, as keeping an old pipe takes no day.`;
}

export function explainComplete(
  { city, trace, turnOf }: Run,
  whatIf: WhatIf | null,
  { picture: { spotlight } }: Frame,
): Explanation {
  if (city.buildings === 1) return explanation('Nothing to connect', 'The plant is alone, so the tree has no pipes.');
  const left = pipeCount(city) - trace.examined;
  const extra = trace.newPipes - (whatIf?.truth ?? trace).newPipes;
  return explanation(
    'The tree is complete',
    `One district is left. Its ${count(city.buildings - 1, 'pipe')} ${agree(city.buildings - 1, 'is', 'are')} a minimum spanning tree, at ${num(trace.treeCost)} a month, with ${count(trace.newPipes, 'new pipe')} to switch on.`,
    left > 0 &&
      `The ${agree(left, 'pipe still waiting is', `${num(left)} pipes still waiting are`)} never examined: nothing is left to connect.`,
    spotlight !== NONE &&
      turnOf[spotlight] >= trace.examined &&
      `That includes ${pipeWithCost(city, spotlight)}, which is lit.`,
    whatIf !== null &&
      (extra > 0
        ? `Old first reaches the same cost ${count(extra, 'day')} sooner.`
        : 'Here this rule happens to be as quick as old first.'),
  );
}
