import { type City, PLANT, indices } from '../../../city/city';
import { compose } from '../../../city/examples';
import { buildingName, count, pipeName } from '../../../city/words';
import { WATER } from '../../../story/merges';
import { type Beat, fade, growOne } from '../../../story/motion/beat';
import { loopBeat } from '../../../story/motion/deciding';
import { fillBeat, withState } from '../../../story/motion/water';
import { loopOf } from '../../../story/paths';
import { ALONE, CUT_OFF, type Picture } from '../../../story/picture';
import type { Story } from '../../../story/story';
import { right, wrong } from '../../feedback';
import type { AnswerLookup } from '../answers';
import { type Passage, cityPart, lookups } from '../lesson';
import { type Question, type Verdict, choice } from '../question';
import { totalOf } from '../shared/exchangeTask';
import { missBeats, reachBeats, restartQuestion, treePicture } from '../shared/treeMotion';
import { RULE } from './rules';

// The second part of the first lesson. The learner waters a dry city, one pipe at a time.

const hasWater = (city: City, pipes: readonly number[], building: number): boolean =>
  building === PLANT || pipes.some((pipe) => city.from[pipe] === building || city.to[pipe] === building);

const dryEnds = (city: City, pipes: readonly number[], pipe: number): number[] =>
  [city.from[pipe], city.to[pipe]].filter((end) => !hasWater(city, pipes, end));

const wateredPicture = (city: City, pipes: readonly number[]): Picture => ({
  ...treePicture(city, pipes),
  hueOf: (building) => (hasWater(city, pipes, building) ? WATER : ALONE),
});

/** One more pipe goes on. It waters a building, closes a loop, or stays empty. */
function switchOnBeats(story: Story, pipes: readonly number[], pipe: number): Beat[] {
  const { city } = story;
  const before = wateredPicture(city, pipes);
  const dry = dryEnds(city, pipes, pipe);
  if (dry.length === 1) {
    const start = dry[0] === city.from[pipe] ? city.to[pipe] : city.from[pipe];
    return reachBeats(before, wateredPicture(city, [...pipes, pipe]), pipe, start);
  }
  const loop = loopOf(story, pipe, (other) => pipes.includes(other));
  if (!loop) return missBeats({ ...before, hasHalo: (building) => dry.includes(building) }, pipe);
  const tried: Picture = { ...withState(before, pipe, 'on'), spotlight: pipe };
  return [
    growOne('evidence', tried, pipe, city.from[pipe]),
    loopBeat(tried, loop),
    fade('verdict', { ...withState(tried, pipe, 'looping'), loop, legend: ['on', 'off', 'looping'] }),
  ];
}

/** Switches on the first pipes of the input, which are listed outwards from the plant. */
function countingBeats(story: Story, size: number): Beat[] {
  const { city } = story;
  const pipes = [...indices(size)];
  const growth = pipes.flatMap((pipe) => switchOnBeats(story, pipes.slice(0, pipe), pipe));
  const beats = [
    fade('question', wateredPicture(city, []), 240),
    ...growth.map((beat) => ({ ...beat, ms: beat.ms * 0.55 })),
  ];
  if (size >= city.oldPipes) return beats;
  const hueOf = (building: number): number => (hasWater(city, pipes, building) ? WATER : CUT_OFF);
  return [...beats, fade('verdict', { ...wateredPicture(city, pipes), hueOf, hasCutOff: true })];
}

/** The pipes that are on after these presses. A press after the plan is complete starts again. */
const pipesAfter = (city: City, presses: readonly number[]): number[] =>
  presses.reduce<number[]>((pipes, pipe) => {
    if (pipes.length === city.oldPipes) return [];
    return dryEnds(city, pipes, pipe).length === 1 ? [...pipes, pipe] : pipes;
  }, []);

function judgePipe({ city, trace }: Story, pipes: readonly number[], pipe: number): Verdict {
  const name = pipeName(city, pipe);
  const dry = dryEnds(city, pipes, pipe);
  if (pipes.includes(pipe)) return { tone: 'hint', lead: `Pipe ${name} is on already.`, text: 'Choose a thin one.' };
  if (dry.length === 2)
    return { tone: 'hint', lead: `No water reaches ${name} yet.`, text: 'Start from a blue building.' };
  if (dry.length === 0) return wrong(`Both ends of ${name} have water already, so it would only close a loop.`);

  const size = pipes.length + 1;
  const cost = totalOf(city, [...pipes, pipe]);
  const bill = `${count(size, 'pipe')}, for ${cost} a month.`;
  if (size < city.oldPipes)
    return { ...right(`So far: ${bill}`, `Building ${buildingName(city, dry[0])} has water.`), hasMore: true };
  if (cost === trace.treeCost) return right(`It has ${bill} No plan is cheaper!`, 'That is a plan.');
  return right(`It has ${bill} The cheapest costs ${trace.treeCost}.`, 'A plan, but not the cheapest.');
}

function buildingTask(story: Story, pipes: readonly number[]): Question {
  const { city } = story;
  if (pipes.length === city.oldPipes) return restartQuestion(wateredPicture(city, []), 'Press any pipe to try again.');
  return {
    kind: 'pipe',
    prompt: 'Press pipes, old or new, working outwards from the plant.',
    judge: (pipe) => judgePipe(story, pipes, pipe),
    act: (pipe) => switchOnBeats(story, pipes, pipe),
  };
}

function passages(story: Story, given: AnswerLookup): Passage[] {
  const { city, decision } = story;
  const { initialCost, finalCost, days } = decision.answer;
  const summary = lookups(story).step('summary');
  const sizes = [6, 7, 8];
  const own = pipesAfter(city, given('own-plan'));
  const plan = own.length === city.oldPipes ? own : [...indices(city.oldPipes)];
  const dry = wateredPicture(city, []);
  return [
    {
      id: 'size',
      step: 0,
      text: ['Here is a bigger city.'],
      show: () => dry,
      question: {
        ...choice(
          'How many pipes does a plan for 8 buildings have?',
          ['6', wrong('Six pipes bring water to six more buildings, so one stays dry.')],
          ['7', right('One for each building but the plant.')],
          ['8', wrong('Seven pipes reach every building, so the eighth only closes a loop.')],
        ),
        act: (answer) => countingBeats(story, sizes[answer]),
      },
    },
    {
      id: 'own-plan',
      step: 0,
      text: ['Make your own plan, as cheaply as you can.'],
      show: () => wateredPicture(city, own),
      question: buildingTask(story, own),
    },
    {
      id: 'plan-size',
      step: 0,
      text: ['Each pipe brings water to one more building, and the plant needs none.', RULE.size],
      show: () => treePicture(city, plan),
      beats: (_, shown) => [fade('question', dry), fillBeat(shown)],
    },
    {
      id: 'fewest-days',
      step: summary,
      text: [
        'A real city must start from today’s plan, and swap.',
        `Here, ${count(days, 'day')} take the cost from ${initialCost} down to ${finalCost}, the lowest possible.`,
      ],
    },
    {
      id: 'problem',
      step: summary,
      text: [
        'Problem S4 of the 2017 Canadian Computing Competition adds an *enhancer*. It takes an amount D off one pipe’s cost, but never below 0.',
        'You choose the plan and the enhancer’s pipe. *The answer* is the fewest days that reach the lowest possible cost.',
      ],
    },
  ];
}

export const OWN_PLAN = cityPart(
  compose(
    '8 11 0 / 1 2 4 / 1 3 6 / 2 4 9 / 3 5 3 / 4 6 2 / 5 7 8 / 7 8 5 / 2 3 1 / 4 5 7 / 6 8 10 / 6 7 11',
    '0 100, 110 0, 110 200, 260 0, 260 200, 410 0, 410 200, 520 100',
  ),
  passages,
);
