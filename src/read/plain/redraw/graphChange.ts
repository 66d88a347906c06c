import { NONE, type PlainGraph, pipeCount } from '../../../city/city';
import type { Decimal } from '../../../city/decimal';
import { NAME_LENGTH } from '../../../city/limits';
import { letterName, weightOf } from '../../../city/plain';
import { SMALL } from '../../../city/size';
import { stringAt, unpacked } from '../../../city/strings';
import { quoted } from '../../text/lines';

export type PlainChange =
  | { readonly kind: 'addBuilding' }
  | { readonly kind: 'removeBuilding'; readonly building: number }
  | { readonly kind: 'rename'; readonly building: number; readonly name: string }
  /** `to` is `graph.buildings` for a new vertex. */
  | { readonly kind: 'layPipe'; readonly from: number; readonly to: number }
  | { readonly kind: 'setCost'; readonly pipe: number; readonly cost: Decimal }
  | { readonly kind: 'removePipe'; readonly pipe: number };

export interface NamedEdge {
  readonly from: string;
  readonly to: string;
  readonly weight: Decimal;
  /** Its number before the change, or NONE. */
  readonly origin: number;
}

/** A graph whose edges name their ends. It uses names, because the vertices are numbered only when its text is read. */
export interface NamedGraph {
  /** By a vertex's number before the change. A deleted one is null, and an added one comes last. */
  readonly names: readonly (string | null)[];
  readonly edges: readonly NamedEdge[];
}

export function namedGraphOf(graph: PlainGraph): NamedGraph & { readonly names: string[] } {
  const names = unpacked(graph.names);
  const edges = Array.from(graph.from, (from, pipe) => ({
    from: names[from],
    to: names[graph.to[pipe]],
    weight: weightOf(graph, pipe),
    origin: pipe,
  }));
  return { names, edges };
}

export const namesIn = ({ names }: NamedGraph): string[] => names.filter((name) => name !== null);

function freeName(names: readonly string[]): string {
  const areAll = (pattern: RegExp): boolean => names.every((name) => pattern.test(name));
  const lowest = areAll(/^\d+$/) ? names.map(BigInt).reduce((a, b) => (a < b ? a : b)) : null;
  for (let index = 0; ; index++) {
    const letters = areAll(/^[a-z]{1,2}$/) ? letterName(index).toLowerCase() : letterName(index);
    const name = lowest === null ? letters : String(lowest + BigInt(index));
    if (!names.includes(name)) return name;
  }
}

function medianWeight(graph: PlainGraph): Decimal {
  return pipeCount(graph) === 0 ? '1' : stringAt(graph.weights, graph.cost.toSorted()[(pipeCount(graph) - 1) >> 1]);
}

function renamed({ names, edges }: NamedGraph, building: number, name: string): NamedGraph | string {
  const old = names[building];
  if (name === '') return 'A vertex needs a name.';
  if ([...name].length > NAME_LENGTH) return `A vertex's name holds up to ${NAME_LENGTH} characters.`;
  if (name !== old && names.includes(name)) return `Another vertex is already named ${quoted(name)}.`;
  const renaming = (end: string): string => (end === old ? name : end);
  return {
    names: names.with(building, name),
    edges: edges.map((edge) => ({ ...edge, from: renaming(edge.from), to: renaming(edge.to) })),
  };
}

const holdsUpTo = (most: string): string => `A drawing holds up to ${most}. Use the text for more.`;

/** The changed graph, or a sentence on why the change is declined. */
export function applyChange(graph: PlainGraph, change: PlainChange): NamedGraph | string {
  const { names, edges } = namedGraphOf(graph);
  if (change.kind === 'addBuilding' || (change.kind === 'layPipe' && change.to === graph.buildings)) {
    if (names.length >= SMALL.buildings) return holdsUpTo(`${SMALL.buildings} vertices`);
    names.push(freeName(names));
  }
  switch (change.kind) {
    case 'addBuilding':
      return { names, edges };
    case 'removeBuilding': {
      if (names.length === 1) return 'The last vertex cannot be deleted: a graph needs at least one.';
      const gone = names[change.building];
      return {
        names: names.map((name) => (name === gone ? null : name)),
        edges: edges.filter(({ from, to }) => from !== gone && to !== gone),
      };
    }
    case 'rename':
      return renamed({ names, edges }, change.building, change.name.trim().normalize('NFC'));
    case 'layPipe': {
      if (edges.length >= SMALL.pipes) return holdsUpTo(`${SMALL.pipes} edges`);
      const edge = { from: names[change.from], to: names[change.to], weight: medianWeight(graph), origin: NONE };
      return { names, edges: [...edges, edge] };
    }
    case 'setCost':
      return { names, edges: edges.with(change.pipe, { ...edges[change.pipe], weight: change.cost }) };
    case 'removePipe':
      return { names, edges: edges.toSpliced(change.pipe, 1) };
  }
}
