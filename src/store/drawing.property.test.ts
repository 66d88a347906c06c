import fc from 'fast-check';
import { expect, test } from 'vitest';
import { type City, pipeCount, pipesOf } from '../city/city';
import { type Ends, addBuilding, changePipe, chooseValidPlan, layPipe, removeBuilding, removePipe } from '../city/edit';
import { MAX_COST } from '../city/limits';
import { gapsOf, isPlan } from '../city/plan';
import { writeCity } from '../city/write';
import { readCity } from '../read';
import { cityToRedraw } from '../read/contest/redraw';
import { settle, startOn } from '../testing/app';
import { smallCity } from '../testing/cities';
import { propertyRuns } from '../testing/runs';
import { cityBeingDrawn, edit } from './drawing';
import { type Doc, now } from './state';
import { endGesture, moveBuilding, redo, replaceCity, undo } from './work';

const placesOf = (city: City) => Float32Array.from({ length: 2 * city.buildings }, (_, i) => 10 * i);
const present = () => now().work.present;

const point = fc.record({ x: fc.integer({ min: -900, max: 900 }), y: fc.integer({ min: -900, max: 900 }) });
const cost = fc.integer({ min: 1, max: MAX_COST });

/** Something a user does, on whatever buildings and pipes the city has by then. Some are declined. */
const action = fc
  .record({ kind: fc.nat(7), a: fc.nat(), b: fc.nat(), point, cost, old: fc.boolean(), other: smallCity })
  .map(({ kind, a, b, point, cost, old, other }) => (city: City) => {
    const building = a % city.buildings;
    const pipe = a % pipeCount(city);
    const ends: Ends = [city.from[pipe], city.to[pipe]];
    [
      () => edit(addBuilding(point)),
      () => edit(removeBuilding(building)),
      () => edit(layPipe([building, b % city.buildings])),
      () => edit(changePipe(ends, { cost, old })),
      () => edit(removePipe(ends)),
      () => edit(chooseValidPlan),
      () => replaceCity(writeCity(other), placesOf(other)),
      () => [{ x: 0, y: 0 }, point].forEach((to) => moveBuilding(building, to)),
    ][kind]();
    endGesture();
  });

/** Checks every state that a run of actions passes through, from the first. The workers answer now and then. */
async function forAnyEdits(check: (docs: Doc[]) => void) {
  const steps = fc.array(fc.tuple(action, fc.boolean()), { maxLength: 25, size: 'max' });
  const property = fc.asyncProperty(smallCity, steps, async (city, actions) => {
    await startOn(writeCity(city), placesOf(city));
    const docs = [present()];
    for (const [act, settles] of actions) {
      if (settles) await settle();
      act(cityBeingDrawn()!);
      if (present() !== docs.at(-1)) docs.push(present());
    }
    check(docs);
  });
  await fc.assert(property, propertyRuns(100));
}

test('any edits are undone one by one back to the first city, and redone to the last', () =>
  forAnyEdits((docs) => {
    const retrace = (step: () => void): Doc[] => [present(), ...docs.slice(1).map(() => (step(), present()))];
    expect(retrace(undo)).toEqual(docs.toReversed());
    expect(now().work.past).toEqual([]);
    expect(retrace(redo)).toEqual(docs);
  }));

test('after any edits a clean text is clean still, and reads back as the drawing, finished or not', async () => {
  const kinds = new Set<string>();
  await forAnyEdits((docs) => {
    for (const { source, positions } of docs) {
      const reading = readCity(source as string);
      const city = cityToRedraw(source as string)!;
      kinds.add(reading.kind);
      expect(reading).toMatchObject({ kind: isPlan(gapsOf(city)) ? 'city' : 'unfinished', city });
      expect(source).toBe(writeCity(city));
      expect(positions).toHaveLength(2 * city.buildings);
      expect(pipesOf(city).filter(({ from, to }) => from === to)).toEqual([]);
    }
  });
  expect([...kinds].sort()).toEqual(['city', 'unfinished']);
});
