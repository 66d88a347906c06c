import type { Form } from '../form';
import { markedForm } from '../markedForm';
import { MATRIX_MARKET_MARK, readMatrixMarket } from './matrixMarket';
import { PAJEK_MARK, readPajek, undirectedPajek } from './pajek';

export { UNSUPPORTED } from './unsupported';

export const PAJEK: Form = markedForm({
  id: 'pajek',
  name: 'Pajek',
  mark: PAJEK_MARK,
  read: readPajek,
  undirected: undirectedPajek,
});

export const MATRIX_MARKET: Form = markedForm({
  id: 'matrix-market',
  name: 'Matrix Market',
  mark: MATRIX_MARKET_MARK,
  read: readMatrixMarket,
});
