import { refuse } from '../../contest/refusals';
import type { PlainReading, Refusal } from '../../reading';
import { HEAD_BYTES } from '../../text/decode';
import { cleaned } from '../tidy';
import { DIMACS_MARK, readDimacs } from './dimacs';
import { DOT_MARK, readDot, undirectedDot } from './dot';

/** A format that announces itself, so that nothing about it has to be guessed. */
interface Format {
  readonly mark: RegExp;
  readonly read: (text: string) => PlainReading | Refusal | Promise<PlainReading | Refusal>;
  readonly undirected?: (text: string) => string;
}

const FORMATS: readonly Format[] = [
  {
    mark: /^[ \t]*(?:<\?xml\s|<!DOCTYPE graphml|<graphml[\s>])/m,
    read: async (text) => (await import('./graphml')).readGraphml(text),
    undirected: (text) =>
      text
        .replace(/(\sedgedefault\s*=\s*["'])directed/g, '$1undirected')
        .replace(/(\sdirected\s*=\s*["'])true/g, '$1false'),
  },
  { mark: DOT_MARK, read: readDot, undirected: undirectedDot },
  { mark: DIMACS_MARK, read: readDimacs },
  {
    mark: /^[ \t]*NODE_COORD_SECTION/m,
    read: () => refuse(null, 'a TSPLIB file lists points, not edges; give each edge as two names and a weight'),
  },
  {
    mark: /^[ \t]*EDGE_WEIGHT_SECTION/m,
    read: () => refuse(null, 'this is a TSPLIB file; give its distances alone, as a table with a row on each line'),
  },
];

function formatOf(text: string): Format | undefined {
  const head = cleaned(text.slice(0, 4 * HEAD_BYTES));
  return FORMATS.find(({ mark }) => mark.test(head));
}

/** Null if the text is in none of these formats. */
export const readMarked = async (text: string): Promise<PlainReading | Refusal | null> =>
  formatOf(text)?.read(cleaned(text)) ?? null;

export const withoutDirections = (text: string): string => formatOf(text)?.undirected?.(text) ?? text;
