import { type Random, below } from '../../city/random';
import { oneOf } from '../oneOf';
import type { TestGraph, Writer } from './testGraph';

function cellsOf({ names, edges }: TestGraph, missing: string, diagonal = missing): string[][] {
  const cells = names.map((_, a) => names.map((_, b) => (a === b ? diagonal : missing)));
  for (const { from, to, weight } of edges) cells[from][to] = cells[to][from] = weight;
  return cells;
}

const headed = ({ names }: TestGraph, cells: string[][], corner: string): string[][] => [
  [corner, ...names],
  ...cells.map((row, a) => [names[a], ...row]),
];

const joined = (rows: string[][], separator: string): string => rows.map((row) => row.join(separator)).join('\n');

const title = (random: Random): string => oneOf(random, '', 'Road distances in km\n\n', '# exercise 3\n');

export const WRITERS: Record<string, Writer> = {
  'a table from a spreadsheet': (graph, random) => {
    const cells = cellsOf(graph, oneOf(random, '', '-', '0', 'inf', '-1'), '0');
    const corner = oneOf(random, '', 'km', '0', 'from/to', 'W');
    return title(random) + joined(headed(graph, cells, corner), oneOf(random, ',', ';', '\t'));
  },
  'a table with totals': (graph) => {
    const rows = headed(graph, cellsOf(graph, '0'), 'Town').map((row, i) => [...row, i === 0 ? 'Total' : '500']);
    return joined([...rows, ['Total', ...rows.map(() => '500')]], ',');
  },
  'a table with a heading row only': (graph, random) =>
    joined([[...graph.names], ...cellsOf(graph, '0')], oneOf(random, ',', '\t', ' ')),
  'a table as pandas prints it': (graph, random) =>
    headed(graph, cellsOf(graph, oneOf(random, 'NaN', '0.0'), '0.0'), '')
      .map((row) => row.map((cell) => cell.padStart(9)).join(''))
      .join('\n'),
  'half a table': (graph, random) => {
    const diagonal = below(random, 2);
    const cells = cellsOf(graph, '-', '0').map((row, a) => row.slice(0, a + diagonal));
    return title(random) + joined(headed(graph, cells, ''), oneOf(random, ',', '\t'));
  },
  'a bare table': (graph, random) => {
    const missing = oneOf(random, '0', '9999', '-1', 'INF');
    const above = oneOf(random, '', `${graph.names.length}\n`, title(random));
    return above + joined(cellsOf(graph, missing, oneOf(random, missing, '0')), oneOf(random, ' ', '\t', ', '));
  },
  'a table in Markdown': (graph, random) => {
    const [head, ...rows] = headed(graph, cellsOf(graph, oneOf(random, '–', '∞', '')), '');
    const lines = [head, head.map(() => ':-:'), ...rows.map(([name, ...cells]) => [`**${name}**`, ...cells])];
    return title(random) + lines.map((cells) => `| ${cells.join(' | ')} |`).join('\n');
  },
  'a table in LaTeX': (graph, random) => {
    const rows = headed(graph, cellsOf(graph, oneOf(random, '--', '$\\infty$', '')), '');
    const body = rows.map((row) => `${row.join(' & ')} \\\\ ${oneOf(random, '', '\\hline')}`).join('\n');
    return `\\begin{table}[h]\n\\begin{tabular}{c|*{9}{c}}\n${body}\n\\end{tabular}\n\\caption{Distances}\n\\end{table}`;
  },
  'a table in C': (graph, random) => {
    const missing = oneOf(random, '0', 'INF', '9999', 'INT_MAX');
    const rows = cellsOf(graph, missing, oneOf(random, missing, '0')).map((row, a) => `  {${row.join(', ')}}, // ${a}`);
    return `#define INF 9999\nint main() {\n  double g[V][V] = {\n${rows.join('\n')}\n  };\n  prim(g, 0);\n  return 0;\n}`;
  },
  'a table in Python': (graph, random) => {
    const rows = cellsOf(graph, oneOf(random, '0', "float('inf')", 'I', 'None'), '0').map(
      (row) => `[${row.join(', ')}]`,
    );
    const names = `names = [${graph.names.map((name) => `'${name}'`).join(', ')}]`;
    return `I = sys.maxsize\n${names}\ng = np.array([${rows.join(oneOf(random, ', ', ',\n  '))}])\nprint(mst(g))`;
  },
  'a table in MATLAB': (graph, random) =>
    `% roads\nW = [${cellsOf(graph, oneOf(random, '0', 'Inf'), '0')
      .map((row) => row.join(' '))
      .join(oneOf(random, '; ', ';\n  ', '\n  '))}];\nT = minspantree(graph(W));`,
};
