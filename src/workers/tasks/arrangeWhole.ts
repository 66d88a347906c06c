import type { Adjacency } from '../../city/adjacency';
import { type Graph, indices, pipeCount } from '../../city/city';
import { type Positions, positionsOf } from '../../city/positions';
import { MEDIUM } from '../../city/size';
import { layOutMedium } from '../../layout/medium';
import { type WholeLayout, layOutWhole } from '../../layout/whole';
import { Verdict } from '../../solver';

interface Request {
  readonly city: Graph;
  readonly adjacency: Adjacency;
  /** Kruskal's verdict on each pipe. */
  readonly verdict: Uint8Array;
  readonly positions: Positions | null;
}

/** Lays out a large city. One that has many pipes but few buildings still gets the force layout of a medium city. */
export function arrangeWhole(
  { verdict, positions, ...request }: Request,
  report: (share: number) => void,
): WholeLayout {
  const { city } = request;
  const isInTree = (pipe: number): boolean => verdict[pipe] === Verdict.Joins;
  const usesForces = !positions && city.buildings <= MEDIUM.buildings;
  const tree = usesForces ? [...indices(pipeCount(city)).filter(isInTree)] : null;
  return layOutWhole({
    ...request,
    isInTree,
    positions: tree ? positionsOf(layOutMedium(city, tree, [], report)) : positions,
  });
}
