import { type KnownMistake, SINGLE_MISTAKES, TIE_MISTAKES } from '../../check/mistakes';
import type { City } from '../../city/city';
import { type GeneratedCity, generateCity } from '../../city/generate';
import { below, seededRandom } from '../../city/random';
import { count, num, pipeName } from '../../city/words';
import { decide } from '../../solver';
import { type Feedback, right, wrong } from '../feedback';

/** What is true of the city, and is missed by a mistake that changes its answer. */
function missedFact(mistake: KnownMistake, hasRescue: boolean): string {
  if (TIE_MISTAKES.some(({ id }) => id === mistake.id))
    return 'Here an old pipe ties with a new one, and old goes first.';
  if (mistake.id === 'both-ways') return 'One day switches one pipe on and one off.';
  return hasRescue
    ? 'Here making an unused old pipe free saves one day.'
    : 'Here no old pipe that D makes free can save a day.';
}

/** Feedback on a guess at the number of days. It never reveals the answer after a wrong guess. */
export function daysFeedback(city: City, guess: number): Feedback {
  const {
    answer,
    trace,
    enhancement: { rescue },
  } = decide(city);
  const tree = `With old pipes first in every tie, Kruskal’s tree has ${count(trace.newPipes, 'new pipe')}`;
  const hasEnhancer = city.strength > 0;
  if (guess === answer.days) {
    if (rescue)
      return right(`${tree}. Making old pipe ${pipeName(city, rescue.pipe)} free with the enhancer saves one day.`);
    return right(
      `${tree}. Each new pipe takes a day${hasEnhancer ? ', and the enhancer cannot save a day here' : ''}.`,
    );
  }
  // When several mistakes give this guess, a missed rescue is more likely than a wrongly broken tie.
  const fitting = SINGLE_MISTAKES.filter((method) => method.days(city) === guess).map(
    ({ mistakes: [mistake] }) => mistake,
  );
  const mistake = fitting.find(({ id }) => rescue && id === 'ignores-d') ?? fitting.at(0);
  if (mistake) {
    // The hint goes on to give the general rule, and the fact about this city takes its place.
    const [habit] = mistake.hint.split('. ');
    return wrong(`${missedFact(mistake, rescue !== null)} A mistake that gives ${num(guess)}: ${habit}.`);
  }
  const then = hasEnhancer ? ' Then see if the enhancer can save a day.' : '';
  return wrong(
    `It is not ${num(guess)}. Run Kruskal with old pipes first in every tie, and count the tree’s new pipes.${then}`,
  );
}

/**
 * For each level, the id of the mistake that its cities expose. Levels past the end pick at random from the last
 * `REPEATED` entries.
 */
const LEVELS = [null, 'new-first', 'ignores-d', 'large-d', 'old-dearest', 'no-gap', 'last-only', 'strict'];
const REPEATED = 4;

/** A city for "How many days?". Levels count from 0. */
export function daysCity(level: number, seed: number): GeneratedCity {
  const random = seededRandom(seed);
  const id = LEVELS[level < LEVELS.length ? level : LEVELS.length - 1 - below(random, REPEATED)];
  const trap = SINGLE_MISTAKES.find(({ mistakes }) => mistakes[0].id === id);
  for (;;) {
    const generated = generateCity({
      buildings: Math.min(8, 5 + (level >> 1)),
      shape: 'towns',
      ties: trap ? 'some' : 'none',
      strength: level < 2 ? 0 : 2 + below(random, 8),
      seed: below(random, 2 ** 31),
    });
    const { days } = decide(generated.city).answer;
    if (days > 0 && trap?.days(generated.city) !== days) return generated;
  }
}
