import { type ReactNode, createElement } from 'react';
import type { Shape } from '../shapes/shape';

const elementOf = ({ tag, key, attributes, children, text }: Shape, index: number): ReactNode =>
  createElement(tag, { key: key ?? `place ${index}`, ...attributes }, text ?? children?.map(elementOf));

/** Draws shapes that hold still, inside an `<svg>`: for print, exports and swatches. */
export const Shapes = ({ of }: { readonly of: readonly Shape[] }): ReactNode => of.map(elementOf);
