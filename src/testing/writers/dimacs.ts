import type { Writer } from './testGraph';

export const WRITERS: Record<string, Writer> = {
  DIMACS: ({ names, edges }, random) =>
    [
      ...(random() < 0.5 ? ['c 9th challenge, 2 lanes'] : []),
      `p edge ${names.length} ${edges.length}`,
      ...edges.map(({ from, to, weight }) => `e ${from + 1} ${to + 1} ${weight}`),
    ].join('\n'),
};
