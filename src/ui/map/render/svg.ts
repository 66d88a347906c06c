import type { Attributes, Shape } from '../shapes/shape';

const SVG = 'http://www.w3.org/2000/svg';
const RENAMED: Record<string, string> = { className: 'class', tabIndex: 'tabindex' };

const attributeName = (name: string): string =>
  (RENAMED[name] ??= name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`));

interface Rendered {
  readonly key: string;
  readonly shape: Shape;
}

const rendered = new WeakMap<Element, Rendered>();

const keyOf = ({ tag, key }: Shape, index: number): string => `${tag} ${key ?? `place ${index}`}`;

/** Makes an element's children match the shapes. Only what differs is touched, so the focus stays and little is repainted. */
export function renderSvg(parent: Element, shapes: readonly Shape[]): void {
  const keys = shapes.map(keyOf);
  const wanted = new Set<string | undefined>(keys);
  const existing = new Map<string | undefined, Element>();
  for (const child of [...parent.children]) {
    const key = rendered.get(child)?.key;
    if (wanted.has(key)) existing.set(key, child);
    else child.remove();
  }
  let next = parent.firstElementChild;
  shapes.forEach((shape, index) => {
    const element = existing.get(keys[index]) ?? document.createElementNS(SVG, shape.tag);
    const before = rendered.get(element)?.shape;
    if (before !== shape) {
      setAttributes(element, before?.attributes ?? {}, shape.attributes);
      if (shape.text !== before?.text) element.textContent = shape.text ?? '';
      if (shape.children) renderSvg(element, shape.children);
      rendered.set(element, { key: keys[index], shape });
    }
    if (element === next) next = next.nextElementSibling;
    else parent.insertBefore(element, next);
  });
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
