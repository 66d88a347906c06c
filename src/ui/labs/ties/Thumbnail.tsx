import type { ReactNode } from 'react';
import { type Graph, indices, pipeCount } from '../../../city/city';
import { type Point, type Positions, pointsOf } from '../../../city/positions';
import { sizeClassOf } from '../../../city/size';
import { fit, toScreen } from '../../../layout/camera';
import { boundsOf } from '../../../layout/geometry';
import type { Picture } from '../../../story/picture';
import { pipeLook } from '../../map/look';
import { usePalette } from '../../map/palette';
import { Shapes } from '../../map/render/Shapes';
import { present } from '../../map/shapes/shape';
import { stroke } from '../../map/shapes/strokes';

const THUMBNAIL = { left: 6, top: 6, width: 128, height: 62 };

/** A small, unlabelled drawing of a tree. It is blank, at the same size, until `picture` is given. */
export function Thumbnail({
  city,
  picture,
  positions,
}: {
  city: Graph;
  picture?: Picture;
  positions: Positions | null;
}): ReactNode {
  const palette = usePalette();
  if (!picture || !positions) return <svg viewBox="0 0 140 74" aria-hidden />;
  const points = pointsOf(positions);
  const camera = fit(boundsOf(points), THUMBNAIL, 1);
  const at = (building: number): Point => toScreen(camera, points[building]);
  const weight = Math.min(0.5, 3 * camera.k + 0.05);
  const tree = [...indices(pipeCount(city))].filter((pipe) => ['on', 'gained'].includes(picture.stateOf(pipe)));
  const strokes = tree.map((pipe) => {
    const { color, width, dash, mark } = pipeLook(picture, pipe, palette);
    const way = { start: city.from[pipe], from: at(city.from[pipe]), to: at(city.to[pipe]) };
    return stroke(way, { color, width: width * weight * (mark ? 1.4 : 0.7), dash: 0.4 * dash });
  });
  return (
    <svg viewBox="0 0 140 74" aria-hidden>
      <Shapes of={present(strokes)} />
      {sizeClassOf(city) === 'small' &&
        points.map((_, building) => (
          <circle key={building} cx={at(building).x} cy={at(building).y} r={7 * weight} fill={palette.ink} />
        ))}
    </svg>
  );
}
