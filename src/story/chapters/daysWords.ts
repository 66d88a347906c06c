import { NONE, enhancedCost, isOld } from '../../city/city';
import { costText, count, num, pipeName } from '../../city/words';
import type { Frame } from '../chapter';
import { type Explanation, explanation, loopName } from '../explanation';
import type { Story } from '../story';

export function explainCompare({ city, decision: { answer, enhancement }, schedule }: Story): Explanation {
  return explanation(
    `${count(answer.days, 'swap')} to make`,
    `The cheapest plan has ${count(answer.days, 'new pipe')}, and each day switches one pipe on and one off, so it takes ${count(answer.days, 'day')}.`,
    enhancement.pipe !== NONE &&
      isOld(city, enhancement.pipe) &&
      `The enhancer is fitted at once, which brings today’s ${num(answer.initialCost)} down to ${num(schedule.costAfter[0])}.`,
    answer.days > 1 &&
      (enhancement.pipe === NONE
        ? 'The largest saving goes first. No other swaps reach a lower cost by the end of any day.'
        : `The largest saving goes first. With the enhancer fixed on pipe ${pipeName(city, enhancement.pipe)}, no other swaps reach a lower cost by the end of any day.`),
  );
}

export function explainSwap({ city, schedule, decision }: Story, { index, picture }: Frame): Explanation {
  const on = schedule.activate[index];
  const off = schedule.deactivate[index];
  const before = schedule.costAfter[index];
  const after = schedule.costAfter[index + 1];
  const price = (pipe: number): string =>
    pipe === picture.enhanced
      ? `cost ${num(enhancedCost(city.cost[pipe], city.strength))} with the enhancer`
      : `cost ${costText(city, pipe)}`;
  return explanation(
    `Day ${num(index + 1)} of ${num(decision.answer.days)}`,
    `New pipe ${pipeName(city, on)} goes on and makes a loop, so old pipe ${pipeName(city, off)} on that loop can go off, saving ${num(before - after)} a month.`,
    `Water can go either way round ${loopName(city, picture.loop)}, so every building still has water.`,
    `The city pays for ${pipeName(city, on)} (${price(on)}) in place of ${pipeName(city, off)} (${price(off)}), so the total falls from ${num(before)} to ${num(after)} a month.`,
  );
}

export function explainSummary({ city, trace, decision: { answer, enhancement } }: Story): Explanation {
  const { days, initialCost, finalCost } = answer;
  return explanation(
    `Done in ${count(days, 'day')}`,
    days === 0
      ? `Today’s pipes are a cheapest plan already, at ${num(finalCost)} a month, so nothing needs switching.`
      : `The cost has gone from ${num(initialCost)} to ${num(finalCost)} a month: no plan is cheaper, and none as cheap can be reached sooner.`,
    trace.newPipes > 0 &&
      (enhancement.rescue
        ? `Kruskal’s tree has ${count(trace.newPipes, 'new pipe')}, at a day each, and the rescue saves one of those days.`
        : `Even with old pipes first in every tie, the tree needs ${count(trace.newPipes, 'new pipe')}, at a day each.`),
    enhancement.pipe !== NONE && `The enhancer is on pipe ${pipeName(city, enhancement.pipe)}.`,
  );
}
