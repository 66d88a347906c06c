import type { ReactNode } from 'react';
import { num, termsOf } from '../../../city/words';
import type { Box } from '../../../layout/geometry';
import { momentOf } from '../../../story/motion/motion';
import { LIGHT } from '../palette';
import { Shapes } from '../render/Shapes';
import { type MapContent, fittedMap } from './fittedMap';

/** A map in light colours, fitted into a box of an SVG. */
export function PaperMap({ box, ...content }: MapContent & { readonly box: Box }): ReactNode {
  const { picture, positions } = content;
  const { city } = picture;
  const { scene, backdrop, shapesAt } = fittedMap(content, box);
  return (
    <>
      <Shapes of={[...backdrop, ...shapesAt(momentOf(picture))]} />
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
