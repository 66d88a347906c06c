import type { ReactNode } from 'react';
import { num, termsOf } from '../../../city/words';
import type { Box } from '../../../layout/geometry';
import { momentOf } from '../../../story/motion/motion';
import { LIGHT } from '../palette';
import { Shapes } from '../render/Shapes';
import { type Subject, fittedMap } from './fittedMap';

/** A map in light colours, fitted into a box of an SVG. */
export function PaperMap({ box, ...subject }: Subject & { readonly box: Box }): ReactNode {
  const { picture, positions } = subject;
  const { city } = picture;
  const { scene, backdrop, shapesAt } = fittedMap(subject, box);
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
