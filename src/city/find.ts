import { type Graph, NONE, isPlain, pipeBetween } from './city';
import { sizeClassOf } from './size';
import { stringAt, unpacked } from './strings';

/** The building that a user names, or NONE. */
export function buildingNamed(graph: Graph, written: string): number {
  const name = written.trim().normalize('NFC');
  if (!isPlain(graph)) return /^\d+$/.test(name) && Number(name) <= graph.buildings ? Number(name) - 1 : NONE;
  const { names } = graph;
  const exact = names.ends.findIndex(
    (end, b) => end - (names.ends[b - 1] ?? 0) === name.length && stringAt(names, b) === name,
  );
  if (exact !== NONE || sizeClassOf(graph) === 'large') return exact;
  return unpacked(names).findIndex((other) => other.localeCompare(name, 'en', { sensitivity: 'base' }) === 0);
}

/** The pipe whose two ends a user names, as in "2–3", "A B" or "AB", or NONE. A name may hold a space or a dash itself. */
export function pipeNamed(graph: Graph, written: string): number {
  const text = written.trim();
  const cuts = /^\p{L}{2}$/u.test(text) ? [{ index: 1, 0: '' }] : [...text.matchAll(/[\s,–-]+/g)];
  for (const { index, 0: between } of cuts) {
    const pipe = pipeBetween(
      graph,
      buildingNamed(graph, text.slice(0, index)),
      buildingNamed(graph, text.slice(index + between.length)),
    );
    if (pipe !== NONE) return pipe;
  }
  return NONE;
}
