import { deepEqual, ok } from 'node:assert/strict';
import { expect, test } from 'vitest';
import { NONE } from '../city/city';
import { allPipes } from '../testing/forests';
import { sampleFrames } from '../testing/timelines';
import { isBackground } from './picture';
import { pipesChangedBetween, quickPictureAt } from './timeline';

test('fast play repaints every pipe that goes on or off, and the pipes that gain and lose the spotlight', () => {
  const checked = new Set<string>();
  for (const { timeline, number, steps } of sampleFrames(80)) {
    for (const later of [number + 1, number + 3]) {
      const repainted = pipesChangedBetween(timeline, number, later);
      if (!repainted) continue;
      const pictures = [quickPictureAt(timeline, number), quickPictureAt(timeline, later)];
      // Fast play does not draw Prim's ways out of the tree.
      const isDrawn = (pipe: number) =>
        pictures.map((picture) => !isBackground(picture, pipe) && picture.stateOf(pipe) !== 'leaving');
      const switched = allPipes(timeline.city).filter((pipe) => new Set(isDrawn(pipe)).size > 1);
      const spotlit = pictures.map(({ spotlight }) => spotlight);
      ok(!spotlit.includes(NONE));
      deepEqual(
        [...switched, ...spotlit].filter((pipe) => !repainted.includes(pipe)),
        [],
        steps.kind,
      );
      checked.add(steps.kind);
    }
  }
  expect(checked).toEqual(new Set(['examine', 'grow', 'round', 'swap']));
});
