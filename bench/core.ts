import assert from 'node:assert/strict';
import { readCity } from '../src/read';
import { ALGORITHMS, ALGORITHM_IDS, DEFAULT_METHOD, decide } from '../src/solver';
import { sortedIn } from '../src/story/run';
import { storyOf } from '../src/story/story';
import { TEACHING } from '../src/teach/algorithms';
import { baselineTime } from './baseline';
import { type Subject, everyShape, fullSize } from './cities';
import { highest, warmTime } from './samples';
import { type Row, atMost, beside, ms } from './table';

function answer({ bytes, days }: Subject) {
  const reading = readCity(bytes);
  assert(reading.kind === 'city');
  const decision = decide(reading.city);
  assert.equal(decision.answer.days, days);
  return { city: reading.city, decision };
}

/** All that the page's worker does for a large city. */
function wholeStory(subject: Subject) {
  const { city, decision } = answer(subject);
  return storyOf(city, decision);
}

export function coreSpeed(): Row[] {
  const time = warmTime(21, () => answer(fullSize()));
  const shapes = everyShape().map((city) => ({ name: city.name, time: warmTime(11, () => wholeStory(city)) }));
  const worst = highest(shapes, ({ time }) => time);
  return [
    { measure: 'Read, validate and answer, warm', figure: ms(time), ...beside(time, baselineTime(), 'baseline') },
    {
      measure: `The same with trace and schedule, worst shape (${worst.name})`,
      figure: ms(worst.time),
      ...beside(worst.time, baselineTime(), 'baseline'),
    },
  ];
}

/** From the city to all that its timeline needs. The others start from Kruskal's run, so their time includes it. */
export function algorithmSpeed(): Row[] {
  return ALGORITHM_IDS.flatMap((algorithm) => {
    const { solve } = TEACHING[algorithm];
    if (!solve) return [];
    const shapes = everyShape().map((subject) => {
      const { city } = answer(subject);
      const run = () => storyOf(city, decide(city));
      const ownRun = () => solve(city, sortedIn(run()), { ...DEFAULT_METHOD, algorithm });
      return { name: subject.name, floor: warmTime(9, run), time: warmTime(9, ownRun) };
    });
    const { name, floor, time } = highest(shapes, ({ floor, time }) => time / floor);
    return {
      measure: `${ALGORITHMS[algorithm].name} with its timeline, worst shape (${name})`,
      figure: ms(time),
      ...atMost(3, time, floor, 'Kruskal'),
    };
  });
}
