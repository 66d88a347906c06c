import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { NONE, isCity } from '../city/city';
import { ALL_TIED, EXAMPLES } from '../city/examples';
import { seededRandom } from '../city/random';
import { unmarked } from '../city/words';
import { writeCity } from '../city/write';
import { writeEdgeList } from '../city/writePlain';
import { encodeLink } from '../link/format';
import { ALGORITHM_IDS } from '../solver';
import { isBackground } from '../story/picture';
import { explain, frameAt, stepCount, stepNumber } from '../story/timeline';
import { lines, settle, startOn } from '../testing/app';
import { citiesUpTo } from '../testing/cities';
import { allOutcomes, best } from '../testing/exhaustive';
import { allPipes, anyGraph, cheapestOf, groupsOf, quickestForests, waysOut } from '../testing/forests';
import { propertyRuns } from '../testing/runs';
import { arrive, linkHere } from './links';
import { chooseAlgorithm } from './method';
import { choosePipe, frameOf, goTo, lastStepOf, pressesOf, stepBy, timelineOf, toggleHiding } from './playback';
import { now, useApp } from './state';

const graphs = fc.sample(fc.oneof(anyGraph, citiesUpTo({ buildings: 6, newPipes: 5, cost: 2 })), propertyRuns(70));

const spotlights = (upTo) =>
  Array.from({ length: upTo + 1 }, (_, step) => frameAt(timelineOf(now()), step).picture.spotlight);
const words = () => unmarked(explain(frameOf(now())).paragraphs.join(' '));

async function hideAnswersOf(text, algorithm = 'kruskal') {
  await startOn(text);
  chooseAlgorithm(algorithm);
  toggleHiding();
}

/** By exhaustive search: the pipes that the algorithm may choose now, and still end on a quickest minimum tree. */
function rightChoices(graph, algorithm, asked) {
  const inState = (...states) => allPipes(graph).filter((pipe) => states.includes(asked.stateOf(pipe)));
  const groups = groupsOf(graph, inState('accepted'));
  const options = {
    kruskal: () => inState('waiting'),
    prim: () => inState('leaving'),
    boruvka: () => waysOut(graph, (building) => groups[building] === groups[asked.centre]),
  }[algorithm]();
  const isInside = (pipe) => groups[graph.from[pipe]] === groups[graph.to[pipe]];
  const fits = (pipe) =>
    quickestForests(graph).some((forest) =>
      [pipe, ...inState('accepted', 'pointed')].every((it) => forest.includes(it)),
    );
  return cheapestOf(graph, options).filter((pipe) => isInside(pipe) || fits(pipe));
}

test.each(ALGORITHM_IDS)(
  '%s takes every right choice and goes on from it, and undoes every wrong one',
  async (algorithm) => {
    const random = seededRandom(1);
    let departures = 0;
    for (const graph of graphs) {
      await hideAnswersOf(isCity(graph) ? writeCity(graph) : writeEdgeList(graph), algorithm);
      const { city } = timelineOf(now());
      for (; frameOf(now()).number < lastStepOf(now()); stepBy(1)) {
        const { number, timeline, picture: asked } = frameOf(now());
        const next = frameAt(timeline, number + 1);
        if (!now().place.isAsking || next.steps.asksFor !== 'next' || next.picture.spotlight === NONE) continue;
        const asking = now();
        const before = spotlights(number);
        const right = rightChoices(city, algorithm, asked);
        for (const pipe of allPipes(city)) {
          choosePipe(pipe);
          if (right.includes(pipe)) {
            expect([now().place.isAsking, frameOf(now()).number]).toEqual([false, number + 1]);
            expect(spotlights(number + 1)).toEqual([...before, pipe]);
          } else {
            expect(now().place).toMatchObject({ isAsking: true, step: number, progress: asking.place.progress });
            expect(explain(frameOf(now())).title).toMatch(/Not quite/);
            expect(allPipes(city).map(frameOf(now()).picture.stateOf)).toEqual(allPipes(city).map(asked.stateOf));
          }
          useApp.setState(asking);
        }
        const chosen = right[Math.floor(random() * right.length)];
        if (chosen !== next.picture.spotlight) departures++;
        choosePipe(chosen);
      }

      const { picture, timeline } = frameOf(now());
      const plan = allPipes(city).filter((pipe) => !isBackground(picture, pipe));
      if (isCity(city)) {
        expect(best(allOutcomes(city))).toContainEqual(expect.objectContaining({ plan, enhanced: picture.enhanced }));
      } else expect(quickestForests(city).map((forest) => forest.toSorted((a, b) => a - b))).toContainEqual(plan);

      const story = spotlights(stepCount(timeline) - 1);
      const { fragment } = await linkHere();
      await startOn('1 0 0');
      await arrive('link', fragment);
      await settle();
      expect(spotlights(lastStepOf(now()))).toEqual(story);
    }
    expect(departures).toBeGreaterThan(10);
  },
);

test('a wrong choice is taken, shown to be wrong, and given back', async () => {
  await hideAnswersOf(ALL_TIED.text);
  goTo({ step: 2 });
  for (const pipe of [0, 1]) {
    choosePipe(pipe);
    stepBy(1);
  }
  // With 1–4 and 4–5 taken, new 1–5 closes a loop, so it may go next. New 1–2 would shut old 2–5 out.
  choosePipe(5);
  const pictures = now().place.reply.beats.map(({ picture }) => picture);
  expect(pictures.map(({ stateOf }) => stateOf(5)).join()).toMatch(/^waiting,(accepted,)+waiting$/);
  expect(pictures.at(-2)).toMatchObject({
    spotlight: 2,
    verdict: 'rejected',
    loop: { pipes: expect.arrayContaining([5]) },
  });
  expect(words()).toMatch(/would take its place/);
});

test('the enhancer’s question takes the pipes that save the most', async () => {
  await hideAnswersOf(lines('4 4 3 / 1 2 2 / 2 3 5 / 3 4 7 / 1 4 9'));
  const step = stepNumber(timelineOf(now()), 'dearest');
  const tried = (pipe) => (
    goTo({ step }),
    choosePipe(pipe),
    now().place.reply && `${now().place.reply.words.title}: ${words()}`
  );
  expect(tried(0)).toMatch(/^Not quite.* saves 2\./);
  expect(tried(1)).toMatch(/^Right.* saves 3, .*3–4 does as well/);
  expect(tried(3)).toMatch(/^Not quite.* not in the tree/);
  expect([tried(2), now().place.step]).toEqual([null, step]);
});

test('a day’s question shows who runs dry, and takes the pipe that goes off', async () => {
  await hideAnswersOf(EXAMPLES[0].text);
  const step = stepNumber(timelineOf(now()), 'swap');
  const tried = (pipe) => (goTo({ step }), choosePipe(pipe), now().place.reply && words());
  // New 2–5 makes the loop 2–1–5.
  expect(tried(5)).toMatch(/4–7.* not on the loop/);
  const { hueOf } = now().place.reply.beats.at(-1).picture;
  expect([0, 1, 2, 3, 4, 5, 6].filter((building) => hueOf(building) !== hueOf(0))).toEqual([6]);
  expect(tried(0)).toMatch(/1–2.* stays on/);
  expect([tried(3), now().place.step]).toEqual([null, step]);
});

test('a press answers nothing unless a question is up', async () => {
  await hideAnswersOf(ALL_TIED.text);
  stepBy(1);
  expect(pressesOf(now()).pipe).toBeUndefined();
});

test('while answers are hidden, the order of a tie in the list does not depend on which pipe goes first', async () => {
  const listed = async (text) => {
    await hideAnswersOf(lines(text));
    stepBy(1);
    const frame = frameOf(now());
    const { from, to } = frame.timeline.city;
    return [0, 1, 2].map((row) => frame.chapter.list(frame).row(row).pipe).map((pipe) => [from[pipe], to[pipe]].sort());
  };
  expect(await listed('3 3 0 / 3 2 4 / 1 3 4 / 1 2 4')).toEqual(await listed('3 3 0 / 1 2 4 / 2 3 4 / 1 3 4'));
});

test('a link of version 3 opens on the class’s choice', async () => {
  await arrive('link', readFileSync('e2e/fixtures/formats/v3/link.txt', 'utf8').trim());
  await settle();
  expect(explain(frameOf(now())).title).toBe('Accept 5–6');
});

test('a link that was edited to add a day opens on the true story', async () => {
  const code = await encodeLink({ text: ALL_TIED.text, positions: null, step: 2, firstPipes: [5, 99, 5] });
  await arrive('edited', `#city=${code}`);
  await settle();
  expect(explain(frameOf(now())).title).toBe('Accept 1–4');
});
