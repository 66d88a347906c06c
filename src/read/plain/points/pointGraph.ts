import { LIMIT } from '../../../city/limits';
import { plainGraphOf } from '../../../city/plain';
import { count } from '../../../city/words';
import type { PlainReading, Refusal } from '../../reading';
import { refuse } from '../../refuse';
import { quoted } from '../../text/lines';
import { readAs } from '../listing';
import { emptyListing } from '../listing/listing';
import { caseNotices } from '../listing/sameNames';
import { PAST_GRAPH_LIMIT, verticesOf } from '../listing/vertices';
import type { Coordinates } from './coordinates';
import { placed } from './placing';
import type { PointList, PointRow } from './pointList';
import { roundedWeights } from './rounding';
import type { Space } from './space';

/** With more points than this, a map of every pair cannot be read. */
const MOST_WITH_EVERY_PAIR = 10;

const everyPair = (size: number): [number, number][] =>
  Array.from({ length: size * size }, (_, i): [number, number] => [Math.floor(i / size), i % size]).filter(
    ([from, to]) => from < to,
  );

/** Two towns may share a name, and are still two points. A point with no name goes by its number. */
function namesOf(rows: readonly PointRow[]): { names: string[]; notices: string[] } {
  const written = rows.map(({ name }, index) => name.normalize('NFC') || String(index + 1));
  const taken = new Set(written);
  const copies = new Map<string, number>();
  const names = written.map((name) => {
    let copy = (copies.get(name) ?? 0) + 1;
    while (copy > 1 && taken.has(`${name} (${copy})`)) copy++;
    copies.set(name, copy);
    return copy === 1 ? name : `${name} (${copy})`;
  });
  const renamed = names.find((name, index) => name !== written[index]);
  return { names, notices: renamed ? [`Points that share a name are numbered, as in ${quoted(renamed)}.`] : [] };
}

/** Joins points by edges that weigh their distances. `form` completes "Read as …". */
export async function pointGraph(
  form: string,
  { rows, notices }: PointList,
  coordinates: Coordinates | Refusal,
  space: Space,
): Promise<PlainReading | Refusal> {
  if ('cause' in coordinates) return coordinates;
  if (rows.length === 0) return refuse(null, 'there are no points in this text');
  const { names, notices: renamed } = namesOf(rows);
  const declared = names.map((name, index) => ({ name, line: rows[index].line, edgesAbove: 0 }));
  const checked = verticesOf({ ...emptyListing(form, ' '), declared });
  if ('cause' in checked) return checked;

  const points = coordinates.points.map(space.normalized);
  const areFew = points.length <= MOST_WITH_EVERY_PAIR;
  const pairs = areFew ? everyPair(points.length) : (await import('./delaunay')).delaunayPairs(points, space);
  if (pairs.length > LIMIT.pipes) {
    return refuse(null, `${count(points.length, 'point')} make ${count(pairs.length, 'edge')}, ${PAST_GRAPH_LIMIT}`);
  }
  const { weights, how } = roundedWeights(pairs.map(([from, to]) => space.distance(points[from], points[to])));
  const graph = plainGraphOf({ names, from: pairs.map(([from]) => from), to: pairs.map(([, to]) => to), weights });
  const edges = areFew ? 'Every pair is an edge.' : 'The edges are the Delaunay edges, which contain a minimum tree.';
  return {
    kind: 'plain',
    graph,
    notices: [
      `${readAs(form, graph)} The weights are ${space.weights}, ${how}.`,
      edges,
      ...renamed,
      ...caseNotices(names),
      ...notices,
    ],
    expected: null,
    pipeLines: null,
    positions: placed(graph, space.mapped(points)),
    arePoints: true,
    settings: coordinates.settings,
  };
}
