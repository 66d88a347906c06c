import type { ReactNode } from 'react';
import type { Adjacency } from '../../../city/adjacency';
import { type Positions, pointsOf } from '../../../city/positions';
import { sizeClassOf } from '../../../city/size';
import { num, termsOf } from '../../../city/words';
import { fit } from '../../../layout/camera';
import { type Box, boundsOf } from '../../../layout/geometry';
import { bulkOf } from '../../../layout/names';
import { neighbourhood } from '../../../layout/neighbourhood';
import { overhangOf } from '../../../layout/routes';
import { detailScene, wholeScene } from '../../../layout/scene';
import { middleOf, sketchOf, unitAt } from '../../../layout/sketch';
import { momentOf } from '../../../story/motion/motion';
import type { Picture } from '../../../story/picture';
import { hazeShapes, wholeShapes } from '../medium/wholeShapes';
import { LIGHT } from '../palette';
import { Shapes } from '../render/Shapes';
import { labelledMap } from '../shapes/labelledMap';

export interface Subject {
  readonly adjacency: Adjacency;
  readonly picture: Picture;
  readonly positions: Positions | null;
  readonly highlighted?: number;
}

/** A map in light colours, fitted into a box of an SVG. */
export function PaperMap({
  adjacency,
  picture,
  positions,
  highlighted,
  box,
}: Subject & { readonly box: Box }): ReactNode {
  const { city } = picture;
  const isMedium = sizeClassOf(city) === 'medium' && positions !== null;
  const scene = !positions
    ? neighbourhood(picture, adjacency, highlighted)
    : isMedium
      ? detailScene(picture, positions, null)
      : wholeScene(city, positions);
  const [bulk, { x, y }] = [bulkOf(city), overhangOf(city)];
  const inner = { left: box.left + x, top: box.top + y, width: box.width - 2 * x, height: box.height - 2 * y };
  const camera = fit(boundsOf(positions ? pointsOf(positions) : scene.buildings.map(scene.at)), inner, 2.6 * bulk);
  let unit = Math.max(0.8, unitAt(camera.k / bulk, 1.5));
  let sketch = sketchOf(scene, city, picture.enhanced, camera.k / unit);
  // Paper cannot be zoomed, so the shapes shrink until every cost has room, and one that has none is printed anyway.
  while (sketch.labels.includes(null) && unit > 0.5)
    sketch = sketchOf(scene, city, picture.enhanced, camera.k / (unit *= 0.9));
  const labels = sketch.labels.map((place, index) => place ?? middleOf(sketch, city, sketch.pipes[index]));
  const view = { left: 0, top: 0, width: 2 * box.left + box.width, height: 2 * box.top + box.height };
  const moment = momentOf(picture);
  const viewport = isMedium && { city, positions, camera, palette: LIGHT, view };
  const labelled = labelledMap({ sketchOf: () => ({ ...sketch, labels }), palette: LIGHT, overCanvas: isMedium });
  return (
    <>
      {viewport && <Shapes of={[...hazeShapes(viewport), ...wholeShapes(viewport)(moment)]} />}
      <g transform={`translate(${camera.x} ${camera.y}) scale(${unit})`}>
        <Shapes of={labelled(moment)} />
      </g>
      {!positions && (
        <text
          x={box.left + box.width / 2}
          y={box.top + box.height + 40}
          fontSize={13}
          textAnchor="middle"
          fill={LIGHT.muted}
        >
          {`Showing ${num(scene.buildings.length)} of ${num(city.buildings)} ${termsOf(city).buildings}`}
        </text>
      )}
    </>
  );
}
