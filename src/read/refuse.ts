import type { Refusal, Repair } from './reading';

export const refuse = (line: number | null, cause: string, ...repairs: Repair[]): Refusal => ({
  kind: 'refused',
  line,
  cause,
  repairs,
});
