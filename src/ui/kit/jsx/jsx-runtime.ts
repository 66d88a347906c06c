import { jsx as one, jsxs as several } from 'react/jsx-runtime';
import { withLoneText } from './loneText';

export { Fragment } from 'react/jsx-runtime';

export const jsx: typeof one = (type, props, key) => one(type, withLoneText(type, props as object), key);

export const jsxs: typeof several = (type, props, key) => several(type, withLoneText(type, props as object), key);
