/** Many strings packed into one. A million separate strings would take a second to post from the worker. */
export interface Strings {
  readonly text: string;
  readonly ends: Int32Array;
}

export function packed(strings: readonly string[]): Strings {
  const ends = new Int32Array(strings.length);
  let end = 0;
  for (let i = 0; i < strings.length; i++) {
    end += strings[i].length;
    ends[i] = end;
  }
  return { text: strings.join(''), ends };
}

export const stringAt = ({ text, ends }: Strings, index: number): string =>
  text.slice(ends[index - 1] ?? 0, ends[index]);

export const unpacked = (strings: Strings): string[] =>
  Array.from(strings.ends, (_, index) => stringAt(strings, index));
