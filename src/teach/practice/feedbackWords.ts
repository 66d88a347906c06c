import { type City, NONE, isOld, isPlain } from '../../city/city';
import { capital, costText, count, num, pipeName, pipeRef, termsOf } from '../../city/words';
import { type Answer, type EnhancerTrial, costliestPipe, decide, withEnhancer } from '../../solver';
import { gapSentences } from '../../story/chapters/todayWords';
import { loopName, pipeWithCost } from '../../story/explanation';
import { type Picture, examinePicture, kruskalPicture, treeLoop } from '../../story/picture';
import type { Run } from '../../story/run';
import { type Feedback, right, wrong } from '../feedback';
import type { Swap } from './planAttempt';
import type { AttemptVerdict, Hint } from './planner';
import type { PredictionVerdict } from './predict';

/** Feedback on a guess in Kruskal's Predict, with a picture that shows the reason. */
export function predictionFeedback(
  verdict: PredictionVerdict,
  run: Run,
  turn: number,
  pipe: number,
): { feedback: Feedback; picture: Picture } {
  const { city } = run;
  const { districts, loop: aLoop } = termsOf(city);
  const name = pipeRef(city, pipe);
  const subject = `${capital(termsOf(city).pipe)} ${name}`;
  const lit = (spotlight: number): Picture => ({ ...kruskalPicture(run, turn), spotlight });
  switch (verdict.kind) {
    case 'right': {
      const picture = examinePicture(run, turn);
      const why = picture.loop ? `would close ${loopName(city, picture.loop)}` : `joins two ${districts}`;
      const hasPassedOld =
        !isOld(city, pipe) &&
        run.trace.order.subarray(turn + 1).some((other) => isOld(city, other) && city.cost[other] === city.cost[pipe]);
      const aside = hasPassedOld
        ? ' Old pipes usually go first in a tie, but this new pipe does not push an old one out.'
        : '';
      return { picture, feedback: right(`${subject} ${why}.${aside}`) };
    }
    case 'examined':
      return {
        picture: lit(pipe),
        feedback: { tone: 'hint', lead: `${subject} has had its turn.`, text: 'Choose one that is still waiting.' },
      };
    case 'not-cheapest': {
      const text = `${subject} ${isPlain(city) ? 'weighs' : 'costs'} ${costText(city, pipe)}, but ${pipeWithCost(city, verdict.cheaper)} is still waiting. Kruskal always looks at the ${termsOf(city).cheapest} next.`;
      return { picture: lit(verdict.cheaper), feedback: wrong(text) };
    }
    case 'old-first': {
      const text = `New pipe ${name} ties with ${pipeWithCost(city, verdict.old)}, and would take its place. The old pipe goes first, because keeping it takes no day.`;
      return { picture: lit(verdict.old), feedback: wrong(text) };
    }
    case 'closes-loop': {
      const loop = treeLoop(run, pipe);
      const text = `${subject} may go next, but its ends are already connected, so it would close ${loopName(city, loop)}.`;
      return { picture: { ...lit(pipe), loop }, feedback: wrong(text) };
    }
    case 'joins': {
      const text = `${subject} may go next, but there is no reason to reject it. Its ends are not connected yet, so it makes no ${aLoop}.`;
      return { picture: lit(pipe), feedback: wrong(text) };
    }
  }
}

export function planFeedback(verdict: AttemptVerdict, city: City, best: Answer): Feedback {
  switch (verdict.kind) {
    case 'optimal':
      return right(
        `${num(best.finalCost)} a month in ${count(best.days, 'day')}. Nobody can do better.`,
        'The best plan.',
      );
    case 'invalid':
      return wrong(gapSentences(city, verdict.gaps).join(' '), 'Not a valid plan.');
    case 'dear':
      return wrong(
        `It costs ${num(verdict.cost)} a month, but there is a plan that costs ${num(best.finalCost)}.`,
        'Valid, but too expensive.',
      );
    case 'slow':
      return wrong(
        `It takes ${count(verdict.days, 'day')}, but it can be done in ${num(best.days)}.`,
        'Cheapest, but too slow.',
      );
  }
}

/** How the best plan with the enhancer on `pipe` compares with the best of all. */
export function trialFeedback(trial: EnhancerTrial, city: City, pipe: number, best: Answer): Feedback {
  const { finalCost, days } = trial;
  const text = `With the enhancer on ${pipeWithCost(city, pipe)}, the best plan costs ${num(finalCost)} and takes ${count(days, 'day')}.`;
  if (finalCost > best.finalCost) return wrong(text, `More expensive by ${num(finalCost - best.finalCost)}.`);
  return days > best.days ? wrong(text, 'As cheap, but slower.') : right(text, 'A best choice.');
}

function whyEnhance(city: City, pipe: number): string {
  const { trace, enhancement } = decide(city);
  return city.cost[pipe] > city.cost[costliestPipe(trace)]
    ? `That makes it free, so it can replace a pipe of cost ${num(enhancement.saving)}, the highest cost in Kruskal’s tree.`
    : `It saves ${num(enhancement.saving)} there, and no pipe saves more.`;
}

function whatItSaves(city: City, { activate, deactivate }: Swap, enhanced: number): string {
  const { cost } = withEnhancer(city, enhanced);
  return `You would pay ${num(cost[activate])} in place of ${num(cost[deactivate])}.`;
}

/** The text of a hint, and the pipe to highlight. */
export function hintFeedback(hint: Hint, city: City, enhanced: number): { feedback: Feedback; spotlight: number } {
  const told = (text: string, spotlight = NONE): ReturnType<typeof hintFeedback> => ({
    feedback: { tone: 'hint', lead: 'Hint:', text },
    spotlight,
  });
  switch (hint.kind) {
    case 'enhance':
      return told(`Put the enhancer on ${pipeWithCost(city, hint.pipe)}. ${whyEnhance(city, hint.pipe)}`, hint.pipe);
    case 'swap':
      return told(
        `Switch on ${pipeName(city, hint.activate)} and switch off ${pipeName(city, hint.deactivate)}. That is one day closer to a cheapest plan. ${whatItSaves(city, hint, enhanced)}`,
        hint.activate,
      );
    case 'undo':
      return told('After these swaps you cannot reach a cheapest plan in the fewest days. Take back the last swap.');
    case 'done':
      return told('You have finished. Press Check my plan.');
  }
}
