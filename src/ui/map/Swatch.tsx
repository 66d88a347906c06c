import type { ReactNode } from 'react';
import { Shapes } from './render/Shapes';
import { SWATCH } from './shapes/legend';
import type { Shape } from './shapes/shape';

export function Swatch({ sample }: { readonly sample: readonly Shape[] }): ReactNode {
  return (
    <svg {...SWATCH} viewBox={`0 0 ${SWATCH.width} ${SWATCH.height}`} aria-hidden>
      <Shapes of={sample} />
    </svg>
  );
}
