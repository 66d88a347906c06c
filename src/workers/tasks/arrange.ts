import type { Graph } from '../../city/city';
import { type Positions, pointsOf, positionsOf } from '../../city/positions';
import { sizeClassOf } from '../../city/size';
import { spreadOverFrame } from '../../layout/fold';
import { layOutMedium } from '../../layout/medium';
import { isMediumWithNames } from '../../layout/names';
import { layOutSmall } from '../../layout/small';

export interface ArrangeRequest {
  readonly city: Graph;
  /** The pipes that give a medium city its shape. They must make no loop. */
  readonly tree: readonly number[];
  /** Positions of the first buildings, which stay where they are. */
  readonly known: Positions | null;
}

export function arrange({ city, tree, known }: ArrangeRequest, report: (share: number) => void): Positions {
  const fixed = known ? pointsOf(known) : [];
  if (sizeClassOf(city) === 'small') return positionsOf(layOutSmall(city, fixed));
  const isNamed = isMediumWithNames(city) && fixed.length === 0;
  const points = layOutMedium(city, tree, fixed, report);
  return positionsOf(isNamed ? spreadOverFrame(city, points, tree) : points);
}
