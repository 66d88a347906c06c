import type { TestEdge, Writer } from './testGraph';

const rowOf = ({ from, to, weight }: TestEdge): string => `${from + 1} ${to + 1} ${weight}`;
const reversed = (edge: TestEdge): TestEdge => ({ ...edge, from: edge.to, to: edge.from });

export const WRITERS: Record<string, Writer> = {
  Pajek({ names, edges }, random) {
    const place = (): string => `${random().toFixed(4)} ${random().toFixed(4)} 0.5`;
    const isPlaced = random() < 0.5;
    return [
      ...(random() < 0.5 ? ['% 2 lanes, 1998', '*Network roads'] : []),
      `*Vertices ${names.length}`,
      ...names.map((name, vertex) => ` ${vertex + 1} "${name}" ${isPlaced ? place() : ''}`),
      ...(random() < 0.5 ? ['*Arcs', ...edges.map(reversed).map(rowOf)] : ['*Arcs', '*Edges']),
      ...edges.map((edge) => rowOf(edge) + (random() < 0.2 ? ' c Blue' : '')),
    ].join('\r\n');
  },
  'Matrix Market'({ names, edges }, random) {
    const isGeneral = random() < 0.5;
    const entries = [...edges.map(reversed), ...(isGeneral ? edges : [])];
    return [
      `%%MatrixMarket matrix coordinate real ${isGeneral ? 'general' : 'symmetric'}`,
      ...(random() < 0.5 ? ['%', '% 1 2 3'] : []),
      `${names.length} ${names.length} ${entries.length}`,
      ...entries.map(rowOf),
    ].join('\n');
  },
};
