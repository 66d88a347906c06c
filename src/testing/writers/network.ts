import { below } from '../../city/random';
import { oneOf } from '../oneOf';
import type { Writer } from './testGraph';

export const WRITERS: Record<string, Writer> = {
  DIMACS: ({ names, edges }, random) =>
    [
      ...(random() < 0.5 ? ['c 9th challenge, 2 lanes'] : []),
      `p edge ${names.length} ${edges.length}`,
      ...edges.map(({ from, to, weight }) => `e ${from + 1} ${to + 1} ${weight}`),
    ].join('\n'),

  DOT: ({ names, edges }, random) => {
    const weight = oneOf(random, 'label', 'weight', 'cost', 'len');
    return [
      oneOf(random, '', '// 3 roads', '/* a -- b [label=1] */', 'Exercise 4'),
      oneOf(random, 'graph {', 'strict graph "Roads 2" {', 'Graph G // roads\n{'),
      oneOf(random, '', 'node [shape=box]; edge [penwidth=2]', 'rankdir=LR'),
      ...edges.map(
        (edge, i) =>
          `${names[edge.from]} -- "${names[edge.to]}" [id=${i}, ${weight}=${edge.weight}]${oneOf(random, '', ';', ' // 5')}`,
      ),
      '}',
    ].join('\n');
  },

  GraphML: ({ names, edges }, random) =>
    [
      oneOf(random, '', '<?xml version="1.0"?>', '<!-- 3 roads -->'),
      '<graphml><key id="n" for="node" attr.name="name"/><key id="l" for="edge" attr.name="lanes"/>',
      `<key id="w" for="edge" attr.name="${oneOf(random, 'weight', 'Length', 'distance_km')}"/><graph edgedefault="undirected">`,
      ...names.map((name, i) => `<node id="n${i}"><data key="n">${name}</data></node>`),
      ...edges.map(
        ({ from, to, weight }) =>
          `<edge source="n${from}" target="n${to}"><data key="l">${below(random, 4)}</data><data key="w">${weight}</data></edge>`,
      ),
      '</graph></graphml>',
    ].join(oneOf(random, '\n', '')),

  GML: ({ names, edges }, random) => {
    const weight = oneOf(random, 'weight', 'value', 'label');
    const words = [
      'graph [',
      ...names.flatMap((name, i) => ['node [', `id ${i}`, `label "${name}"`, ']']),
      ...edges.flatMap((edge, i) => [
        'edge [',
        `id ${i}`,
        `source ${edge.from}`,
        `target ${edge.to}`,
        `${weight} ${edge.weight}`,
        ']',
      ]),
      ']',
    ];
    return oneOf(random, '', 'Creator "Gephi"\n', '# 3 roads\n') + words.join(oneOf(random, '\n', ' '));
  },

  Mermaid: ({ names, edges }, random) => {
    const link = (weight: string): string =>
      oneOf(random, ` ---|${weight}| `, `---|"${weight}"|`, ` -- ${weight} --- `, ` <-->|${weight}| `);
    const chart = [
      oneOf(random, 'graph LR', 'flowchart TD', 'graph TB;'),
      oneOf(random, '', '%% 1 ---|2| 3', 'classDef big stroke-width:4px'),
      ...edges.map(
        ({ from, to, weight }) => names[from] + link(weight) + names[to] + oneOf(random, '', ';', `((${names[to]}))`),
      ),
    ].join('\n  ');
    return oneOf(random, chart, `# Exercise 4\n\n\`\`\`mermaid\n${chart}\n\`\`\`\nFind the tree.`);
  },

  'node-link JSON': ({ names, edges }, random) => {
    const isByPlace = random() < 0.5;
    const end = (vertex: number): string | number => (isByPlace ? vertex : names[vertex]);
    const nodes = names.map((name, i) => (isByPlace ? { id: i, name } : { id: name, group: 1 }));
    const links = edges.map(({ from, to, weight }) => ({ source: end(from), target: end(to), value: Number(weight) }));
    return JSON.stringify({ nodes, [oneOf(random, 'links', 'edges')]: links }, null, below(random, 3));
  },

  'Cytoscape JSON': (graph, random) => {
    const nodes = graph.names.map((name, i) => ({ data: { id: `n${i}`, name }, position: { x: i, y: random() } }));
    const edges = graph.edges.map(({ from, to, weight }, i) => ({
      data: { SUID: i, source: `n${from}`, target: `n${to}`, weight },
    }));
    const layouts = [{ elements: { nodes, edges } }, { elements: [...nodes, ...edges] }, [...nodes, ...edges]];
    return JSON.stringify(oneOf(random, ...layouts), null, below(random, 3));
  },
};
