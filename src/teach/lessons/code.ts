import { type City, indices } from '../../city/city';
import { compose } from '../../city/examples';
import { count, pipeName } from '../../city/words';
import { writeCity } from '../../city/write';
import { right, wrong } from '../feedback';
import { type Lesson, cityPart, lookups } from './lesson';
import { choice } from './question';
import { gapPicture, rescueQuestion } from './rescue';

const CITY = compose(
  '5 7 6 / 1 2 1 / 2 3 6 / 3 4 2 / 4 5 9 / 1 4 4 / 3 5 2 / 2 4 8',
  '0 170, 0 0, 200 0, 200 170, 360 85',
);

/** The solutions' union-find after some pipes, without its shortcut. Buildings count from 1, as in the program. */
function parentsAfter({ buildings, from, to }: City, pipes: readonly number[]): number[] {
  const parent = [...indices(buildings + 1)];
  const find = (a: number): number => (parent[a] === a ? a : find(parent[a]));
  for (const pipe of pipes) parent[find(from[pipe] + 1)] = find(to[pipe] + 1);
  return parent;
}

const table = (parent: number[]): string =>
  `building  ${[...parent.keys()].slice(1).join('  ')}\nparent    ${parent.slice(1).join('  ')}`;

const SORTING = cityPart(CITY, (story) => {
  const { city } = story;
  const { step } = lookups(story);
  return [
    {
      id: 'input',
      step: 0,
      text: [
        'The first line of the input is N, M and D: buildings, pipes and the enhancer. Each of the next M lines is a pipe: a, b and its cost.',
        'Nothing marks a pipe as old. The first N − 1 are today’s plan, and the rest are new.',
      ],
      code: writeCity(city).trim(),
      question: {
        kind: 'pipe',
        prompt: 'Choose the first new pipe of the input.',
        judge: (pipe) =>
          pipe === city.oldPipes
            ? right(`With N = ${city.buildings}, the first ${city.oldPipes} pipes are old.`)
            : wrong(
                `Pipe ${pipeName(city, pipe)} is number ${pipe + 1} in the input. Count off N − 1 pipes, and take the next.`,
              ),
      },
    },
    {
      id: 'sort',
      step: step('sort'),
      text: [
        'So as you read each pipe, note whether it is new. Then sort. A sort compares the first field, and uses the second only for a tie.',
      ],
      question: choice(
        'Which fields put old before new in a tie?',
        ['(cost, a, b)', wrong('That breaks ties by building number, so a new pipe can get ahead of an old one.')],
        [
          '(is new, cost, a, b)',
          wrong('That puts every old pipe first, even 4–5 (cost 9), and only finds today’s plan again.'),
        ],
        [
          '(cost, is new, a, b)',
          right('False comes before true, so 3–4 (cost 2), which is old, goes before 3–5 (cost 2).'),
        ],
      ),
    },
  ];
});

const UNION_FIND = cityPart(CITY, (story) => {
  const { city } = story;
  const { pipe, stepOf } = lookups(story);
  const firstThree = [pipe(1, 2), pipe(3, 4), pipe(3, 5)];
  const [early, late] = [firstThree, [...firstThree, pipe(1, 4)]].map((pipes) => parentsAfter(city, pipes));
  return [
    {
      id: 'parents',
      step: stepOf(1, 2),
      text: [
        'Kruskal keeps asking whether two buildings are in one district. *Union-find* answers with one array, in which each building names a *parent* in its district. One that names itself is the district’s *root*.',
        'At first all are roots. To accept 1–2, make the root of 1 name the root of 2:',
      ],
      code: table(parentsAfter(city, [pipe(1, 2)])),
    },
    {
      id: 'find',
      step: stepOf(3, 5),
      text: [
        'Two more pipes have been accepted. *find(a)* follows the parents from a until it reaches a root. Equal roots mean one district.',
      ],
      code: table(early),
      question: choice(
        'What is find(3)?',
        ['3', wrong('Building 3 does not name itself, so it is no root.')],
        ['4', wrong('That is its parent. But 4 has a parent too, so keep going.')],
        ['5', right('3 leads to 4, and 4 to 5, which names itself.')],
      ),
    },
    {
      id: 'union',
      step: stepOf(3, 5),
      text: ['Next is 1–4. The roots of its ends differ, so it is accepted, and the districts must merge.'],
      code: table(early),
      show: (picture) => ({ ...picture, spotlight: pipe(1, 4) }),
      question: choice(
        'Which change merges them?',
        ['parent[1] = 4', wrong('That moves building 1 alone, and leaves 2 behind. Join the roots.')],
        ['parent[2] = 5', right('It is parent[find(1)] = find(4). Both districts now lead to 5.')],
      ),
    },
    {
      id: 'halving',
      step: stepOf(1, 4),
      text: [
        'Now find gives 5 for every building, so any further pipe is rejected.',
        'A chain such as 1, 2, 5 could grow to 100,000 links. So on its way up, find makes each building name its parent’s parent, which halves the chain.',
      ],
      code: table(late),
    },
  ];
});

const THE_RESCUE = cityPart(CITY, (story) => {
  const { step } = lookups(story);
  return [
    {
      id: 'rescue',
      step: step('dearest'),
      text: [
        'During Kruskal, count the new pipes accepted, and remember the last pipe accepted. It is a dearest, and since old goes first, it is new if any dearest is.',
        'If it is new, start a fresh union-find and go through the sorted pipes again. For each pipe, do this. The map shows the districts that the merging makes.',
      ],
      code: 'L = the last cost accepted\nif cost < L, or cost = L and old:\n  merge its ends\nelse if old and cost ≤ D\n    and find(a) ≠ find(b):\n  days = days − 1; stop',
      show: () => gapPicture(story),
      question: rescueQuestion(story),
    },
    {
      id: 'program',
      step: step('summary'),
      text: [
        `Kruskal counted ${count(story.trace.newPipes, 'new pipe')}, and the rescue takes off one: print ${story.decision.answer.days}.`,
        'That is the whole program: read, sort, and two passes. Write your own before you look at ours.',
      ],
      offersSolutions: true,
    },
  ];
});

export const CODE: Lesson = {
  id: 'code',
  title: 'Write the program',
  about: 'From the input to Python and C++',
  parts: [SORTING, UNION_FIND, THE_RESCUE],
};
