import type { City } from '../../city/city';
import type { Gaps } from '../../city/plan';
import { buildingList, capital, num, pipeList } from '../../city/words';
import type { Story } from '../story';
import { type Explanation, agree, explanation } from '../explanation';

export function explainToday({ city, decision }: Story): Explanation {
  if (city.buildings === 1) {
    return explanation('Only the plant', 'This city is one building with no pipes, so its plan costs 0 a month.');
  }
  const subject = agree(city.oldPipes, 'The old pipe (solid) costs', 'The costs on the old pipes (solid) total');
  return explanation('Today’s plan', `${subject} ${num(decision.answer.initialCost)} a month.`);
}

/** Says why the pipes that are on are not a plan: buildings are cut off, or pipes close loops. */
export function gapSentences(city: City, { cutOff, looping }: Gaps): string[] {
  return [
    cutOff.length > 0 &&
      `${capital(buildingList(city, cutOff))} ${agree(cutOff.length, 'is', 'are')} cut off from the plant.`,
    looping.length > 0 &&
      `${agree(looping.length, 'Pipe', 'Pipes')} ${pipeList(city, looping)} ${agree(looping.length, 'closes', 'each close')} a loop.`,
  ].filter((sentence) => sentence !== false);
}

export function explainUnfinished(city: City, gaps: Gaps): Explanation {
  return explanation(
    'Not a plan yet',
    gapSentences(city, gaps).join(' '),
    'The old pipes (solid) must connect every building to the plant, with no loop.',
  );
}
