import { enhancedCost, isOld } from '../../city/city';
import { capital, costText, count, num, pipeName } from '../../city/words';
import { costliestPipe } from '../../solver';
import { type Explanation, explanation, loopName, pipeWithCost } from '../explanation';
import type { Picture } from '../picture';
import type { Story } from '../story';

export function explainNoEnhancer({ city, trace }: Story): Explanation {
  const reason = city.buildings === 1 ? 'There is no pipe to fit it to' : 'D is 0, so the enhancer takes nothing off';
  return explanation('No enhancer', `${reason}, and the cheapest plan stays at ${num(trace.treeCost)} a month.`);
}

export function explainDearest({ city, trace, decision }: Story): Explanation {
  return explanation(
    'Where does the enhancer go?',
    `Enhancing ${pipeWithCost(city, costliestPipe(trace))} saves ${num(decision.enhancement.saving)}, and no choice saves more, because this pipe has the tree’s highest cost.`,
    `The city owns one enhancer, which takes up to D = ${num(city.strength)} off the cost of any one pipe. A cost cannot go below 0, so a cheap pipe may waste some of that.`,
  );
}

export function explainSearch({ city, trace, candidates, decision }: Story): Explanation {
  const cost = costText(city, costliestPipe(trace));
  const hasCandidates = candidates.length > 0;
  const outOfReach = hasCandidates ? null : decision.possibleRescue;
  return explanation(
    'Can it save a day too?',
    outOfReach
      ? `No: ${pipeWithCost(city, outOfReach.pipe)} would save a day if it were free, but the enhancer takes off only D = ${num(city.strength)}.`
      : `Each new pipe takes a day, so look for a *rescue*: an old pipe that, made free, replaces a new one of cost ${cost}.`,
    `A pipe with the tree’s highest cost is new, so it takes a day. If the enhancer makes an unused old pipe free, and that pipe replaces it, the total is the same and a day is saved. We call that a *rescue*.`,
    !hasCandidates && `No cheaper old pipe could replace a new one of cost ${cost}.`,
    hasCandidates &&
      `The map shows the districts that are left without the tree’s new pipes of cost ${cost}. The old pipe must join two of them, and cost at most D = ${num(city.strength)}.`,
  );
}

export function explainCandidate({ city, trace, decision }: Story, picture: Picture): Explanation {
  const pipe = picture.spotlight;
  const { rescue } = decision.enhancement;
  const subject = capital(pipeWithCost(city, pipe));
  const cost = costText(city, costliestPipe(trace));
  return rescue?.pipe === pipe
    ? explanation(
        `Rescue ${pipeName(city, pipe)}`,
        `${subject} would be free with the enhancer and joins two districts, so it can replace ${pipeWithCost(city, rescue.dropped)}.`,
        `It closes ${loopName(city, picture.loop)}. The new pipe is on that loop, so every building stays connected without it.`,
      )
    : explanation(
        `${pipeName(city, pipe)} is no rescue`,
        `${subject} would be free, but stays inside one district, so it cannot replace a new pipe of cost ${cost}.`,
        `It closes ${loopName(city, picture.loop)}, and can only replace a pipe on that loop. Replacing a cheaper pipe saves less money, and replacing an old one saves no day.`,
      );
}

export function explainFitted(story: Story): Explanation {
  const { city, decision } = story;
  const { pipe, rescue } = decision.enhancement;
  const { days, finalCost } = decision.answer;
  return explanation(
    `Enhance ${pipeName(city, pipe)}`,
    rescue !== null &&
      `The enhancer makes this old pipe free, so it replaces new pipe ${pipeName(city, rescue.dropped)} and the work takes ${count(days, 'day')}, not ${num(days + 1)}.`,
    `The enhancer cuts this pipe’s cost from ${costText(city, pipe)} to ${num(enhancedCost(city.cost[pipe], city.strength))}, which gives the cheapest plan there is, at ${num(finalCost)} a month.`,
    rescue === null && whyNoRescue(story),
  );
}

function whyNoRescue({ city, decision: { enhancement, possibleRescue } }: Story): string {
  if (isOld(city, enhancement.pipe) || !possibleRescue) {
    return 'This pipe is old, so keeping it takes no day. Moving the enhancer to another old pipe could not save a day.';
  }
  const { pipe } = possibleRescue;
  return `No day can be saved. A rescue would need D = ${costText(city, pipe)}, enough to make old pipe ${pipeName(city, pipe)} free.`;
}
