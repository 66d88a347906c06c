import { CSV, EDGE_LIST } from './edgeList';
import type { Form } from './form';
import { LITERAL } from './literal';
import { CYTOSCAPE, DIMACS, DOT, GML, GRAPHML, MERMAID, NODE_LINK } from './network';
import { TSPLIB } from './points';
import { TABLE } from './table';

/** Every form that a plain graph is read in. Where several fit, the earliest is the one proposed. */
export const FORMS: readonly Form[] = [
  GRAPHML,
  DOT,
  GML,
  MERMAID,
  CYTOSCAPE,
  NODE_LINK,
  DIMACS,
  TSPLIB,
  TABLE,
  LITERAL,
  CSV,
  EDGE_LIST,
];
