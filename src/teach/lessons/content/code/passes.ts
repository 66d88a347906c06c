import { pipeCount } from '../../../../city/city';
import { ageOf, count } from '../../../../city/words';
import { writeCity } from '../../../../city/write';
import { costliestPipe, decide } from '../../../../solver';
import { fade } from '../../../../story/motion/beat';
import { type Picture, kruskalPicture } from '../../../../story/picture';
import { cityPart, lookups } from '../../lesson';
import { gapPicture, rescueQuestion } from '../../shared/rescueQuestion';
import { CITY } from './city';

/** The program's two passes over the sorted pipes: Kruskal, and the rescue. */
export const PASSES = cityPart(CITY, (story) => {
  const { city, trace, decision } = story;
  const { step } = lookups(story);
  const input = writeCity(city).trim();
  const last = costliestPipe(trace);
  // The program does not stop once it has a tree.
  const finished: Picture = { ...kruskalPicture(story, pipeCount(city)), legend: ['accepted', 'rejected'] };
  const weaker = { ...city, strength: city.strength - 1 };
  return [
    {
      id: 'write-kruskal',
      step: step('complete'),
      show: () => finished,
      text: [
        '*Piece 3 of 4: the main loop.* This is Kruskal. Print days, then the cost of the last pipe accepted, and whether that pipe is old or new.',
      ],
      code: 'days = 0\nfor each pipe, in sorted order:\n  if find(a) ≠ find(b):\n    unite(a, b)\n    if it is new: days = days + 1\n    last = this pipe',
      piece: { stage: 'kruskal', input, output: `${trace.newPipes}\n${city.cost[last]} ${ageOf(city, last)}` },
    },
    {
      id: 'last-pipe',
      step: step('complete'),
      text: [
        'The last pipe accepted has the highest cost in the tree. Call that cost L.',
        'Old pipes go first in a tie, so if any tree pipe of cost L is new, the last one is. If the last one is old, there is no rescue.',
      ],
      show: () => ({ ...finished, spotlight: last }),
    },
    {
      id: 'rescue',
      step: step('dearest'),
      text: [
        `Here the last pipe is new, and L is ${city.cost[last]}. Start a fresh union-find. Unite the ends of each pipe that costs less than L, and of each old pipe that costs L. That makes these districts.`,
      ],
      show: () => gapPicture(story),
      question: rescueQuestion(story),
    },
    {
      id: 'write-rescue',
      step: step('summary'),
      text: [
        `*Piece 4 of 4: the rescue.* Print only days: here ${count(trace.newPipes, 'new pipe')} less one rescue, so ${decision.answer.days}. For a second test, change D from ${city.strength} to ${weaker.strength}, and expect ${decide(weaker).answer.days}.`,
      ],
      code: 'if last is new:\n  make every building a root again\n  for each pipe, in sorted order:\n    if cost < L, or (cost = L and old):\n      unite(a, b)\n    else if old and cost ≤ D\n        and find(a) ≠ find(b):\n      days = days − 1, and stop',
      beats: (_, shown) => [fade('consequence', shown)],
      piece: { stage: 'rescue', input, output: `${decision.answer.days}` },
    },
    {
      id: 'program',
      step: step('summary'),
      text: [
        'The contest allows one second for up to 100,000 buildings and 200,000 pipes. Costs and D go up to 1,000,000,000.',
        'The sort takes about M × log₂ M steps: under 4 million. With path halving, the two passes grow no faster. Textbooks write that growth as O(M log M). C++ has time to spare; Python may not.',
      ],
      offersSolutions: true,
    },
  ];
});
