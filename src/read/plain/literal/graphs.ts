import { roleOf } from '../../text/labels';
import { type Edges, edgesIn } from './collections';
import { type Row, hasWeight, isData, tupleOf } from './row';
import { additionOf } from './statements';
import { NO_ITEMS, type Value, isCollection, variableIn } from './value';

/** The edges that a program keeps in one variable. */
export interface Variable {
  /** "" where they stand in no variable. */
  readonly name: string;
  readonly rows: Row[];
  readonly vertices: Value[];
  isLikely: boolean;
}

/** Names of variables that look like lists of edges but are not, such as a priority queue or a drawing's positions. */
const NOT_A_GRAPH =
  /heap|queue|^pq$|^q$|stack|frontier|^dirs$|directions|colou?r|^pos$|positions|^(?:nodes|vertices)$/i;
/** C fills a record a field at a time: `graph->edge[0].src = 0`. */
const FIELD = /^(.*\[\d+\])(?:\.|->)(\w+)$/;

/** Gathers the fields that are assigned one by one into the records that they make. */
function withRecords(statements: readonly Value[]): readonly Value[] {
  if (!statements.some(({ key }) => key?.kind === 'expression')) return statements;
  const records = new Map<string, Value[]>();
  return statements.flatMap((value) => {
    const [, record, field] = FIELD.exec(value.key?.text.slice(0, 200) ?? '') ?? [];
    if (!value.key || !record) return value;
    const items = records.get(record) ?? [];
    records.set(record, items);
    if (items.push({ ...value, key: { ...value.key, text: field } }) > 1) return [];
    return { ...value, kind: 'group', items, key: { ...value.key, kind: 'group', text: record, items: NO_ITEMS } };
  });
}

/** Every variable that may hold edges, in the order of the text. */
function variablesIn(statements: readonly Value[]): Variable[] {
  const all: Variable[] = [];
  const latest = new Map<string, Variable>();

  function add(name: string, { rows, vertices, isLikely }: Edges): void {
    const found = latest.get(name) ?? { name, rows: [], vertices: [], isLikely: false };
    if (!latest.has(name)) all.push(found);
    latest.set(name, found);
    for (const row of rows) found.rows.push(row);
    for (const vertex of vertices) found.vertices.push(vertex);
    found.isLikely ||= isLikely && rows.length > 0;
  }

  function visit(value: Value, outer: string, isStatement: boolean): void {
    const { key, head, items } = value;
    const own = variableIn(key?.text ?? (/^(?!new )\S.* [\w[\]]+$/.test(head) ? head : ''));
    const name = own && !/^edges$|^links$/i.test(own) ? own : outer || own;
    const addition = isStatement ? additionOf(value) : null;
    if (addition) return add(addition.name, addition);
    // A variable that is given a new value starts a new graph.
    if (own && key?.head !== '+=' && latest.get(name)?.rows.length) latest.delete(name);
    const isBlock = /\)$/.test(head) && value.text.endsWith('}');
    const isCalls = items.some((item) => /\.\w*add|^add/i.test(item.head));
    const edges = isBlock || isCalls ? null : edgesIn(value);
    if (edges) {
      if (!own) latest.delete(name);
      return add(name, edges);
    }
    const loose = isStatement && /^[\W\d]*$/.test(head) ? tupleOf(value) : null;
    if (loose && hasWeight(loose) && isData(loose)) return add('', { rows: [loose], vertices: [], isLikely: !key });
    const source = /^(.*)\.add_\w+_from$/.exec(head) && latest.get(items[0]?.text);
    if (source) latest.set(variableIn(head.slice(0, head.lastIndexOf('.'))), source);
    if (key && key.items.length > 0) visit(key, '', false);
    const holdsStatements = value.kind === 'expression' || isCalls || (head !== '' && value.text.endsWith('}'));
    if (holdsStatements) {
      for (const item of withRecords(items)) visit(item, value.kind === 'expression' ? name : '', true);
    } else {
      for (const item of items) if (item.items.length > 0 || isCollection(item)) visit(item, name, false);
    }
  }

  for (const statement of withRecords(statements)) visit(statement, '', true);
  return all;
}

export interface Graphs {
  readonly graphs: readonly Variable[];
  /** The variables that look a little like edges, and are taken for something else. */
  readonly skipped: readonly Variable[];
}

/** The graphs of a program. Vertices that are added to a variable with no edges go with every graph. */
export function graphsIn(statements: readonly Value[]): Graphs {
  const all = variablesIn(statements);
  const withEdges = all.filter(({ rows }) => rows.length > 0);
  const candidates = withEdges.filter(
    ({ name }) => !NOT_A_GRAPH.test(name) && (withEdges.length === 1 || roleOf(name) !== 'output'),
  );
  const likely = candidates.filter(({ isLikely }) => isLikely);
  const names = new Set(
    candidates.length > likely.length
      ? likely.flatMap(({ rows }) => rows.flatMap(({ cells }) => cells.slice(0, 2).map(({ text }) => text)))
      : [],
  );
  const joinsNames = (row: Row): boolean =>
    hasWeight(row) && row.cells.slice(0, 2).every(({ text, kind }) => kind === 'string' && names.has(text));
  const isGraph = ({ isLikely, rows }: Variable): boolean =>
    isLikely || rows.some(joinsNames) || (likely.length === 0 && rows.length > 1);
  const graphs = candidates.filter(isGraph);
  const loose = all
    .filter(({ rows, name }) => rows.length === 0 && /^$|^g|graph/i.test(name))
    .flatMap(({ vertices }) => vertices);
  return {
    graphs: graphs.map((graph) => ({ ...graph, vertices: [...graph.vertices, ...loose] })),
    skipped: withEdges.filter((found) => !graphs.includes(found) && found.rows.length > 1),
  };
}
