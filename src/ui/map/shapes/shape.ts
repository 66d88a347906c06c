import type { Point } from '../../../city/positions';

/**
 * A piece of a drawing, as plain data in SVG's terms. The page, a printed sheet and a canvas all draw the same shapes
 * (see `../render`). Every style is an attribute, so an exported picture needs no style sheet.
 */
export interface Shape {
  readonly tag: 'g' | 'line' | 'path' | 'rect' | 'circle' | 'text';
  /** Identifies the shape among its siblings from frame to frame, like React's key. The default is its index. */
  readonly key?: string | number;
  /** In camelCase, as in React. */
  readonly attributes: Attributes;
  readonly children?: readonly Shape[];
  readonly text?: string;
}

export type Attributes = Readonly<Record<string, string | number | undefined>>;

type Maybe = Shape | null | false | undefined;

export const present = (shapes: readonly Maybe[]): Shape[] => shapes.filter((shape): shape is Shape => Boolean(shape));

export const group = (attributes: Attributes, children: readonly Maybe[], key?: Shape['key']): Shape => ({
  tag: 'g',
  key,
  attributes,
  children: present(children),
});

/** A `transform` attribute, in a syntax that both SVG and DOMMatrix parse. */
export function placed({ x, y }: Point, scale = 1, angle = 0): string {
  const cos = scale * Math.cos(angle);
  const sin = scale * Math.sin(angle);
  return `matrix(${cos}, ${sin}, ${-sin}, ${cos}, ${x}, ${y})`;
}

export const path = (d: string, attributes: Attributes): Shape => ({ tag: 'path', attributes: { d, ...attributes } });

export const circle = ({ x, y }: Point, r: number, attributes: Attributes): Shape => ({
  tag: 'circle',
  attributes: { cx: x, cy: y, r, ...attributes },
});

export const line = (from: Point, to: Point, attributes: Attributes): Shape => ({
  tag: 'line',
  attributes: { x1: from.x, y1: from.y, x2: to.x, y2: to.y, ...attributes },
});

/** A rounded box centred on the origin. */
export const pill = (width: number, height: number, attributes: Attributes): Shape => ({
  tag: 'rect',
  attributes: { x: -width / 2, y: -height / 2, width, height, rx: height / 2, ...attributes },
});

/** One line of text, centred on the origin or `down` from it. */
export const label = (text: string, fontSize: number, attributes: Attributes, down = 0): Shape => ({
  tag: 'text',
  attributes: { y: down + 0.36 * fontSize, fontSize, fontWeight: 600, textAnchor: 'middle', ...attributes },
  text,
});

export const ORIGIN: Point = { x: 0, y: 0 };
