import { NONE, isOld } from '../../city/city';
import { capital, count, num, pipeName } from '../../city/words';
import { inTree } from '../../solver';
import type { Frame } from '../chapter';
import { type Explanation, agree, exactPipe, explanation, loopName, tieSentence } from '../explanation';
import { type Run, changesTree, groupAt } from '../run';
import { litNote, mergeNote, rivalAt, verdictReason, verdictSentence, verdictTitle, waitingNote } from './examineWords';
import { type WhatIf, ruleName } from './tieRules';

export function explainSort({ city }: Run, whatIf: WhatIf | null): Explanation {
  return explanation(
    'Sort the pipes by cost',
    whatIf !== null &&
      `In this what-if, the cheapest pipes still go first, but pipes of equal cost follow the rule ${ruleName(whatIf)}.`,
    'Kruskal’s algorithm starts with no pipes, tries the cheapest first, and accepts each one that joins two separate groups of buildings, called *districts*.',
    `Today’s plan is set aside. A district is a group of buildings that are connected so far, so each of the ${num(city.buildings)} buildings starts as a district by itself.`,
  );
}

const isOldFirst = (whatIf: WhatIf | null): boolean => whatIf === null || whatIf.rule === 'old-first';

export function explainExamine(run: Run, whatIf: WhatIf | null, frame: Frame): Explanation {
  const { city, trace } = run;
  const turn = frame.index;
  const pipe = trace.order[turn];
  const title = verdictTitle(run, turn);
  const lost = lostTie(run, whatIf, frame);
  if (lost) return explanation(title, ...lost);
  const { start, end, oldPipes, newPipes } = groupAt(run, turn);
  const isByAge = oldPipes > 0 && newPipes > 0 && isOldFirst(whatIf);
  const isAccepted = inTree(trace, pipe);
  return explanation(
    title,
    isByAge && turn === start && isOld(city, pipe)
      ? `Old goes first in a tie, and ${exactPipe(run, pipe)} ${verdictReason(run, frame)}.`
      : verdictSentence(run, frame),
    turn === start && end - start > 1 && tieNote(run, whatIf, turn),
    isByAge &&
      isAccepted &&
      !isOld(city, pipe) &&
      'The old pipes of this cost leave this gap open, so a new pipe is needed.',
    isAccepted ? mergeNote(run, turn) : 'Its ends are in one district, so it would add cost and connect nothing new.',
  );
}

/** The paragraphs for a pipe that lost a tie to a pipe of the other age, if that affects the days; otherwise null. */
function lostTie(run: Run, whatIf: WhatIf | null, { index: turn, picture }: Frame): string[] | null {
  const { city, trace } = run;
  const pipe = trace.order[turn];
  const rival = rivalAt(run, turn);
  if (rival === NONE || isOld(city, rival) === isOld(city, pipe)) return null;
  const closes = `${capital(exactPipe(run, pipe))} would close ${loopName(city, picture.loop)}`;
  if (isOldFirst(whatIf)) {
    return [
      `${closes}, because old pipe ${pipeName(city, rival)} went first in the tie.`,
      'The cost is the same either way, and keeping an old pipe takes no day.',
    ];
  }
  if (!whatIf || !isOld(city, pipe) || !inTree(whatIf.truth, pipe)) return null;
  return [
    `${closes}, because new pipe ${pipeName(city, rival)} went first in the tie.`,
    `Under the rule ${ruleName(whatIf)}, this old pipe is lost, though keeping it would take no day.`,
  ];
}

function tieNote(run: Run, whatIf: WhatIf | null, turn: number): string {
  const group = groupAt(run, turn);
  const tie = tieSentence(run, run.trace.order.subarray(group.start, group.end));
  const effect = changesTree(run, group) ? 'Another order could give another tree.' : 'Any order gives this same tree.';
  if (group.oldPipes === 0 || group.newPipes === 0) {
    return `${tie} They are all ${group.oldPipes ? 'old' : 'new'}, so their order changes neither the cost nor the days. ${effect}`;
  }
  return whatIf && !isOldFirst(whatIf)
    ? `${tie} The rule ${ruleName(whatIf)} decides their order. ${effect}`
    : `${tie} An old pipe is on already, while a new one takes a day to switch on. ${effect}`;
}

export function explainComplete(run: Run, whatIf: WhatIf | null, frame: Frame): Explanation {
  const { city, trace } = run;
  if (city.buildings === 1) return explanation('Nothing to connect', 'The plant is alone, so the tree has no pipes.');
  const pipes = city.buildings - 1;
  const extra = trace.newPipes - (whatIf?.truth ?? trace).newPipes;
  return explanation(
    'The tree is complete',
    litNote(run, frame),
    whatIf !== null &&
      (extra > 0
        ? `This rule needs ${count(trace.newPipes, 'new pipe')}, but putting old pipes first reaches the same cost ${count(extra, 'day')} sooner.`
        : `This rule needs ${count(trace.newPipes, 'new pipe')}, so here it happens to be as quick as putting old pipes first.`),
    `Every building is connected, so the ${count(pipes, 'accepted pipe')} ${agree(pipes, 'is', 'are')} a minimum spanning tree, at ${num(trace.treeCost)} a month.`,
    `No other way to connect them all is cheaper. The tree has ${count(trace.newPipes, 'new pipe')} to switch on.`,
    waitingNote(run),
  );
}
