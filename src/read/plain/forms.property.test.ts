import { expect, test } from 'vitest';
import { readCity } from '..';
import { weightOf } from '../../city/plain';
import { seededRandom } from '../../city/random';
import { unpacked } from '../../city/strings';
import { randomTestGraph } from '../../testing/writers/testGraph';
import { doubtsOf } from '../choices';
import { readGraph } from '.';

const TRIES = 60;
const modules = import.meta.glob('../../testing/writers/*.ts', { eager: true });
const writers = Object.values(modules).flatMap((module) => Object.entries(module.WRITERS ?? {}));

const contentOf = (names, edges) => ({
  names: [...names].sort(),
  edges: edges.map(({ from, to, weight }) => `${[names[from], names[to]].sort().join('–')} ${weight}`).sort(),
});

/** A form with no room for names numbers the vertices from 0 or 1, or gives them letters. */
const namingsOf = (names) => [
  names,
  names.map((_, i) => String(i)),
  names.map((_, i) => String(i + 1)),
  names.map((_, i) => String.fromCharCode(65 + i)),
];

test.each(writers)('%s comes back exactly, or leads to a question', async (_, write) => {
  let exact = 0;
  for (let seed = 1; seed <= TRIES; seed++) {
    const random = seededRandom(seed);
    const written = randomTestGraph(random);
    const text = write(written, random);
    const reading = await readGraph(text, readCity(text));
    // Bare numbers may begin like a contest city, which is then offered as a plain graph.
    const isOffered = reading.kind === 'refused' && reading.repairs.some(({ id }) => id === 'as-plain');
    if (doubtsOf(reading).length > 0 || isOffered) continue;
    if (reading.kind !== 'plain') return expect.fail(`${JSON.stringify(reading)}\n${text}`);
    const { graph } = reading;
    const edges = Array.from(graph.from, (from, i) => ({ from, to: graph.to[i], weight: weightOf(graph, i) }));
    const allowed = namingsOf(written.names).map((names) => contentOf(names, written.edges));
    expect(allowed, text).toContainEqual(contentOf(unpacked(graph.names), edges));
    exact++;
  }
  // A reader that always asked would never be wrong.
  expect(exact).toBeGreaterThan(TRIES / 4);
});
