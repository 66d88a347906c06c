import { indices } from '../../../city/city';
import { compose } from '../../../city/examples';
import { DEFAULT_METHOD } from '../../../solver';
import { type Beat, fade, growOne, ripple, waveFrom } from '../../../story/motion/beat';
import { picked, verdictBeats } from '../../../story/motion/deciding';
import { finishBeats, withState } from '../../../story/motion/water';
import { type Picture, examinePicture, kruskalPicture } from '../../../story/picture';
import type { Story } from '../../../story/story';
import { frameAt, motionInto } from '../../../story/timeline';
import { timelineOf } from '../../algorithms';
import { type Feedback, right, wrong } from '../../feedback';
import type { AnswerLookup } from '../answers';
import { type Lesson, type Passage, cityPart, lookups } from '../lesson';
import { choice } from '../question';
import { districtBeats, districtPicture } from '../shared/cuts';
import { choicesOf, exchangeTask } from '../shared/exchangeTask';
import { treePicture } from '../shared/treeMotion';
import { RULE } from './rules';

/** Acts out accepting a pipe that closes a loop. */
function wronglyAccepted(asked: Picture, after: Picture): Beat[] {
  const { city, spotlight } = asked;
  const tried = withState(asked, spotlight, 'accepted');
  const closed: Picture = { ...withState(after, spotlight, 'looping'), legend: ['accepted', 'looping'] };
  return [growOne('evidence', tried, spotlight, city.from[spotlight]), ...verdictBeats(tried, closed)];
}

/** Acts out rejecting a pipe that joins two districts: a pulse from one end never reaches the other. */
function wronglyRejected(asked: Picture): Beat[] {
  const { city, spotlight, districtOf } = asked;
  const start = city.from[spotlight];
  const apart: Picture = { ...withState(asked, spotlight, 'rejected'), verdict: 'rejected' };
  const wave = waveFrom(start, (pipe) => asked.stateOf(pipe) === 'accepted');
  const hasHalo = (building: number): boolean => districtOf?.(building) === districtOf?.(start);
  return [fade('verdict', apart), ripple('consequence', { ...apart, hasHalo }, wave)];
}

/** Asks whether Kruskal accepts a pipe, and acts out the learner's answer. */
function deciding(
  story: Story,
  ends: [number, number],
  onAccept: Feedback,
  onReject: Feedback,
): Pick<Passage, 'show' | 'question'> {
  const turn = story.turnOf[lookups(story).pipe(...ends)];
  const after = examinePicture(story, turn);
  const asked = picked(kruskalPicture(story, turn), after);
  const question = choice(
    `What should Kruskal do with ${ends.join('–')}?`,
    ['Accept it', onAccept],
    ['Reject it', onReject],
  );
  const mistake = after.loop ? wronglyAccepted(asked, after) : wronglyRejected(asked);
  const act = (answer: number): Beat[] => [
    fade('question', asked, 240),
    ...(question.judge(answer).tone === 'good' ? verdictBeats(asked, after) : mistake),
  ];
  return { show: () => asked, question: { ...question, act } };
}

function methodPassages(story: Story): Passage[] {
  const { stepOf, step } = lookups(story);
  const beatsOf = (number: number): readonly Beat[] =>
    motionInto(frameAt(timelineOf(story, DEFAULT_METHOD), number)).beats;
  return [
    {
      id: 'start',
      step: step('sort'),
      text: [
        '*Kruskal’s algorithm* finds a cheapest plan. It starts with every pipe off, old or new, and accepts or rejects each, from the cheapest up.',
      ],
    },
    {
      id: 'first-two',
      step: stepOf(2, 3),
      text: ['Buildings joined by accepted pipes form a *district*, or *component*. So does a lone building.'],
    },
    {
      id: 'third',
      step: stepOf(2, 3),
      text: ['The next cheapest is 1–3.'],
      ...deciding(
        story,
        [1, 3],
        wrong('It closes a loop. We would pay for a pipe that reaches nothing new.'),
        right('Water already gets from 1 to 3 by way of 2.'),
      ),
    },
    {
      id: 'rejected',
      step: stepOf(1, 3),
      text: ['However cheap, a pipe that closes a loop is rejected.'],
      beats: (_, shown) => [fade('verdict', shown)],
    },
    {
      id: 'join',
      step: stepOf(5, 6),
      text: ['Two pipes later comes 3–4. Both its ends have pipes already.'],
      beats: () => [stepOf(4, 5), stepOf(5, 6)].flatMap(beatsOf),
      ...deciding(
        story,
        [3, 4],
        right('Its ends are in different districts, so it cannot close a loop.'),
        wrong('No thick pipes lead from 3 to 4 yet, so this pipe would close no loop.'),
      ),
    },
    {
      id: 'method',
      step: step('complete'),
      text: [`One district is left, so Kruskal stops, at ${story.trace.treeCost} a month.`, RULE.kruskal],
      beats: (_, shown) => finishBeats(shown),
    },
  ];
}

function proofPassages(story: Story, given: AnswerLookup): Passage[] {
  const { city, decision } = story;
  const { pipe, step } = lookups(story);
  const gap = districtPicture(story, pipe(2, 4));
  return [
    {
      id: 'by-hand',
      step: step('sort'),
      text: ['Now you are Kruskal.'],
      exercise: { kind: 'predict', prompt: 'Press the pipe that comes next, then accept or reject it.' },
    },
    {
      id: 'safe',
      step: step('complete'),
      text: [
        'Could Kruskal regret its last choice? Just before it, the coloured buildings were one district. Every plan must cross the *gap* to the rest.',
        'Going cheapest first, Kruskal takes the cheapest across: 2–4.',
      ],
      show: () => ({
        ...gap,
        legend: ['accepted', 'rejected'],
        ringed: { name: 'crosses the gap', has: (other) => gap.stateOf(other) === 'across' },
      }),
      beats: (_, shown) => districtBeats(story, shown),
    },
    {
      id: 'fit',
      step: step('complete'),
      text: [`Today’s plan costs ${decision.answer.initialCost}. Swap Kruskal’s choices into it.`],
      ...exchangeTask(
        story,
        [...indices(city.oldPipes)],
        given('fit'),
        (name) =>
          `Kruskal chose ${name} to lead out of the coloured district. Which other pipe on the loop leads out? Switch it off.`,
      ),
    },
    {
      id: 'one-plan',
      step: step('complete'),
      text: [
        'Each swap brings in the cheapest pipe across a gap, so the cost never rises.',
        'Any plan turns into Kruskal’s this way, so none is cheaper. Every choice was *safe*: part of a cheapest plan.',
      ],
      show: () => treePicture(city, choicesOf(story)),
      beats: (_, shown) => finishBeats(shown),
    },
  ];
}

export const KRUSKAL: Lesson = {
  id: 'kruskal',
  title: 'Kruskal’s algorithm',
  about: 'Cheapest first, and never a loop',
  parts: [
    cityPart(
      compose(
        '6 8 0 / 1 3 3 / 2 3 2 / 2 5 8 / 4 5 4 / 4 6 7 / 1 2 1 / 5 6 5 / 3 4 6',
        '0 90, 130 0, 130 180, 300 180, 300 0, 430 90',
      ),
      methodPassages,
    ),
    cityPart(
      compose(
        '6 8 0 / 1 2 7 / 1 3 3 / 3 5 9 / 4 5 1 / 5 6 5 / 2 3 4 / 4 6 2 / 2 4 8',
        '0 20, 170 0, 90 170, 340 30, 290 200, 470 170',
      ),
      proofPassages,
    ),
  ],
};
