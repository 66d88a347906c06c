import { type Graph, pipeCount } from './city';

/** Up to this size every building and pipe has a label, and the city can be drawn on and practised with. */
export const SMALL = { buildings: 60, pipes: 160 } as const;

/** Up to this size the whole city is on the map. Beyond it the map shows a neighbourhood. */
export const MEDIUM = { buildings: 1000, pipes: 5000 } as const;

export type SizeClass = 'small' | 'medium' | 'large';

export function sizeClassOf(city: Graph): SizeClass {
  if (city.buildings <= SMALL.buildings && pipeCount(city) <= SMALL.pipes) return 'small';
  return city.buildings <= MEDIUM.buildings && pipeCount(city) <= MEDIUM.pipes ? 'medium' : 'large';
}
