import type { Form } from '../form';
import { markedForm } from '../markedForm';
import { DIMACS_MARK, readDimacs } from './dimacs';
import { DOT_MARK, readDot, undirectedDot } from './dot';

export const GRAPHML: Form = markedForm({
  id: 'graphml',
  name: 'GraphML',
  mark: /^[ \t]*(?:<\?xml\s|<!DOCTYPE graphml|<graphml[\s>])/m,
  read: async (text) => (await import('./graphml')).readGraphml(text),
  undirected: (text) =>
    text
      .replace(/(\sedgedefault\s*=\s*["'])directed/g, '$1undirected')
      .replace(/(\sdirected\s*=\s*["'])true/g, '$1false'),
});

export const DOT: Form = markedForm({
  id: 'dot',
  name: 'DOT',
  mark: DOT_MARK,
  read: readDot,
  undirected: undirectedDot,
});

export const DIMACS: Form = markedForm({ id: 'dimacs', name: 'DIMACS', mark: DIMACS_MARK, read: readDimacs });
