import { enhancedCost, isOld } from '../../city/city';
import { capital, costText, count, num, pipeName } from '../../city/words';
import { dearestPipe } from '../../solver';
import { type Explanation, explanation, loopName, pipeWithCost } from '../explanation';
import type { Picture } from '../picture';
import type { Story } from '../story';

export function explainNoEnhancer({ city, trace }: Story): Explanation {
  const reason = city.buildings === 1 ? 'There is no pipe to fit it to' : 'D is 0, so the enhancer takes nothing off';
  return explanation('No enhancer', `${reason}. The cheapest plan stays at ${num(trace.treeCost)} a month.`);
}

export function explainDearest({ city, trace, decision }: Story): Explanation {
  const dearest = dearestPipe(trace);
  return explanation(
    'Where does the enhancer go?',
    `The city owns one enhancer, which takes up to D = ${num(city.strength)} off the cost of any one pipe. A cost cannot go below 0, so a cheap pipe may waste some of that.`,
    `The dearest in the tree is ${pipeWithCost(city, dearest)}. Enhancing it saves ${num(decision.enhancement.saving)}, and no other choice saves more.`,
  );
}

export function explainSearch({ city, trace, candidates }: Story): Explanation {
  const cost = costText(city, dearestPipe(trace));
  return explanation(
    'Can it save a day too?',
    `The dearest pipe is new, so it takes a day. If the enhancer could make a left-out old pipe free instead, that pipe might replace a new one of cost ${cost} for the same total. We call that a rescue.`,
    candidates.length > 0
      ? `The old pipe must cost at most D = ${num(city.strength)}, and join two of the districts that are left without the tree’s new pipes of cost ${cost}. The map shows those districts.`
      : `Not here: every old pipe that could do so costs more than D = ${num(city.strength)}, so none can be made free.`,
  );
}

export function explainCandidate({ city, trace, decision }: Story, picture: Picture): Explanation {
  const pipe = picture.spotlight;
  const { rescue } = decision.enhancement;
  const subject = `${capital(pipeWithCost(city, pipe))} would be free with the enhancer`;
  return rescue?.pipe === pipe
    ? explanation(
        `Rescue ${pipeName(city, pipe)}`,
        `${subject}, and it joins two different districts.`,
        `It closes ${loopName(city, picture.loop)}, so ${pipeWithCost(city, rescue.dropped)} on that loop can leave the tree.`,
      )
    : explanation(
        `${pipeName(city, pipe)} is no rescue`,
        `${subject}, but both its ends are in one district.`,
        `It closes ${loopName(city, picture.loop)}, which has no new pipe of cost ${costText(city, dearestPipe(trace))}. Replacing a cheaper pipe saves less money, and replacing an old one saves no day.`,
      );
}

export function explainFitted(story: Story): Explanation {
  const { city, decision } = story;
  const { pipe, rescue } = decision.enhancement;
  const { days, finalCost } = decision.answer;
  return explanation(
    `Enhance ${pipeName(city, pipe)}`,
    `Its cost falls from ${costText(city, pipe)} to ${num(enhancedCost(city.cost[pipe], city.strength))}. This is the cheapest plan there is, at ${num(finalCost)} a month.`,
    rescue
      ? `The rescue keeps an old pipe in place of new pipe ${pipeName(city, rescue.dropped)}, so the work takes ${count(days, 'day')}, not ${num(days + 1)}.`
      : whyNoRescue(story),
  );
}

function whyNoRescue({ city, decision: { enhancement, possibleRescue } }: Story): string {
  if (isOld(city, enhancement.pipe) || !possibleRescue) {
    return 'The tree’s dearest pipe is old and takes no day, so moving the enhancer to another old pipe could not save one.';
  }
  const { pipe } = possibleRescue;
  return `There is no rescue. It would take D = ${costText(city, pipe)}, enough to make old pipe ${pipeName(city, pipe)} free.`;
}
