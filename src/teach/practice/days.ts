import { SINGLE_MISTAKES } from '../../check/mistakes';
import type { City } from '../../city/city';
import { type GeneratedCity, generateCity } from '../../city/generate';
import { below, seededRandom } from '../../city/random';
import { count, num, pipeName } from '../../city/words';
import { decide } from '../../solver';
import { type Feedback, right, wrong } from '../feedback';

/** Feedback on a guess at the number of days. It never reveals the answer after a wrong guess. */
export function daysFeedback(city: City, guess: number): Feedback {
  const {
    answer,
    trace,
    enhancement: { rescue },
  } = decide(city);
  const tree = `With old pipes first in every tie, Kruskal’s tree has ${count(trace.newPipes, 'new pipe')}`;
  if (guess === answer.days) {
    return right(
      rescue
        ? `${tree}. Making old pipe ${pipeName(city, rescue.pipe)} free with the enhancer saves one day.`
        : `${tree}. Each new pipe takes a day, and the enhancer cannot save a day here.`,
    );
  }
  // When several mistakes give this guess, a missed rescue is more likely than a wrongly broken tie.
  const fitting = SINGLE_MISTAKES.filter((method) => method.days(city) === guess).map(
    ({ mistakes: [mistake] }) => mistake,
  );
  const mistake = fitting.find(({ id }) => rescue && id === 'ignores-d') ?? fitting.at(0);
  return wrong(
    mistake
      ? `One way to get ${num(guess)} is by ${mistake.hint}`
      : `It is not ${num(guess)}. Run Kruskal with old pipes first in every tie, and count the tree’s new pipes. Then see if the enhancer can save a day.`,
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
