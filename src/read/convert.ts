import { type City, NONE, type PlainGraph, indices, pipeCount } from '../city/city';
import { mostPlaces, scaled } from '../city/decimal';
import { MAX_COST, NAME_LENGTH } from '../city/limits';
import { plainGraphOf } from '../city/plain';
import { withValidPlan } from '../city/plan';
import { SMALL } from '../city/size';
import { stringAt, unpacked } from '../city/strings';
import { count, num } from '../city/words';
import { writeCity } from '../city/write';
import { writeEdgeList } from '../city/writePlain';
import { shown } from './text/lines';

/** A city's pipes as a plain graph, whose vertices are its buildings' numbers. */
export function asPlainText({ buildings, from, to, cost }: City): string {
  const names = Array.from(indices(buildings), (building) => String(building + 1));
  return writeEdgeList(plainGraphOf({ names, from, to, weights: Array.from(cost, String) }));
}

/** The edges that a city can have, in order: no self-loop, and of parallel edges the one that Kruskal takes first. */
function simpleEdges({ buildings, from, to, cost }: PlainGraph): Int32Array {
  const pairOf = (edge: number): number => Math.min(from[edge], to[edge]) * buildings + Math.max(from[edge], to[edge]);
  const lightest = new Map<number, number>();
  cost.forEach((rank, edge) => {
    const rival = lightest.get(pairOf(edge)) ?? NONE;
    if (from[edge] !== to[edge] && (rival === NONE || rank < cost[rival])) lightest.set(pairOf(edge), edge);
  });
  return Int32Array.from(lightest.values()).sort();
}

/** Whole-number costs that sort as the weights do. They are scaled and shifted weights if those fit, and else ranks. */
function costsOf(graph: PlainGraph, edges: Int32Array): { cost: Int32Array; notes: string[] } {
  const ranks = edges
    .map((edge) => graph.cost[edge])
    .sort()
    .filter((rank, i, all) => rank !== all[i - 1]);
  const weights = Array.from(ranks, (rank) => stringAt(graph.weights, rank));
  const places = mostPlaces(weights);
  const [least, most] = [weights[0], weights.at(-1)].map((weight = '1') => scaled(weight, places));
  const shift = least < 1n ? 1n - least : 0n;
  const fits = most + shift <= MAX_COST;

  const costOfRank = new Int32Array(graph.weights.ends.length);
  ranks.forEach((rank, i) => (costOfRank[rank] = fits ? Number(scaled(weights[i], places) + shift) : i + 1));
  const notes: string[] = [];
  if (!fits) notes.push(`Each cost is its weight's rank, since a cost is a whole number up to ${num(MAX_COST)}.`);
  if (fits && places > 0) notes.push(`Multiplied every weight by ${(10n ** BigInt(places)).toLocaleString('en-US')}.`);
  if (fits && shift > 0n) notes.push(`Added ${shift.toLocaleString('en-US')} to every weight, since costs start at 1.`);
  return { cost: edges.map((edge) => costOfRank[graph.cost[edge]]), notes };
}

function droppedNotes(graph: PlainGraph, kept: number): string[] {
  const loops = graph.from.reduce((sum, from, edge) => sum + Number(from === graph.to[edge]), 0);
  const parallel = pipeCount(graph) - kept - loops;
  return [
    ...(loops > 0 ? [`Left out ${count(loops, 'self-loop')}.`] : []),
    ...(parallel > 0 ? [`Left out ${count(parallel, 'parallel edge')}, keeping the lightest of each set.`] : []),
  ];
}

/**
 * Makes a name safe in a comment. The reader acts on a block comment's end and the unfinished mark even there, so a
 * space is put inside them.
 */
const inComment = (name: string): string =>
  shown(name, 2 * NAME_LENGTH).replace(/[*＊](?=[/／])|[-－](?=[>＞])|[#＃](?= unfinished)/g, '$& ');

function nameNotes(graph: PlainGraph): string[] {
  const names = unpacked(graph.names);
  if (names.every((name, building) => name === String(building + 1))) return [];
  if (names.length > SMALL.buildings) return ['Numbered the vertices from 1, in their order.'];
  return names.map((name, building) => `${building + 1} = ${inComment(name)}`);
}

/** A graph as a contest city with D = 0, unfinished if it is in pieces. Comments above it say what had to change. */
export function asCityText(graph: PlainGraph): string {
  const edges = simpleEdges(graph);
  const { cost, notes } = costsOf(graph, edges);
  const [from, to] = [graph.from, graph.to].map((ends) => edges.map((edge) => ends[edge]));
  const city = withValidPlan({ buildings: graph.buildings, strength: 0, oldPipes: 0, from, to, cost });
  const comments = [
    ...nameNotes(graph),
    ...droppedNotes(graph, edges.length),
    ...notes,
    'The old pipes are the first edges that close no cycle, and D is 0.',
  ];
  return comments.map((comment) => `# ${comment}\n`).join('') + writeCity(city);
}
