import { type ReactNode, createElement } from 'react';
import type { Shape } from '../shapes/shape';

const elementOf = ({ tag, key, attributes, children, text }: Shape, index: number): ReactNode =>
  createElement(tag, { key: key ?? `place ${index}`, ...attributes }, text ?? children?.map(elementOf));

/** Renders static shapes with React, inside an `<svg>`: for print, exports and swatches. */
export const Shapes = ({ of }: { readonly of: readonly Shape[] }): ReactNode => of.map(elementOf);
