import { expect } from 'vitest';
import { weightOf } from '../city/plain';
import { unpacked } from '../city/strings';
import { pipeName } from '../city/words';
import { readCity } from '../read';
import { readGraph } from '../read/plain';

/** A slash with a space on each side stands for a line break. */
export const lines = (text: string): string => text.replaceAll(' / ', '\n');
export const read = (text: string) => readGraph(lines(text), readCity(lines(text)));

export async function plain(text: string) {
  const reading = await read(text);
  if (reading.kind !== 'plain') return expect.fail(JSON.stringify(reading));
  const { graph } = reading;
  const edges = Array.from(graph.cost, (_, edge) => `${pipeName(graph, edge)} ${weightOf(graph, edge)}`).join(', ');
  return { ...reading, edges, names: unpacked(graph.names).join() };
}
