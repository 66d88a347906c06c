import fc from 'fast-check';
import { expect, test } from 'vitest';
import { NONE, type PlainGraph, isCity } from '../city/city';
import { unmarked } from '../city/words';
import { writeCity } from '../city/write';
import { writeEdgeList } from '../city/writePlain';
import { ALGORITHM_IDS } from '../solver';
import type { Frame } from '../story/chapter';
import { chapterSpans, explain, frameAt } from '../story/timeline';
import { startOn } from '../testing/app';
import { allPipes, anyGraph } from '../testing/forests';
import { propertyRuns } from '../testing/runs';
import { chooseAlgorithm } from './method';
import { contextOf } from './modes/mode';
import { frameOf, isAnswerHidden, lastStepOf, stepBy, toggleHiding } from './playback';
import { now } from './state';

const texts = fc
  .sample(anyGraph, propertyRuns(60))
  .map((graph) => (isCity(graph) ? writeCity(graph) : writeEdgeList(graph as PlainGraph)));

/** All that a frame says or shows. */
function viewOf(frame: Frame) {
  const { picture } = frame;
  const { title, paragraphs } = explain(frame);
  return { words: unmarked([title, ...paragraphs].join(' ')), states: allPipes(picture.city).map(picture.stateOf) };
}

test.each(ALGORITHM_IDS)('with answers hidden, %s asks before it tells', async (algorithm) => {
  let asked = 0;
  for (const text of texts) {
    await startOn(text);
    await chooseAlgorithm(algorithm);
    toggleHiding();
    const { story } = contextOf(now())!;
    const answer = story
      ? new RegExp(`(takes|Done in) ${story.decision.answer.days} days?`)
      : /minimum spanning \w+, of weight/;
    const way: string[] = [];
    for (let wasAsking = false; ; stepBy(1)) {
      const frame = frameOf(now())!;
      const { isAsking } = now().place;
      const { words, states } = viewOf(frame);
      way.push(`${frame.number} ${isAsking}`);
      if (isAnswerHidden(now())) expect(words).not.toMatch(answer);
      else if (!isAsking && way.length > 1 && !frameAt(frame.timeline, frame.number - 1).steps.isAnswer)
        expect([words, wasAsking]).toEqual([expect.stringMatching(answer), true]);
      if (!isAsking && /^(Accept|Reject|Take|Rescue|Round|Day) /.test(words)) expect(wasAsking, words).toBe(true);
      if (isAsking && frame.chapter.name !== 'Days') {
        // No pipe has a verdict that it did not have at the step before, and the one to be decided is among those marked.
        const [before, next] = [frame.number, frame.number + 1].map((step) => frameAt(frame.timeline, step));
        const isDecided = (state: string) => ['accepted', 'rejected', 'pointed'].includes(state);
        states.forEach((state, pipe) => isDecided(state) && expect(before.picture.stateOf(pipe)).toBe(state));
        const { spotlight } = next.picture;
        if (spotlight !== NONE && next.steps.kind !== 'fitted')
          expect(frame.picture.ringed?.has(spotlight) ?? states[spotlight] === 'leaving').toBe(true);
        expect(words).toContain('?');
        asked++;
      }
      wasAsking = isAsking;
      if (frame.number === lastStepOf(now())) break;
    }
    expect(isAnswerHidden(now())).toBe(false);
    for (const { steps, mostSteps } of chapterSpans(frameOf(now())!.timeline))
      expect(steps).toBeLessThanOrEqual(mostSteps);
    for (const place of way.toReversed()) {
      expect(`${frameOf(now())!.number} ${now().place.isAsking}`).toBe(place);
      stepBy(-1);
    }
  }
  expect(asked).toBeGreaterThan(100);
});
