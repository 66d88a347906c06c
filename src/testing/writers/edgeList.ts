import { oneOf } from '../oneOf';
import type { Writer } from './testGraph';

type Row = (from: string, to: string, weight: string, index: number) => string;

/** Writes one row an edge, below one of the headings, and perhaps a title. */
const rows =
  (row: Row, ...headings: string[]): Writer =>
  ({ names, edges }, random) => {
    const title = oneOf(random, '', '', '# Roads of the county\n', 'The roads:\n\n');
    const body = edges.map(({ from, to, weight }, i) => row(names[from], names[to], weight, i)).join('\n');
    const text = `${title}${oneOf(random, ...headings)}${body}${oneOf(random, '', '\n', '\n\n# end\n')}`;
    return text.replaceAll('\n', oneOf(random, '\n', '\r\n'));
  };

export const WRITERS: Record<string, Writer> = {
  'lines with spaces': rows((a, b, w) => `${a} ${b} ${w}`, '', 'u v w\n'),
  'lines with dashes': rows((a, b, w) => `${a}–${b}: ${w}`, ''),
  'CSV with commas': rows((a, b, w) => `${a}, ${b}, ${w}`, '', 'From, To, Cost\n'),
  'CSV with quotes': rows((a, b, w) => `"${a}","${b}","${w}","two\nlines"`, 'From,To,"Distance\n(km)",Note\n'),
  'CSV with semicolons': rows((a, b, w) => `${a};${b};${w.replace('.', ',')}`, 'Von;Nach;Kosten\n'),
  'CSV with row numbers': rows((a, b, w, i) => `${i + 1},${a},${b},${w}`, '', '#,From,To,km\n', ',u,v,w\n'),
  'CSV with the weight first': rows((a, b, w) => `${w}\t${a}\t${b}`, 'cost\tsource\ttarget\n'),
  'CSV from Gephi': rows((a, b, w, i) => `${a},${b},Undirected,${i},,${w}`, 'Source,Target,Type,Id,Label,Weight\n'),
};
