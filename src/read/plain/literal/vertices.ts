import { type Listing, isDigits } from '../listing/listing';
import { keyOf } from './row';
import { type Value, findAll, isCollection, isConstant, variableIn } from './value';

// The vertices that a program names or counts apart from its edges.

const LIST = /^(?:\w+_)?(?:v|nodes?|vertices|vertexes|vertex|verts|cities|towns|names|labels)(?:_?list|_?names|\d)?$/i;
const ADDS_ALL = /add_?(?:nodes|vertices)(?:_from)?$/i;
const VERTEX_COUNT = /^(?:V|[nN]|(?:n|num|number_?of)?_?(?:vertices|nodes)|(?:vertex|node)_?count)$/i;
const EDGE_COUNT = /^(?:E|m|M|edges|num_?edges|numEdges)$/;
/** In `Graph(5)`, `new Graph(5)` and `Graph g(5)`. */
const SIZED = /\b\w*Graph(?:::new| \w+)?$/;

function nameIn(item: Value): Value | undefined {
  if (!isCollection(item)) return item.key ?? item;
  return item.key ?? item.items.find((field) => /^(?:id|name)$/i.test(keyOf(field))) ?? item.items[0];
}

/** The program's list of vertices: of the lists that hold some end of an edge, the nearest one above the edges. */
export function listedVertices(statements: readonly Value[], { from, to, lines }: Listing): readonly Value[] {
  const isList = (value: Value): boolean =>
    value.kind === 'group' && (ADDS_ALL.test(value.head) || LIST.test(variableIn(value.key?.text ?? value.head)));
  const found = findAll(statements, isList);
  const ends = new Set(found.length > 0 ? [...from, ...to] : []);
  const lists = found.map((value) => {
    const isWrapped =
      value.items.length === 1 && isCollection(value.items[0]) && !value.items[0].key && value.head !== '';
    const names = (isWrapped ? value.items[0] : value).items.map(nameIn);
    return {
      value,
      names: names.filter((name): name is Value => name !== undefined && (isConstant(name) || name.kind === 'word')),
    };
  });
  const added = lists.filter(({ value }) => ADDS_ALL.test(value.head)).flatMap(({ names }) => names.filter(isConstant));
  const fitting = lists.filter(
    ({ value, names }) => !ADDS_ALL.test(value.head) && names.some(({ text }) => ends.has(text)),
  );
  const nearest = fitting.findLast(({ value }) => value.line <= lines[0]) ?? fitting[0];
  if (nearest || added.length > 0) return [...added, ...(nearest?.names ?? [])];
  // The ends of the edges may be indices into the list.
  const indexed = lists.find(
    ({ names }) => ends.has('0') && [...ends].every((end) => isDigits(end) && Number(end) < names.length),
  );
  return indexed?.names.map((name, i) => ({ ...name, text: String(i) })) ?? [];
}

/** The counts that stand above the edges, as in `n = 5` and `Graph(5)`. */
export function countsOf(statements: readonly Value[], { from, to, lines }: Listing): Listing['counts'] {
  const isCount = ({ kind, text }: Value): boolean => kind === 'number' && isDigits(text) && text !== '0';
  const highest = [from, to].flat().reduce((most, name) => Math.max(most, Number(name)), 0);
  const nameOf = ({ key }: Value): string => variableIn(key?.text ?? '');
  const lastOf = (values: readonly Value[], pattern: RegExp): Value | undefined =>
    values.findLast(
      (value) => value.line <= lines[0] && isCount(value) && pattern.test(nameOf(value)) && nameOf(value) !== 'v',
    );

  const named = lastOf(statements, VERTEX_COUNT);
  // A contestant's `const int N = 100005` is an array's capacity, not the number of vertices.
  const isRoom = named && nameOf(named) === 'N' && !(Number(named.text) < 10 * (highest + 1));
  if (named && !isRoom) {
    const edges = lastOf(statements, EDGE_COUNT);
    const vertices = { value: Number(named.text), line: named.line, role: 'vertices' as const };
    return edges ? [vertices, { value: Number(edges.text), line: edges.line, role: 'edges' }] : [vertices];
  }

  // A count inside a function or a call, or below the edges, is used only if it fits the vertices' numbers.
  const sizes = findAll(
    statements,
    (value) => SIZED.test(value.head) || (isCount(value) && VERTEX_COUNT.test(nameOf(value))),
  )
    .map((value) => value.items[0] ?? value)
    .filter(isCount);
  const size = sizes.findLast(({ line }) => line <= lines[0]) ?? sizes[0];
  const value = Number(size?.text);
  const fits = (from.includes('0') || to.includes('0')) && value > highest && value <= 2 * (highest + 1);
  return fits && [...from, ...to].every(isDigits) ? [{ value, line: size.line, role: 'vertices' }] : [];
}
