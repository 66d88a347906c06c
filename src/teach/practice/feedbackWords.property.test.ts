import { deepEqual, equal, ok } from 'node:assert/strict';
import { describe, it } from 'vitest';
import { type City, NONE, isOld } from '../../city/city';
import { below, seededRandom } from '../../city/random';
import { decide, ifEnhanced, inTree } from '../../solver';
import { runOf } from '../../story/run';
import {
  claimsOf,
  costAndDays,
  districtOf,
  forEachOf,
  loopText,
  optimum,
  optimumWith,
  pipesNamed,
  plainOptimum,
  sampleCities,
  swapped,
  todaysPlan,
} from '../../testing/claims';
import { isSpanningTree, outcomeOf, pipeCost } from '../../testing/exhaustive';
import { allPipes } from '../../testing/forests';
import { loopOf } from '../../testing/loops';
import { propertyRuns } from '../../testing/runs';
import { type Feedback } from '../feedback';
import { planFeedback, hintFeedback, predictionFeedback, trialFeedback } from './feedbackWords';
import type { PlanAttempt } from './planAttempt';
import { hintFor, judgeAttempt } from './planner';
import { judgePrediction, predictedRun } from './predict';

const CITIES = sampleCities(300);
const random = seededRandom(propertyRuns(1).seed);
const pick = <T>(items: readonly T[]) => items[below(random, items.length)];

/** The tone goes in the text, so that a pattern ties it to the words. */
const textOf = ({ tone, lead, text }: Feedback) => `${tone}: ${lead} ${text}`;

/** Every guess at every turn of one game, which goes on by a right guess picked at random. */
function guessesIn(city: City) {
  const all = [];
  for (let examined: number[] = []; examined.length < predictedRun(city, examined).examined;) {
    const before = runOf(city, predictedRun(city, examined));
    const accepted = examined.filter((pipe) => inTree(before.trace, pipe));
    const waiting = allPipes(city).filter((pipe) => !examined.includes(pipe));
    const guesses = allPipes(city).flatMap((pipe) =>
      [true, false].map((accept) => {
        const verdict = judgePrediction(city, examined, pipe, accept);
        const isRight = verdict.kind === 'right';
        const run = isRight ? runOf(city, predictedRun(city, [...examined, pipe])) : before;
        const { feedback, picture } = predictionFeedback(verdict, run, examined.length, pipe);
        return { city, text: textOf(feedback), picture, examined, accepted, waiting, pipe, accept, isRight };
      }),
    );
    all.push(...guesses);
    examined = [...examined, pick(guesses.filter(({ isRight }) => isRight)).pipe];
  }
  return all;
}

describe('what is said of a prediction is true of', () => {
  const GUESSES = CITIES.slice(0, 120).flatMap(guessesIn);
  type Guess = (typeof GUESSES)[number];
  const { whenSaid, saidJustWhen } = claimsOf(GUESSES);
  const isCheapest = ({ city, waiting, pipe }: Guess) => waiting.every((other) => city.cost[other] >= city.cost[pipe]);
  const closesLoop = ({ city, accepted, pipe }: Guess) => loopOf(city, accepted, pipe).length > 0;
  const tiedOld = ({ city, waiting, pipe }: Guess) =>
    waiting.filter((other) => isOld(city, other) && city.cost[other] === city.cost[pipe]);
  const treeAfter = (city: City, examined: number[]) => {
    const trace = predictedRun(city, examined);
    return allPipes(city).filter((pipe) => inTree(trace, pipe));
  };
  const addsNoDay = ({ city, examined, pipe }: Guess) =>
    predictedRun(city, [...examined, pipe]).newPipes === plainOptimum(city).days;
  const mayGoNext = (it: Guess) => it.waiting.includes(it.pipe) && isCheapest(it) && addsNoDay(it);

  it('its verdict and its tone', () => {
    const isRight = (it: Guess) => mayGoNext(it) && it.accept !== closesLoop(it);
    saidJustWhen(/^good: Right\. /, isRight);
    saidJustWhen(/^bad: Not quite\. /, (it) => it.waiting.includes(it.pipe) && !isRight(it));
    saidJustWhen(/^hint: Pipe @ has had its turn/, ({ examined, pipe }) => examined.includes(pipe));
    saidJustWhen(/may go next/, (it) => mayGoNext(it) && !isRight(it));
  });

  it('the pipe guessed, and the pipe lit', () =>
    forEachOf(GUESSES, ({ city, text, pipe, picture }) => {
      const named = pipesNamed(city, text.replace(/the loop [\d–]+/, ''));
      ok(named[0] === pipe && picture.spotlight === named.at(-1));
    }));

  it('the map, which moves on only for a right guess', () =>
    forEachOf(GUESSES, ({ city, text, picture, waiting, pipe }) => {
      const shown = allPipes(city).filter((other) => picture.stateOf(other) === 'waiting');
      equal(shown.join(), waiting.filter((other) => other !== pipe || !text.startsWith('good')).join());
    }));

  it('a loop, or the lack of one', () => {
    for (const pattern of [/Right. Pipe @ would close the loop ([\d–]+)/, /already connected, .* the loop ([\d–]+)/]) {
      whenSaid(pattern, ({ city, accepted, pipe, picture, words }) => {
        equal(words[0], loopText(city, accepted, pipe));
        deepEqual(picture.loop?.pipes, loopOf(city, accepted, pipe));
      });
    }
    whenSaid(/Right. Pipe @ joins two districts/, (it) => ok(!closesLoop(it)));
    whenSaid(/Its ends are not connected yet, so it makes no loop/, (it) => ok(!closesLoop(it)));
  });

  it('a cheaper pipe', () =>
    whenSaid(
      /costs #, but (old|new) pipe @ \(cost #\) is still waiting. Kruskal always looks at the cheapest/,
      (it) => {
        const { city, waiting, pipe, pipes, numbers, words } = it;
        deepEqual(numbers, [city.cost[pipe], city.cost[pipes[0]]]);
        ok(numbers[1] < numbers[0] && waiting.includes(pipes[0]) && isOld(city, pipes[0]) === (words[0] === 'old'));
      },
    ));

  it('a new pipe that would take an old one’s place', () =>
    whenSaid(
      /New pipe @ ties with old pipe @ \(cost #\), and would take its place. The old pipe goes first, .* keeping it takes no/,
      (it) => {
        const { city, examined, pipes, numbers } = it;
        ok(!isOld(city, it.pipe) && tiedOld(it).includes(pipes[1]) && numbers[0] === city.cost[it.pipe]);
        const replaced = swapped(treeAfter(city, examined), pipes[0], pipes[1]);
        deepEqual(new Set(treeAfter(city, [...examined, it.pipe])), new Set(replaced));
      },
    ));

  it('a new pipe that passes an old one harmlessly', () =>
    saidJustWhen(
      /Old pipes usually go first in a tie, but this new pipe does not push an old one out/,
      (it) => it.isRight && !isOld(it.city, it.pipe) && tiedOld(it).length > 0,
    ));
});

/** Each state of a game in which the learner mostly follows the hints, and sometimes makes a swap at random. */
function attemptsIn(city: City) {
  const all = [];
  let attempt: PlanAttempt = { enhanced: pick([NONE, ...allPipes(city)]), swaps: [] };
  let plan = todaysPlan(city);
  for (let move = 0; move < 6; move++) {
    const hint = hintFor(city, attempt);
    all.push({ city, attempt, plan, hint, cost: outcomeOf(city, plan, attempt.enhanced).cost });
    const idle = allPipes(city).filter((pipe) => !plan.includes(pipe));
    if (hint.kind === 'enhance') attempt = { ...attempt, enhanced: hint.pipe };
    else if (idle.length === 0) break;
    else {
      const swap = hint.kind === 'swap' && random() < 0.8 ? hint : { activate: pick(idle), deactivate: pick(plan) };
      attempt = { ...attempt, swaps: [...attempt.swaps, swap] };
      plan = swapped(plan, swap.activate, swap.deactivate);
    }
  }
  return all;
}

const ATTEMPTS = CITIES.flatMap(attemptsIn);
type Tried = (typeof ATTEMPTS)[number];
const isValid = ({ city, plan }: Tried) => isSpanningTree(city, plan);
const isCheapestPlan = (it: Tried) => isValid(it) && it.cost === optimum(it.city).cost;
const isOptimal = (it: Tried) => isCheapestPlan(it) && it.attempt.swaps.length === optimum(it.city).days;

describe('what is said of an attempt is true of', () => {
  const { whenSaid, saidJustWhen } = claimsOf(
    ATTEMPTS.map((it) => {
      const { answer } = decide(it.city);
      return { ...it, text: textOf(planFeedback(judgeAttempt(it.city, answer, it.attempt), it.city, answer)) };
    }),
  );

  it('its verdict and its tone', () => {
    saidJustWhen(/^good: The best plan/, isOptimal);
    saidJustWhen(/^bad: Not a valid plan. Build.* loop\.$/, (it) => !isValid(it));
    saidJustWhen(/^bad: Valid, but too expensive/, (it) => isValid(it) && !isCheapestPlan(it));
    saidJustWhen(/^bad: Cheapest, but too slow/, (it) => isCheapestPlan(it) && !isOptimal(it));
  });

  it('its figures', () => {
    whenSaid(/# a month in # days?. Nobody can/, (it) => deepEqual(it.numbers, costAndDays(optimum(it.city))));
    whenSaid(/costs # a month, but there is a plan that costs #/, (it) =>
      deepEqual(it.numbers, [it.cost, optimum(it.city).cost]),
    );
    whenSaid(/takes # days?, but it can be done in #/, ({ city, attempt, numbers }) =>
      deepEqual(numbers, [attempt.swaps.length, optimum(city).days]),
    );
  });

  it('its gaps', () => {
    whenSaid(/(Building \d+ is|Buildings [^.]* are) cut off from the plant/, ({ city, plan, words }) => {
      const wet = districtOf(city, plan, 0);
      const dry = [...Array(city.buildings).keys()].filter((building) => !wet.has(building));
      equal(words[0].match(/\d+/g)!.join(), dry.map((building) => building + 1).join());
    });
    whenSaid(/(Pipe \S+ closes|Pipes [^.]* each close) a loop/, ({ city, plan, words }) => {
      const named = pipesNamed(city, words[0]);
      const rest = plan.filter((pipe) => !named.includes(pipe));
      ok(named.every((pipe) => plan.includes(pipe) && loopOf(city, rest, pipe).length > 0));
    });
  });
});

describe('what a hint says is true of', () => {
  const HINTS = ATTEMPTS.map((it) => {
    const { feedback, spotlight } = hintFeedback(it.hint, it.city, it.attempt.enhanced);
    return { ...it, text: textOf(feedback), spotlight };
  });
  const { whenSaid, saidJustWhen } = claimsOf(HINTS);

  it('its tone, and the pipe that it lights', () =>
    forEachOf(HINTS, ({ city, text, spotlight }) =>
      ok(text.startsWith('hint: Hint: ') && spotlight === (pipesNamed(city, text)[0] ?? NONE)),
    ));

  it('where the enhancer goes', () =>
    whenSaid(/Put the enhancer on \w+ pipe @/, ({ city, attempt, pipes: [pipe] }) => {
      ok(pipe !== attempt.enhanced);
      deepEqual(costAndDays(optimumWith(city, pipe)), costAndDays(optimum(city)));
    }));

  it('a swap', () =>
    whenSaid(/Switch on @ and switch off @/, ({ city, attempt, plan, pipes: [activate, deactivate] }) => {
      ok(!plan.includes(activate) && plan.includes(deactivate));
      const next = hintFor(city, { ...attempt, swaps: [...attempt.swaps, { activate, deactivate }] });
      ok(next.kind === 'swap' || next.kind === 'done');
    }));

  it('its reasons', () => {
    whenSaid(/It saves # there, and no pipe saves more/, ({ city, spotlight, numbers }) => {
      const plain = optimumWith(city, NONE).cost;
      deepEqual([plain - optimumWith(city, spotlight).cost, plain - optimum(city).cost], [numbers[0], numbers[0]]);
    });
    whenSaid(/makes it free, so it can replace a pipe of cost #/, ({ city, spotlight, numbers }) => {
      equal(pipeCost(city, spotlight, spotlight), 0);
      equal(Math.max(...optimumWith(city, NONE).plan.map((pipe) => city.cost[pipe])), numbers[0]);
    });
    whenSaid(/on @ and switch off @.* pay # in place of #/, ({ city, attempt, pipes, numbers }) =>
      deepEqual(
        numbers,
        pipes.map((pipe) => pipeCost(city, pipe, attempt.enhanced)),
      ),
    );
  });

  it('a dead end, and the finish', () => {
    saidJustWhen(
      /cannot reach a cheapest plan in the fewest days. Take back the last/,
      ({ hint }) => hint.kind === 'undo',
    );
    saidJustWhen(/You have finished/, isOptimal);
  });
});

describe('what is said of a trial of the enhancer is true of', () => {
  const { whenSaid, saidJustWhen } = claimsOf(
    CITIES.flatMap((city) =>
      allPipes(city).map((pipe) => {
        const text = textOf(trialFeedback(ifEnhanced(city, pipe), city, pipe, decide(city).answer));
        const { cost, days } = optimumWith(city, pipe);
        return { city, text, pipe, cost, days, dearer: cost - optimum(city).cost, slower: days - optimum(city).days };
      }),
    ),
  );

  it('its verdict and its tone', () => {
    saidJustWhen(/^bad: More expensive by/, ({ dearer }) => dearer > 0);
    saidJustWhen(/^bad: As cheap, but slower/, ({ dearer, slower }) => dearer === 0 && slower > 0);
    saidJustWhen(/^good: A best choice/, ({ dearer, slower }) => dearer === 0 && slower === 0);
  });

  it('its figures', () => {
    whenSaid(/More expensive by #/, ({ dearer, numbers }) => equal(numbers[0], dearer));
    whenSaid(/enhancer on \w+ pipe @ \(cost #\), the best plan costs # and takes # day/, (it) =>
      deepEqual([...it.pipes, ...it.numbers], [it.pipe, it.city.cost[it.pipe], it.cost, it.days]),
    );
  });
});
