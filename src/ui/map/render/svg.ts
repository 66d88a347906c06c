import type { Attributes, Shape } from '../shapes/shape';

const SVG = 'http://www.w3.org/2000/svg';
const RENAMED: Record<string, string> = { className: 'class', tabIndex: 'tabindex' };

const attributeName = (name: string): string =>
  (RENAMED[name] ??= name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`));

/** An element, with the shape that it shows now. */
interface Rendered {
  readonly element: Element;
  shape: Shape | null;
  children: Rendered[];
}

const roots = new WeakMap<Element, Rendered[]>();

/**
 * Makes an element's children match the shapes. Only differences touch the DOM, so the focus stays and little repaints.
 */
export function renderSvg(parent: Element, shapes: readonly Shape[]): void {
  roots.set(parent, renderAll(parent, roots.get(parent) ?? [], shapes));
}

function renderAll(parent: Element, before: Rendered[], shapes: readonly Shape[]): Rendered[] {
  const isInStep =
    before.length === shapes.length &&
    before.every(({ shape }, index) => shape?.key === shapes[index].key && shape?.tag === shapes[index].tag);
  const after = isInStep ? before : rearranged(parent, before, shapes);
  after.forEach((rendered, index) => render(rendered, shapes[index]));
  return after;
}

const keyOf = (shape: Shape | null, index: number): string => `${shape?.tag} ${shape?.key ?? `place ${index}`}`;

/** Gives each shape an element, in order. The element with the same key is reused; otherwise one is created. */
function rearranged(parent: Element, before: readonly Rendered[], shapes: readonly Shape[]): Rendered[] {
  const unused = new Map(before.map((rendered, index) => [keyOf(rendered.shape, index), rendered]));
  const after = shapes.map((shape, index): Rendered => {
    const kept = unused.get(keyOf(shape, index));
    unused.delete(keyOf(shape, index));
    return kept ?? { element: document.createElementNS(SVG, shape.tag), shape: null, children: [] };
  });
  for (const { element } of unused.values()) element.remove();
  let next = parent.firstElementChild;
  for (const { element } of after) {
    if (element === next) next = next.nextElementSibling;
    else parent.insertBefore(element, next);
  }
  return after;
}

function render(rendered: Rendered, shape: Shape): void {
  const { element, shape: before } = rendered;
  if (before === shape) return;
  setAttributes(element, before?.attributes ?? {}, shape.attributes);
  if (shape.text !== before?.text) element.textContent = shape.text ?? '';
  if (shape.children) rendered.children = renderAll(element, rendered.children, shape.children);
  rendered.shape = shape;
}

function setAttributes(element: Element, before: Attributes, after: Attributes): void {
  if (before === after) return;
  for (const name in before) {
    if (before[name] !== undefined && after[name] === undefined) element.removeAttribute(attributeName(name));
  }
  for (const name in after) {
    const value = after[name];
    if (value !== undefined && value !== before[name]) element.setAttribute(attributeName(name), String(value));
  }
}
