import { type State, openDoc } from './state';

/** The city's name, fit for a file's; empty if it has none. */
export function fileStem(state: State): string {
  const words =
    openDoc(state)
      .name?.toLowerCase()
      .match(/[\p{L}\p{M}\d]+/gu) ?? [];
  return [...words.join('-').replace(/^(?:city|graph)$/, '')].slice(0, 60).join('');
}
