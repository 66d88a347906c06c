import { expect, it } from 'vitest';
import { type Graph, NONE, isOld } from '../../city/city';
import { pipeNamed } from '../../city/find';
import { unmarked } from '../../city/words';
import type { Story } from '../../story/story';
import { allOutcomes, best, outcomesWith } from '../../testing/exhaustive';
import { allPipes } from '../../testing/forests';
import { LESSONS } from '.';
import { lookups, runOfPart } from './lesson';
import { safeFor, wordsOf } from '../../testing/lessons';

const repliesTo = ({ kind, labels = [], judge }, city: Graph) =>
  (kind === 'pipe'
    ? [...allPipes(city), ...labels.map(() => NONE)]
    : kind === 'choice'
      ? [...labels.keys()]
      : [0, 5]
  ).map(judge);

/** The replies are those of the part's first question on the map, or else of its first. */
function read(part) {
  const story = runOfPart(part) as Story;
  const { city } = story;
  const passages = part.passages(story, () => []);
  const questions = passages.flatMap(({ question }) => question ?? []);
  const pipes = allPipes(city);
  const replies = repliesTo(questions.find(({ kind }) => kind === 'pipe') ?? questions[0], city);
  return {
    ...lookups(story),
    city,
    story,
    passages,
    questions,
    pipes,
    replies,
    text: unmarked(passages.map(wordsOf).join(' ')),
    rightPipes: pipes.filter((pipe) => replies[pipe]?.tone === 'good'),
    rightLabels: questions.flatMap(({ kind, labels = [], judge }) =>
      labels.filter((_, i) => judge(kind === 'pipe' ? NONE : i).tone === 'good'),
    ),
    optimum: best(allOutcomes(city))[0],
    tree: best(outcomesWith(city))[0],
  };
}

const lesson = (id: string, part = 0) => read(LESSONS.find((lesson) => lesson.id === id)!.parts[part]);

it('the schedule: each evening’s cost is the best by then, and a careless pair leaves a building dry', () => {
  const { city, story, text, rightPipes, optimum } = lesson('schedule');
  const costs = [0, 1, 2, 3].map((most) => best(outcomesWith(city).filter(({ days }) => days <= most))[0].cost);
  expect(optimum.days).toBe(3);
  expect(text).toContain(costs.join(' → '));
  expect(text).toContain(`${costs[0] - costs[1]}, ${costs[1] - costs[2]} and ${costs[2] - costs[3]}`);
  const safe = safeFor(city, story.schedule.activate[0]).filter((off) => !optimum.plan.includes(off));
  expect(rightPipes).toEqual([story.schedule.deactivate[0]]);
  expect(safe.length).toBeLessThan(optimum.days);
  for (const [, a, b, cost] of text.matchAll(/(\d–\d) and (\d–\d): (\d+)/g)) {
    const pair = [a, b].map((name) => pipeNamed(city, name));
    const plans = outcomesWith(city).filter(({ plan }) =>
      plan.every((pipe) => isOld(city, pipe) || pair.includes(pipe)),
    );
    expect(best(plans)[0].cost).toBe(Number(cost));
  }
  expect(city.cost[story.schedule.deactivate[0]]).toBe(Math.max(...safe.map((pipe) => city.cost[pipe])));
});
