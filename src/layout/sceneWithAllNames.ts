import { type Graph, NONE, indices, pipeCount } from '../city/city';
import type { Positions } from '../city/positions';
import { inTree, kruskal } from '../solver';
import { type Picture, isBackground } from '../story/picture';
import { type Box, contains } from './geometry';
import { type Scene, wholeScene } from './scene';

const bases = new WeakMap<Positions, { readonly city: Graph; readonly basis: Scene }>();

/**
 * Every name, and the weights of a minimum spanning tree. Those weights stay on the map longest, so they are placed
 * first.
 */
function basisOf(city: Graph, positions: Positions): Scene {
  const known = bases.get(positions);
  if (known?.city === city) return known.basis;
  const trace = kruskal(city);
  const basis = { ...wholeScene(city, positions), pipes: [...trace.order].filter((pipe) => inTree(trace, pipe)) };
  bases.set(positions, { city, basis });
  return basis;
}

/** More weights than this for each building would hide the map. */
const WEIGHTS_PER_BUILDING = 2;
const MOST_OFFERED = 5;

/**
 * What to label in a medium plain graph: every name, and the weights that matter to this step, most important first.
 * When `view` holds less than half of the graph, the other weights in the view are added.
 */
export function sceneWithAllNames(picture: Picture, positions: Positions, view: Box | null): Scene {
  const { city, spotlight, loop, ringed, stateOf } = picture;
  const basis = basisOf(city, positions);
  const inView = new Set(basis.buildings.filter((building) => !view || contains(view, basis.at(building))));
  const all = [...indices(pipeCount(city))].sort((a, b) => city.cost[a] - city.cost[b]);
  // Hundreds of edges may leave Prim's tree at once, and the lightest of those are the ones that matter.
  const isOffered = (pipe: number): boolean => stateOf(pipe) === 'leaving';
  const isNear = (pipe: number): boolean => inView.has(city.from[pipe]) && inView.has(city.to[pipe]);
  const pipes = new Set([
    ...(spotlight === NONE ? [] : [spotlight]),
    ...(loop?.pipes ?? []),
    ...all.filter((pipe) => !isBackground(picture, pipe) && !isOffered(pipe)),
    ...all.filter((pipe) => ringed?.has(pipe)),
    ...all.filter(isOffered).slice(0, MOST_OFFERED),
    ...(2 * inView.size < city.buildings ? all.filter(isNear) : []),
  ]);
  return { ...basis, basis, pipes: [...pipes].slice(0, WEIGHTS_PER_BUILDING * city.buildings) };
}
