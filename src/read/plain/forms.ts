import { CSV, EDGE_LIST } from './edgeList';
import type { Form } from './form';
import { LITERAL } from './literal';
import { DIMACS, DOT, GRAPHML } from './network';
import { TSPLIB } from './points';
import { TABLE } from './table';

/** Every form that a plain graph is read in. Where several fit, the earliest is the one proposed. */
export const FORMS: readonly Form[] = [GRAPHML, DOT, DIMACS, TSPLIB, TABLE, LITERAL, CSV, EDGE_LIST];
