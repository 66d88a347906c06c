import { type State, openDoc } from './state';

/** The city's name in a form that is safe in a file name; empty if it has no name. */
export function fileStem(state: State): string {
  const words =
    openDoc(state)
      .name?.toLowerCase()
      .match(/[\p{L}\p{M}\d]+/gu) ?? [];
  return [...words.join('-').replace(/^(?:city|graph)$/, '')].slice(0, 60).join('');
}
