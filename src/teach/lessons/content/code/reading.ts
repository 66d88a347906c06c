import { type City, indices, isOld, pipeCount } from '../../../../city/city';
import { ageOf, pipeName } from '../../../../city/words';
import { writeCity } from '../../../../city/write';
import { type Beat, fade, sweep } from '../../../../story/motion/beat';
import { type Picture, planPicture } from '../../../../story/picture';
import type { Story } from '../../../../story/story';
import { right, wrong } from '../../../feedback';
import { cityPart, lookups } from '../../lesson';
import { type Question, choice } from '../../question';
import { CITY } from './city';

/** Lights the pipes in the order of the input, up to one of them. */
const countOff = (pipe: number, asked: Picture): Beat[] => [
  ...Array.from(indices(pipe + 1), (last) => fade('evidence', { ...asked, isLit: (other) => other <= last }, 260)),
  fade('verdict', { ...asked, spotlight: pipe }),
];

/** Good for the first twenty pipes, and this city has seven. */
const ordinal = (pipe: number): string => `${pipe + 1}${['st', 'nd', 'rd'][pipe] ?? 'th'}`;

function firstNewQuestion(city: City): Question {
  return {
    kind: 'pipe',
    prompt: 'Choose the first new pipe of the input.',
    judge: (pipe) =>
      pipe === city.oldPipes
        ? right(`With N = ${city.buildings}, the first ${city.oldPipes} pipes are old.`)
        : wrong(`Pipe ${pipeName(city, pipe)} is the ${ordinal(pipe)} pipe. Count off N − 1 pipes, and take the next.`),
    act: countOff,
  };
}

function sortQuestion(story: Story): Question {
  const { city, turnOf } = story;
  const { pipe } = lookups(story);
  const oldFirst = (each: number): number => turnOf[each] + (isOld(city, each) ? 0 : pipeCount(city));
  return {
    ...choice(
      'Which fields always sort by cost, with old before new in a tie?',
      ['(cost, a, b)', wrong('3–4 gets ahead of 3–5 only by its building numbers. Elsewhere a new pipe could win.')],
      ['(is new, cost, a, b)', wrong('Every old pipe goes first, even 4–5 (cost 9). Kruskal only finds today’s plan.')],
      ['(cost, is new, a, b)', right('False sorts before true, so old 3–4 (cost 2) goes before new 3–5 (cost 2).')],
    ),
    act(answer, asked) {
      if (answer === 1)
        return [sweep(asked, oldFirst), fade('consequence', { ...planPicture(city), spotlight: pipe(4, 5) })];
      const ringed = { name: 'tied', has: (each: number) => each === pipe(3, 5) };
      return [sweep(asked, (each) => turnOf[each]), fade('consequence', { ...asked, spotlight: pipe(3, 4), ringed })];
    },
  };
}

export const READING = cityPart(CITY, (story) => {
  const { city, trace } = story;
  const { step } = lookups(story);
  const input = writeCity(city).trim();
  const fields = (pipe: number): string =>
    [city.cost[pipe], ageOf(city, pipe), city.from[pipe] + 1, city.to[pipe] + 1].join(' ');
  return [
    {
      id: 'input',
      step: 0,
      text: [
        'The first line is N, M and D: buildings, pipes and the enhancer. Each later line is a pipe: its ends a and b, and its cost. The first N − 1 pipes are old.',
      ],
      code: input,
      question: firstNewQuestion(city),
    },
    {
      id: 'sort',
      step: step('sort'),
      text: [
        'As you read each pipe, note whether it is new. Then sort. A sort compares the first field, and uses the next only for a tie.',
      ],
      question: sortQuestion(story),
    },
    {
      id: 'write-reading',
      step: step('sort'),
      text: [
        '*Piece 1 of 4: reading.* Read, sort and print the pipes. Save your program as s4.py or s4.cpp, and the input as city.txt. Run it in a terminal:',
      ],
      code: 'python3 s4.py < city.txt\n\ng++ -std=c++17 -O2 s4.cpp -o s4\n./s4 < city.txt',
      piece: { stage: 'reading', input, output: Array.from(trace.order, fields).join('\n') },
    },
  ];
});
