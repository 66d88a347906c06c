import { type Random, below } from '../city/random';

export const oneOf = <T>(random: Random, ...items: T[]): T => items[below(random, items.length)];
