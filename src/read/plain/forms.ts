import { CSV, EDGE_LIST } from './edgeList';
import { MATRIX_MARKET, PAJEK, UNSUPPORTED } from './foreign';
import type { Form } from './form';
import { LITERAL } from './literal';
import { NEIGHBOURS } from './neighbours';
import { CYTOSCAPE, DIMACS, DOT, GML, GRAPHML, MERMAID, NODE_LINK } from './network';
import { PLACES, POINTS, TSPLIB } from './points';
import { LATEX_LIST, SIDEWAYS } from './reshaped';
import { TABLE } from './table';

/** Every form that a plain graph is read in. Where several fit, the earliest is the one proposed. */
export const FORMS: readonly Form[] = [
  UNSUPPORTED,
  GRAPHML,
  DOT,
  GML,
  MERMAID,
  CYTOSCAPE,
  NODE_LINK,
  DIMACS,
  TSPLIB,
  PAJEK,
  MATRIX_MARKET,
  PLACES,
  POINTS,
  TABLE,
  LATEX_LIST,
  SIDEWAYS,
  LITERAL,
  NEIGHBOURS,
  CSV,
  EDGE_LIST,
];
