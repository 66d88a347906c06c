import fc from 'fast-check';
import { expect, test } from 'vitest';
import { type City, pipeCount, pipesOf } from '../city/city';
import { type Ends, addBuilding, changePipe, chooseValidPlan, layPipe, removeBuilding, removePipe } from '../city/edit';
import { MAX_COST } from '../city/limits';
import { gapsOf, isPlan } from '../city/plan';
import { readCity } from '../read';
import { writeCity } from '../city/write';
import { smallCity } from '../testing/cities';
import { propertyRuns } from '../testing/runs';
import { type Doc, commit, currentDoc, docOf, edit, endGesture, moveBuilding, redo, undo, useCity } from './city';
import { historyOf } from './history';

const drawn = (city: City): Doc => ({
  ...docOf(
    writeCity(city),
    Float32Array.from({ length: 2 * city.buildings }, (_, i) => 10 * i),
  ),
  city,
});

const point = fc.record({ x: fc.integer({ min: -900, max: 900 }), y: fc.integer({ min: -900, max: 900 }) });
const cost = fc.integer({ min: 1, max: MAX_COST });

/** Something a user does, on whatever buildings and pipes the city has by then. Some are declined. */
const action = fc
  .record({ kind: fc.nat(7), a: fc.nat(), b: fc.nat(), point, cost, old: fc.boolean(), other: smallCity })
  .map(({ kind, a, b, point, cost, old, other }) => (city: City) => {
    const [building, pipe] = [a % city.buildings, a % pipeCount(city)];
    const ends: Ends = [city.from[pipe], city.to[pipe]];
    [
      () => edit(addBuilding(point)),
      () => edit(removeBuilding(building)),
      () => edit(layPipe([building, b % city.buildings])),
      () => edit(changePipe(ends, { cost, old })),
      () => edit(removePipe(ends)),
      () => edit(chooseValidPlan),
      () => commit(drawn(other)),
      () => [{ x: 0, y: 0 }, point].forEach((to) => moveBuilding(building, to)),
    ][kind]();
    endGesture();
  });

/** Checks every state that a run of actions passes through, from the first. */
function forAnyEdits(check: (docs: Doc[]) => void): void {
  const property = fc.property(smallCity, fc.array(action, { maxLength: 25, size: 'max' }), (city, actions) => {
    useCity.setState({ history: historyOf(drawn(city)), visit: null });
    const docs = [currentDoc()];
    for (const act of actions) {
      act(currentDoc().city!);
      if (currentDoc() !== docs.at(-1)) docs.push(currentDoc());
    }
    check(docs);
  });
  fc.assert(property, propertyRuns(150));
}

test('any edits are undone one by one back to the first city, and redone to the last', () => {
  forAnyEdits((docs) => {
    const retrace = (step: () => void): Doc[] => [currentDoc(), ...docs.slice(1).map(() => (step(), currentDoc()))];
    expect(retrace(undo)).toEqual(docs.toReversed());
    expect(useCity.getState().history.past).toEqual([]);
    expect(currentDoc().source).toBe(writeCity(docs[0].city!));
    expect(retrace(redo)).toEqual(docs);
  });
});

test('after any edits the text reads back as the drawing, finished or not', () => {
  const kinds = new Set<string>();
  forAnyEdits((docs) => {
    for (const { source, city, positions } of docs) {
      const reading = readCity(source as string);
      kinds.add(reading.kind);
      expect(reading).toMatchObject({ kind: isPlan(gapsOf(city!)) ? 'city' : 'unfinished', city });
      expect(positions).toHaveLength(2 * city!.buildings);
      expect(pipesOf(city!).filter(({ from, to }) => from === to)).toEqual([]);
    }
  });
  expect([...kinds].sort()).toEqual(['city', 'unfinished']);
});
