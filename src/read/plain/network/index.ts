import { type Splice, spliced } from '../../text/splice';
import type { Form } from '../form';
import { markedForm } from '../markedForm';
import { cleaned } from '../tidy';
import { DIMACS_MARK, readDimacs } from './dimacs';
import { DOT_MARK, parseDot } from './dot';
import { GML_MARK, parseGml, undirectedGml } from './gml';
import { MERMAID_MARK, parseMermaid } from './mermaid';
import { type Network, orRefusal } from './network';
import type { Language } from './readNetwork';
import { readNetworks } from './readNetworks';

export { CYTOSCAPE, NODE_LINK } from './jsonForms';

type Parser = (text: string, undirect?: (edit: Splice) => void) => Network[];

interface NetworkForm extends Language {
  readonly id: string;
  readonly mark: RegExp;
  /** Returns the parser. It is asynchronous where the parser is loaded on demand. */
  readonly parser: () => Parser | Promise<Parser>;
  readonly undirected: (text: string) => string;
}

const networkForm = (form: NetworkForm): Form =>
  markedForm({
    ...form,
    async read(text, choices) {
      const parse = await form.parser();
      const networks = orRefusal(() => parse(text));
      return Array.isArray(networks) ? readNetworks(text, networks, form, choices) : networks;
    },
  });

/** Removes the directions of edges. It parses the text, since a name may contain the same characters as an arrow. */
function withoutArrows(original: string, parse: Parser): string {
  const text = cleaned(original);
  const edits: Splice[] = [];
  orRefusal(() => parse(text, (edit) => edits.push(edit)));
  return edits.length > 0 ? spliced(text, edits) : original;
}

export const GRAPHML = networkForm({
  id: 'graphml',
  name: 'GraphML',
  mark: /(?:^|>)[ \t]*<(?:!DOCTYPE graphml|(?:\w+:)?graphml[\s/>])/m,
  parser: async () => (await import('./graphml')).parseGraphml,
  undirected: (text) =>
    text
      .replace(/(\sedgedefault\s*=\s*["'])directed/g, '$1undirected')
      .replace(/(\sdirected\s*=\s*["'])(?:true|1)/g, '$1false'),
});

export const DOT = networkForm({
  id: 'dot',
  name: 'DOT',
  mark: DOT_MARK,
  // A drawing shows the label. To Graphviz itself, `weight` and `len` only steer the layout.
  usual: 'label',
  lastResort: 'len',
  parser: () => parseDot,
  undirected: (text) => withoutArrows(text, parseDot),
});

export const MERMAID = networkForm({
  id: 'mermaid',
  name: 'Mermaid',
  mark: MERMAID_MARK,
  parser: () => parseMermaid,
  undirected: (text) => withoutArrows(text, parseMermaid),
});

export const GML = networkForm({
  id: 'gml',
  name: 'GML',
  mark: GML_MARK,
  parser: () => parseGml,
  undirected: undirectedGml,
});

export const DIMACS: Form = markedForm({ id: 'dimacs', name: 'DIMACS', mark: DIMACS_MARK, read: readDimacs });
