import type { TestGraph, Writer } from './testGraph';

const cellsOf = ({ names, edges }: TestGraph): string[][] =>
  edges.map(({ from, to, weight }) => [names[from], names[to], weight]);

export const WRITERS: Record<string, Writer> = {
  'edges in LaTeX': (graph, random) =>
    [
      ...(random() < 0.5 ? ['% Exercise 3'] : []),
      '\\begin{tabular}{llr}',
      'From & To & Weight \\\\ \\hline',
      ...cellsOf(graph).map((cells) => `${cells.join(' & ')} \\\\`),
      '\\end{tabular}',
    ].join('\n'),
  'edges written sideways'(graph, random) {
    const separator = random() < 0.5 ? ',' : '\t';
    const rows = [['From', 'To', 'Cost'], ...cellsOf(graph)];
    return [0, 1, 2].map((column) => rows.map((cells) => cells[column]).join(separator)).join('\n');
  },
};
