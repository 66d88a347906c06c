import { alternatives, count } from '../../../city/words';
import type { Refusal, Setting } from '../../reading';
import { refuse } from '../../refuse';
import { quoted, shown } from '../../text/lines';
import type { Variable } from './graphs';

const ALL = 'all';
const MOST_OFFERED = 50;

export interface Picked {
  readonly graph: Variable;
  readonly settings: readonly Setting[];
}

/** The one graph to read. Where a text holds several, the user has to say which. `sizeOf` describes a graph's size. */
export function whichGraph(
  graphs: readonly Variable[],
  sizeOf: (graph: Variable) => string,
  choice?: string,
): Picked | Refusal {
  if (graphs.length === 1 && (choice === undefined || choice === '1' || choice === graphs[0].name)) {
    return { graph: graphs[0], settings: [] };
  }
  const offered = graphs.slice(0, MOST_OFFERED);
  const areNamed = new Set(['', ALL, ...offered.map(({ name }) => name)]).size === offered.length + 2;
  const options = offered.map((graph, i) => ({
    value: areNamed ? graph.name : String(i + 1),
    label: `${shown(graph.name, 40) || 'Graph'}${areNamed ? '' : ` on line ${graph.rows[0].source.line}`}: ${sizeOf(graph)}`,
  }));
  const values = alternatives(options.slice(0, 6).map(({ value }) => shown(value, 40)));
  options.push({ value: ALL, label: 'All of them as one graph' });
  const setting: Setting = { key: 'graph', value: choice ?? null, options, doubt: null };
  if (choice === undefined) {
    const holds = `holds ${count(graphs.length, 'graph')}`;
    const doubt = { reason: `This text ${holds}.`, likely: options[0].value };
    return {
      ...refuse(graphs[1].rows[0].source.line, `this text ${holds}; choose ${values}`),
      settings: [{ ...setting, doubt }],
    };
  }
  if (choice === ALL) {
    const all = { rows: graphs.flatMap(({ rows }) => rows), vertices: graphs.flatMap(({ vertices }) => vertices) };
    return { graph: { ...graphs[0], ...all }, settings: [setting] };
  }
  const place = options.findIndex(({ value }) => value === choice);
  const graph = offered[place < 0 ? Number(choice) - 1 : place];
  if (graph) return { graph, settings: [{ ...setting, value: options[offered.indexOf(graph)].value }] };
  return {
    ...refuse(null, `no graph is called ${quoted(choice)}; choose ${values}`),
    settings: [{ ...setting, value: null }],
  };
}
