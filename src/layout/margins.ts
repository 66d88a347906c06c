import { type Graph, isPlain } from '../city/city';
import type { Point } from '../city/positions';
import { sizeClassOf } from '../city/size';
import { LOOP_REACH } from './curves';
import { hasDots, widestLabel, widestName } from './names';

const loopReachOf = (graph: Graph): number =>
  sizeClassOf(graph) === 'small' && graph.from.some((from, pipe) => from === graph.to[pipe]) ? LOOP_REACH : 0;

/** How far a graph's names and self-loops may stick out past a usual building, across and down. */
export function overhangOf(graph: Graph): Point {
  if (!isPlain(graph)) return { x: 0, y: 0 };
  const loops = loopReachOf(graph);
  return { x: Math.max(0, widestName(graph) / 2 - 24) + loops, y: loops };
}

/** The reach above or below a building's centre: to the plant's tip, or to a two-line name beside a dot. */
const TALLEST = { plate: 28, dot: 40 };

/** How far anything that is drawn may reach past the outermost buildings' centres, across and down. */
export function marginOf(graph: Graph): Point {
  const loops = loopReachOf(graph);
  const across = Math.max(widestName(graph), widestLabel(graph)) / 2 + 1;
  return { x: across + loops, y: TALLEST[hasDots(graph) ? 'dot' : 'plate'] + loops };
}
