import { type ReactNode, createElement } from 'react';

// A browser's page translation replaces text nodes with its own. React then updates detached nodes, or throws when it
// removes them. Only text that is an element's sole child is safe, because React sets it through the element. So all
// JSX passes through here, and text with siblings is wrapped in a span.

const isText = (child: unknown): child is string | number => typeof child === 'string' || typeof child === 'number';

/** Returns the props of an element or fragment, with every text child either alone or wrapped. */
export function withLoneText(type: unknown, props: { readonly children?: ReactNode }): object {
  const { children } = props;
  if (!Array.isArray(children))
    return typeof type === 'symbol' && isText(children) ? { children: wrapped(`${children}`, 0) } : props;
  if (typeof type === 'string' && children.every(isText)) return { ...props, children: children.join('') };
  if (!children.some(isText)) return props;

  // Every child keeps its index, because React matches unkeyed children by position.
  let run = '';
  const lone = children.map((child: ReactNode, index) => {
    if (!isText(child)) return child;
    run += child;
    if (isText(children[index + 1])) return null;
    const text = run;
    run = '';
    return wrapped(text, index);
  });
  return { ...props, children: lone };
}

/** White space stays unwrapped: it is never translated, and a span around it would add a gap to a flex row. */
const wrapped = (text: string, index: number): ReactNode =>
  text.trim() === '' ? text : createElement('span', { key: `text ${index}` }, text);
