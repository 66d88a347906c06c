import { jsxDEV as made } from 'react/jsx-dev-runtime';
import { withLoneText } from './loneText';

export { Fragment } from 'react/jsx-dev-runtime';

export const jsxDEV: typeof made = (type, props, key, isStatic, ...rest) => {
  const lone = withLoneText(type, props as object);
  return made(type, lone, key, isStatic && Array.isArray(Reflect.get(lone, 'children')), ...rest);
};
