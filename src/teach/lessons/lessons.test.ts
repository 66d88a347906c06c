import { describe, expect, it } from 'vitest';
import { NONE } from '../../city/city';
import { pipeNamed } from '../../city/find';
import { weightOf } from '../../city/plain';
import { unmarked } from '../../city/words';
import { readCity } from '../../read/contest/read';
import { readGraph } from '../../read/plain';
import type { CityReading } from '../../read/reading';
import { stepCount } from '../../story/timeline';
import { answersTo, solutionOf, wordsOf } from '../../testing/lessons';
import { timelineOf } from '../algorithms';
import { LESSONS } from '.';
import { CHECKLIST, RULE } from './content/rules';
import { outlineOf, runOfPart } from './lesson';
import { marksOf } from './marks';

const ALL_PASSAGES = LESSONS.flatMap(outlineOf).map(({ passage }) => unmarked(wordsOf(passage)));
const ALL_WORDS = ALL_PASSAGES.join(' ');

it('the lessons keep their links', () => {
  expect(LESSONS.map(({ id }) => id).join(' ')).toBe('plans kruskal why prim ties enhancer rescue schedule code');
});

it('every rule is stated', () => {
  for (const rule of [...Object.values(RULE), ...CHECKLIST]) expect(ALL_WORDS).toContain(rule);
});

it.each(
  'plan,old,tree,loop,cycle,swap,day,enhancer,district,component,gap,safe,weight,cut,greedy,tie,way out,round,rescue,root,parent,(cost, a, b)'.split(
    /,(?! )/,
  ),
)('“%s” is first used in the passage that explains it', (term) => {
  const pattern = new RegExp(`(?<![\\w’])${term.replace(/[()]/g, '\\$&')}(?!\\w)`, 'i');
  expect(ALL_PASSAGES.find((words) => pattern.test(words))?.toLowerCase()).toContain(`*${term}*`);
});

describe.each(LESSONS)('$title', (lesson) => {
  const outline = outlineOf(lesson);

  it('gives each passage its own id', () => {
    expect(new Set(outline.map(({ passage }) => passage.id)).size).toBe(outline.length);
  });

  it('has a task in every part, at most one of them an exercise', () => {
    for (const part of lesson.parts.keys()) {
      const passages = outline.filter((spot) => spot.part === part).map(({ passage }) => passage);
      expect(passages.some(({ question, exercise }) => question ?? exercise)).toBe(true);
      expect(passages.filter(({ exercise }) => exercise).length).toBeLessThan(2);
    }
  });

  it('is finished without a mistake by the right answers, and by no fewer', () => {
    const answers = outline.reduce((earlier, spot) => [...earlier, ...solutionOf(lesson, spot, earlier)], []);
    expect(marksOf(lesson, answers).filter(({ isSolved, mistakes }) => !isSolved || mistakes.length > 0)).toEqual([]);
    expect(marksOf(lesson, answers.slice(0, -1)).filter(({ isSolved }) => !isSolved)).toHaveLength(1);
  });

  it('has an answer to each question that is not right', () => {
    for (const { passage, run } of outline.filter(({ passage }) => passage.question)) {
      const tones = answersTo(passage.question, run.city).map((answer) => passage.question.judge(answer).tone);
      expect(new Set(tones.map((tone) => tone === 'good')).size, passage.id).toBe(2);
    }
  });

  it('places every building, goes forward in steps, and names only real pipes at their real costs', async () => {
    for (const part of lesson.parts) {
      const run = runOfPart(part);
      const { city } = run;
      const passages = part.passages(run, () => []);
      const reading = await readGraph(part.city.text, readCity(part.city.text));
      expect('graph' in reading ? reading.graph : (reading as CityReading).city).toEqual(city);
      expect(part.city.positions).toHaveLength(2 * city.buildings);
      const steps = [0, ...passages.map(({ step }) => step), stepCount(timelineOf(run, part.method)) - 1];
      expect(steps).toEqual(steps.toSorted((a, b) => a - b));
      const replies = passages.flatMap(({ question }) =>
        question ? answersTo(question, city).map((answer) => question.judge(answer).text) : [],
      );
      const words = unmarked([...passages.map(wordsOf), ...replies].join(' '));
      expect(words).not.toMatch(/undefined|NaN/);
      for (const [name, ends, cost] of words.matchAll(/(\w–\w)(?: \((?:cost|weight) (\d+)\))?/g)) {
        const pipe = pipeNamed(city, ends);
        expect(pipe, name).not.toBe(NONE);
        if (cost) expect(weightOf(city, pipe), name).toBe(cost);
      }
    }
  });
});

it('a lesson is marked from its answers, and an impossible answer spoils them', () => {
  const [plans] = LESSONS;
  const marks = marksOf(plans, [
    ['size', 0],
    ['size', 1],
    ['size', 2],
  ]);
  expect(marks.filter(({ isSolved }) => isSolved)).toMatchObject([
    { entry: { passage: { id: 'size' } }, mistakes: { length: 1 } },
  ]);
  for (const answer of [
    ['size', 3],
    ['size', 0.5],
    ['size', 'hint'],
    ['city', 0],
    ['nothing', 0],
    ['swap', -1],
  ])
    expect(marksOf(plans, [answer])).toBeNull();
});
