import { isOld } from '../../../city/city';
import { compose } from '../../../city/examples';
import { ageOf, count, pipeName } from '../../../city/words';
import { inTree } from '../../../solver';
import { type Beat, fade, growOne } from '../../../story/motion/beat';
import { finishBeats, withState } from '../../../story/motion/water';
import { loopOf } from '../../../story/paths';
import { type Picture, kruskalPicture, planPicture } from '../../../story/picture';
import type { Story } from '../../../story/story';
import { type Feedback, right, wrong } from '../../feedback';
import { type Lesson, cityPart, lookups } from '../lesson';
import { type Question, choice } from '../question';
import { animatedBy, loopBeats, ringBeats } from '../shared/motion';
import { afterSwap, swapTask, tradeBeats, kruskalPlan } from '../shared/planChanges';
import { RULE } from './rules';

/** The first of two tied pipes finishes the tree, and the second then closes a loop. */
function tieBeats(story: Story, asked: Picture, first: number, second: number): Beat[] {
  const chosen: Picture = { ...asked, spotlight: first };
  const bridged = withState(chosen, first, 'accepted');
  const { hueOf, districtOf } = kruskalPicture(story, story.trace.examined);
  const joined: Picture = { ...bridged, hueOf, districtOf };
  const next: Picture = { ...joined, spotlight: second };
  const loop = loopOf(story, second, (pipe) => joined.stateOf(pipe) === 'accepted');
  return [
    fade('question', chosen, 240),
    growOne('verdict', bridged, first, story.city.from[first]),
    fade('consequence', joined),
    ...loopBeats(next, loop),
    fade('verdict', withState(joined, second, 'rejected')),
  ];
}

/** Asks which of two tied pipes goes first. `replies` maps each of the two to its feedback. */
function tieQuestion(story: Story, prompt: string, replies: ReadonlyMap<number, Feedback>): Question {
  const { city } = story;
  const [one, other] = replies.keys();
  return {
    kind: 'pipe',
    prompt,
    judge: (chosen) =>
      replies.get(chosen) ??
      wrong(`Pipe ${pipeName(city, chosen)} is not in this tie. Choose one of the two that cost ${city.cost[one]}.`),
    act: (chosen, asked) =>
      replies.has(chosen)
        ? tieBeats(story, asked, chosen, chosen === one ? other : one)
        : ringBeats({ ...asked, spotlight: chosen }, 'tied', (pipe) => replies.has(pipe)),
  };
}

const ONE_TIE = cityPart(
  compose('5 6 0 / 1 2 2 / 2 3 4 / 3 4 1 / 4 5 7 / 1 4 4 / 3 5 3', '0 170, 0 0, 200 0, 200 170, 360 85'),
  (story) => {
    const { trace, turnOf } = story;
    const { pipe, cost, stepOf, step } = lookups(story);
    const old = pipe(2, 3);
    const rival = pipe(1, 4);
    const tree = kruskalPlan(story);
    const atTie = (): Picture => kruskalPicture(story, turnOf[old]);
    return [
      {
        id: 'days',
        step: 0,
        text: [
          'We want the cheapest plan, in the fewest days. An old pipe (solid) is on already. A new one (dashed) takes a day to switch on.',
          RULE.days,
        ],
      },
      {
        id: 'choose',
        step: stepOf(3, 5),
        text: [`Kruskal has reached a *tie*. Two pipes cost ${cost(2, 3)}, and either would finish the tree.`],
        show: atTie,
        question: tieQuestion(
          story,
          'Choose the one that should go first.',
          new Map([
            [old, right('Pipe 2–3 is old, so keeping it takes no day.')],
            [rival, wrong('Pipe 1–4 gives the same cost. But it is new, so it takes a day to switch on.')],
          ]),
        ),
      },
      {
        id: 'old-first',
        step: step('complete'),
        text: [`With *old first*, the plan costs ${trace.treeCost} and takes ${count(trace.newPipes, 'day')}.`],
        ...animatedBy(ringBeats(tree, 'takes a day', (each) => each === pipe(3, 5))),
      },
      {
        id: 'new-first',
        step: step('complete'),
        text: [
          `With *new first*, it costs ${trace.treeCost} too, but takes ${count(trace.newPipes + 1, 'day')}. One day goes on a swap that saves nothing.`,
        ],
        ...animatedBy([
          ...tradeBeats(story, tree, rival, old),
          ...ringBeats(afterSwap(tree, rival, old), 'takes a day', (each) => each === pipe(3, 5) || each === rival),
        ]),
      },
      {
        id: 'three-numbers',
        step: step('complete'),
        text: [
          'Programs often keep a pipe as three numbers, *(cost, a, b)*, where a and b are its buildings. A sort compares the costs, then a, then b.',
        ],
        show: atTie,
        question: tieQuestion(
          story,
          'Choose the tied pipe that this sort puts first.',
          new Map([
            [old, wrong('That is the one we want. But compare (4, 2, 3) with (4, 1, 4).')],
            [
              rival,
              right(
                '(4, 1, 4) comes before (4, 2, 3). So this sort takes the new pipe, and its answer is a day too many.',
              ),
            ],
          ]),
        ),
      },
    ];
  },
);

/** Another cheapest plan is turned into Kruskal's, by swaps that never add a day. */
const NONE_QUICKER = cityPart(
  compose(
    '6 8 0 / 1 2 1 / 1 4 3 / 4 5 2 / 3 5 9 / 3 6 2 / 2 5 3 / 2 3 5 / 5 6 5',
    '0 0, 180 0, 360 0, 0 170, 180 170, 360 170',
  ),
  (story) => {
    const { city, trace } = story;
    const { pipe, step } = lookups(story);
    const complete = step('complete');
    const pipes = [pipe(1, 2), pipe(4, 5), pipe(3, 6), pipe(2, 5), pipe(5, 6)];
    const rival: Picture = {
      ...planPicture(city, undefined, (each) => pipes.includes(each)),
      ringed: { name: 'in Kruskal’s tree', has: (each) => inTree(trace, each) },
    };
    const swaps = [
      [pipe(1, 4), pipe(2, 5)],
      [pipe(2, 3), pipe(5, 6)],
    ];
    const named = (each: number): string => `${ageOf(city, each)} ${pipeName(city, each)}`;
    const trade = (plan: Picture, on: number, outcome: string): ReturnType<typeof swapTask> =>
      swapTask(story, {
        plan,
        on,
        prompt: `Choose another pipe to go off, so that the plan still costs ${trace.treeCost}.`,
        judge: (off, cost) =>
          cost === trace.treeCost
            ? right(outcome)
            : wrong(`Pipe ${pipeName(city, off)} is cheaper than ${pipeName(city, on)}, so the cost rises to ${cost}.`),
      });
    return [
      {
        id: 'rival',
        step: complete,
        text: [
          'With old first, Kruskal takes the ringed pipes. Could another cheapest plan be quicker?',
          `The thick plan is just as cheap, at ${trace.treeCost}, and takes ${count(pipes.filter((each) => !isOld(city, each)).length, 'day')}. Let us turn it into Kruskal’s tree.`,
        ],
        show: () => rival,
      },
      {
        id: 'first-trade',
        step: complete,
        text: ['Go through the ringed pipes in Kruskal’s order. The first that this plan lacks is 1–4, so it goes on.'],
        ...trade(rival, pipe(1, 4), 'An old pipe replaces a new one that ties with it. The plan drops to 1 day.'),
      },
      {
        id: 'second-trade',
        step: complete,
        text: ['The next one that it lacks is 2–3.'],
        ...trade(
          afterSwap(rival, pipe(1, 4), pipe(2, 5)),
          pipe(2, 3),
          'A new pipe replaces a new one: still 1 day. And this is Kruskal’s tree.',
        ),
      },
      {
        id: 'never-slower',
        step: complete,
        text: [
          'From any cheapest plan, each swap is between tied pipes. The one that goes on (+) is first in Kruskal’s order, which is why Kruskal took it:',
        ],
        code: swaps.map(([on, off]) => `cost ${city.cost[on]}: ${named(on)}, then ${named(off)}`).join('\n'),
        show: () => ({
          ...swaps.reduce(
            (plan, [on, off]) => withState(withState(plan, on, 'filling'), off, 'draining'),
            kruskalPlan(story),
          ),
          legend: ['on', 'off', 'filling', 'draining'],
        }),
        question: choice(
          'With old first, which swap can never happen?',
          ['Old on, new off', wrong('That was the first swap, and it saved a day.')],
          ['New on, new off', wrong('That was the second swap, and it left the days the same.')],
          [
            'New on, old off',
            right('In a tie, an old pipe is never later than a new one. And only this swap would add a day.'),
          ],
        ),
      },
      {
        id: 'rule',
        step: step('summary'),
        text: [
          'No swap on the way to Kruskal’s tree adds a day, so no cheapest plan is quicker than that tree.',
          RULE.ties,
        ],
        beats: (_, shown) => finishBeats(shown),
      },
    ];
  },
);

export const TIES: Lesson = {
  id: 'ties',
  title: 'Breaking ties',
  about: 'Equal cost, different days',
  parts: [ONE_TIE, NONE_QUICKER],
};
