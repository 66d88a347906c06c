import { type Edges, edgesIn, neighboursIn } from './collections';
import { type Row, entryOf, hasWeight, isData, pairOf, tupleOf } from './row';
import { type Value, atomOf, isCollection, isConstant, variableIn } from './value';

// The rules for a graph that a program builds a piece at a time.

/** What one statement adds, and to which variable. */
export interface Addition extends Edges {
  readonly name: string;
}

const ADDS_EDGE =
  /^(?!has|get|is|find|print|draw|contains|remove|del)\w*?(?:edge|arc|road|route|link|connect(?:ion)?)(?:_?(?:weight|value))?$/i;
const ADDS_VERTEX = /^(?:add|insert)_?(?:node|vertex)$/i;
const APPENDS = /^(?:append|add|push|push_back|emplace|emplace_back|insert|put|set|extend)$/i;
const NO_GRAPH = /^(?:print\w*|log|range|max|min|rgba?|format|assert\w*|heappush|date\w*)$/i;
/** `adj[0]`, `adj.get("A")` or `graph['A']['B']`. */
const SUBSCRIPTED = /^(.*?)(?:\[([^[\]]+)\]|\.(?:get|at)\(([^()]+)\))(?:\[([^[\]]+)\])?$/;

const addition = (name: string, rows: Row[], isLikely = true, vertices: Value[] = []): Addition => ({
  name,
  rows,
  vertices,
  isLikely,
});

function callOf({ head }: Value): { readonly receiver: string; readonly callee: string } {
  const [, receiver = '', callee = ''] = /^(?:(.*)(?:\.|->))?.*?([\p{L}\d_]*)(?:<.*>|::new|!)?$/u.exec(head) ?? [];
  return callee === 'new' ? { receiver: '', callee: variableIn(head.slice(0, -5)) } : { receiver, callee };
}

/** The variable and the constant subscripts of `adj[0]`. */
function subscriptsOf(text: string, line: number): { readonly name: string; readonly indices: Value[] } {
  const [, base = text, ...written] = (text.length < 400 && SUBSCRIPTED.exec(text)) || [];
  const indices = written.filter(Boolean).map((index) => atomOf(index.trim(), line));
  return { name: variableIn(base), indices };
}

/** `G.add_edge(0, 1, weight=4)`, `addEdge(g, 0, 1, 4)`, `a.addEdge(b, 4)` and `new Edge(0, 1, 4)`. */
function edgeCall(call: Value, receiver: string): Addition | null {
  const placed = call.items.filter((item) => item.key === null && !/^(?:true|false)$/i.test(item.text));
  const [first, second] = placed;
  if (placed.length === 2 && call.items.length === 2 && receiver && first.kind === 'word' && second.kind === 'number') {
    const row = pairOf(atomOf(variableIn(receiver), call.line), call);
    return row && addition('', [row]);
  }
  const isGraphFirst =
    !receiver && placed.length > 2 && first.kind === 'word' && (placed.length > 3 || isConstant(second));
  const isGraphLast = !receiver && placed.length === 4 && placed[3].kind === 'word';
  const graph = (isGraphFirst ? first : null) ?? (isGraphLast ? placed[3] : null);
  const items = call.items.filter((item) => item !== graph && (item.key !== null || placed.includes(item)));
  const row = items.length === 1 ? tupleOf(items[0]) : tupleOf(call, items);
  return row && isData(row) ? addition(variableIn(graph?.text ?? receiver), [row]) : null;
}

/** `edges.append((0, 1, 4))`, `adj[0].push_back({1, 4})` and `graph.put("A", List.of(…))`. */
function appended(call: Value, receiver: string, items: readonly Value[]): Addition | null {
  const { name, indices } = subscriptsOf(receiver, call.line);
  const [owner] = indices;
  const [first, second] = items;
  if (!owner && items.length === 2 && isConstant(first) && isCollection(second)) {
    const rows = neighboursIn(first, second);
    if (rows) return addition(name, rows, true, [first]);
  }
  const source = items.length === 1 ? first : call;
  const parts = items.length === 1 ? first.items : items;
  const whole = tupleOf(source, parts);
  if (whole && hasWeight(whole))
    return isData(whole) ? addition(name, [owner ? { ...whole, shape: 'entry' } : whole]) : null;
  const row = owner ? pairOf(owner, source, parts) : whole;
  return row && isData(row) ? addition(name, [row], owner !== undefined) : null;
}

/** `graph['A'] = {'B': 4}`, `graph['A']['B'] = 4` and `edges[0] = new Edge(0, 1, 4)`. */
function assigned(value: Value, key: Value): Addition | null {
  const { name, indices } = subscriptsOf(key.text, value.line);
  const isDeclaration = /\w\s+\w/.test(key.head);
  if (isDeclaration || indices.length === 0 || !indices.every(isConstant)) return null;
  const [from, to] = indices;
  if (to) {
    if (isCollection(value) && value.items.length === 0) return null;
    const isLikely = from.kind === 'string' || /^(?:g|adj|graph)/i.test(name);
    return addition(name, [entryOf(from, to, value)], isLikely);
  }
  const whole = tupleOf(value);
  if (whole && hasWeight(whole) && isData(whole) && from.kind === 'number') return addition(name, [whole]);
  const rows = isCollection(value) ? neighboursIn(from, value) : null;
  return rows && addition(name, rows, true, [from]);
}

/** What a statement adds to a graph. Null if it is neither a call nor an assignment that does so. */
export function additionOf(value: Value): Addition | null {
  const { receiver, callee } = callOf(value);
  const { items, key } = value;
  // Go writes `edges = append(edges, …)`.
  if (value.head === 'append' && items.length === 2) return appended(value, items[0].text, items.slice(1));
  const assignment = key?.kind === 'group' ? assigned(value, key) : null;
  if (assignment || value.kind !== 'group' || items.length === 0) return assignment;
  if (ADDS_VERTEX.test(callee)) return addition(variableIn(receiver), [], true, items.slice(0, 1).filter(isConstant));
  if (NO_GRAPH.test(callee) || (receiver === '' && items.every(isCollection))) return null;
  if (ADDS_EDGE.test(callee)) return edgeCall(value, receiver.replace(/\.\w+\(.*/, ''));
  const many = receiver && items.length === 1 && /^(?:add_|extend|addAll)/.test(callee) ? edgesIn(items[0]) : null;
  if (many) return { ...many, name: variableIn(receiver), isLikely: many.isLikely || callee.includes('edges') };
  if (receiver && APPENDS.test(callee)) return appended(value, receiver, items);
  const row = callee && !/^\d+$/.test(callee) ? tupleOf(value) : null;
  return row && hasWeight(row) && isData(row) ? addition(variableIn(receiver) || callee, [row], false) : null;
}

/** Whether a call takes an edge or a vertex away again, which only running the program would follow. */
export const isRemoval = (value: Value): boolean =>
  /(?:remove|delete)_?(?:edge|node|vertex)s?(?:_from)?$/i.test(value.head) &&
  value.items.some((item) => isConstant(item) || isCollection(item));
