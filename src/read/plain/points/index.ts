import { refuse } from '../../contest/refusals';
import type { Form } from '../form';
import { markedForm } from '../markedForm';

export const TSPLIB: Form = markedForm({
  id: 'tsplib',
  name: 'TSPLIB',
  mark: /^[ \t]*(?:NODE_COORD|EDGE_WEIGHT)_SECTION/m,
  read: (text) =>
    text.includes('NODE_COORD_SECTION')
      ? refuse(null, 'a TSPLIB file lists points, not edges; give each edge as two names and a weight')
      : refuse(null, 'this is a TSPLIB file; give its distances alone, as a table with a row on each line'),
});
