import type { ReactNode } from 'react';
import { type Graph, NONE, PLANT, isPlain } from '../../../city/city';
import type { Point } from '../../../city/positions';
import { type Camera, toScreen } from '../../../layout/camera';
import { type WholeLayout, placeOf } from '../../../layout/whole';
import { WATER } from '../../../story/merges';
import { usePalette } from '../palette';
import { Shapes } from '../render/Shapes';
import { DROP } from '../shapes/marks';
import { circle, path, placed, present } from '../shapes/shape';

interface Props {
  readonly city: Graph;
  readonly layout: WholeLayout;
  readonly camera: Camera;
  /** The building to ring, or NONE. */
  readonly here: number;
  readonly scale: number;
}

/** Marks the plant, and where in the whole city a step takes place. */
export function Markers({ city, layout, camera, here, scale }: Props): ReactNode {
  const palette = usePalette();
  const at = (building: number): Point => toScreen(camera, placeOf(layout, building));
  const drop = {
    transform: placed(at(PLANT), 0.42 * scale),
    fill: palette.hues[WATER],
    stroke: palette.paper,
    strokeWidth: 4,
  };
  const shapes = [
    !isPlain(city) && path(DROP, drop),
    here !== NONE && circle(at(here), 12 * scale, { fill: 'none', stroke: palette.ink, strokeWidth: 6 * scale }),
    here !== NONE &&
      circle(at(here), 12 * scale, {
        'data-here': here + 1,
        fill: 'none',
        stroke: palette.pulse,
        strokeWidth: 3.5 * scale,
      }),
  ];
  return (
    <svg aria-hidden>
      <Shapes of={present(shapes)} />
    </svg>
  );
}
