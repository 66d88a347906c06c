import { type Graph, NONE } from '../city/city';
import { sumOf } from '../city/decimal';
import { buildingNamed } from '../city/find';
import { weightOf } from '../city/plain';
import { alternatives, buildingName, num } from '../city/words';
import { ALGORITHM_IDS, countTrees, hasStart, kruskal, takenBy } from '../solver';
import type { Command } from './arguments';
import { doubtLines, unusedFlagLines } from './choiceFlags';
import { Failure } from './errors';
import { inputOf } from './input';
import { objectionTo, readAnyGraph } from './reading';
import { print, quote, tell } from './terminal';

const EDGES_PER_PIECE = 1000;

/** A contest city is taken as its pipes, with no enhancer. */
export async function mst({
  file,
  json,
  algorithm,
  start: startName,
  choices,
}: Extract<Command, { name: 'mst' }>): Promise<void> {
  const reading = await readAnyGraph(await inputOf(file), choices);
  if (reading.kind === 'refused' || reading.kind === 'several')
    throw new Failure(objectionTo(reading), doubtLines(reading));
  const graph = reading.kind === 'plain' ? reading.graph : reading.city;
  const start = startName === undefined ? 0 : buildingNamed(graph, startName);
  if (start === NONE) throw new Error(`There is no vertex named ${quote(startName ?? '')}.`);
  const trace = kruskal(graph);
  const forest = takenBy(graph, trace, { algorithm, start, isCareless: false });
  const weight = sumOf(Array.from(forest, (edge) => weightOf(graph, edge)));
  const components = graph.buildings - forest.length;

  if (reading.kind !== 'unfinished') reading.notices.forEach(tell);
  if (startName !== undefined && !hasStart(algorithm))
    tell(`Only --algorithm ${alternatives(ALGORITHM_IDS.filter(hasStart))} has a start.`);
  if (components > 1) tell(`The graph has ${num(components)} components, so this is a forest.`);
  const expected = reading.kind === 'plain' ? reading.expected : null;
  if (expected === weight) tell(`This agrees with the expected answer in the input, ${expected}.`);
  else if (expected !== null) tell(`The input expects ${expected}, but the weight is ${weight}.`);
  [...unusedFlagLines(reading, choices), ...doubtLines(reading)].forEach(tell);
  if (!json) return print([`${weight}\n`]);
  const trees = countTrees(graph, trace)?.toString() ?? null;
  await print(report({ weight, vertices: graph.buildings, components, trees }, graph, forest));
}

function* report(summary: object, graph: Graph, forest: Int32Array): Generator<string> {
  yield `${JSON.stringify(summary).slice(0, -1)},"edges":[`;
  for (let start = 0; start < forest.length; start += EDGES_PER_PIECE) {
    const edges = Array.from(forest.subarray(start, start + EDGES_PER_PIECE), (edge) => ({
      from: buildingName(graph, graph.from[edge]),
      to: buildingName(graph, graph.to[edge]),
      weight: weightOf(graph, edge),
    }));
    yield (start > 0 ? ',' : '') + JSON.stringify(edges).slice(1, -1);
  }
  yield ']}\n';
}
