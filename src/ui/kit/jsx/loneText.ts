import { type ReactNode, createElement } from 'react';

// A browser's page translation replaces text nodes with its own. React then writes to nodes that have left the page, or
// fails to remove them. It is safe only with text that is an element's sole child, which it sets through that element.
// So all JSX passes through here, and any other run of text gets an element of its own.

const isText = (child: unknown): child is string | number => typeof child === 'string' || typeof child === 'number';

/** The props of an element or a fragment, with no text beside other children. */
export function withLoneText(type: unknown, props: { readonly children?: ReactNode }): object {
  const { children } = props;
  if (!Array.isArray(children))
    return typeof type === 'symbol' && isText(children) ? { children: wrapped(`${children}`, 0) } : props;
  if (typeof type === 'string' && children.every(isText)) return { ...props, children: children.join('') };
  if (!children.some(isText)) return props;

  // Every child keeps its place in the list, which is how React knows it again.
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

/** White space between elements is not translated, and an element around it would add a gap to a row. */
const wrapped = (text: string, index: number): ReactNode =>
  text.trim() === '' ? text : createElement('span', { key: `text ${index}` }, text);
