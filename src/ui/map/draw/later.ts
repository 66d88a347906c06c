import { later } from '../../../store/later';

/** What presses and keys do while drawing. */
export const DRAWING = later('Drawing', () => import('./actions'));
