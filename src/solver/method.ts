export const ALGORITHMS = { kruskal: 'Kruskal', prim: 'Prim', boruvka: 'Borůvka' } as const;
export type Algorithm = keyof typeof ALGORITHMS;

export const isAlgorithm = (name: unknown): name is Algorithm =>
  typeof name === 'string' && Object.hasOwn(ALGORITHMS, name);

/** An algorithm with its settings. */
export interface Method {
  readonly algorithm: Algorithm;
  /** The building that Prim grows from. */
  readonly start: number;
  /** Whether each of Borůvka's districts breaks ties in its own way. */
  readonly isCareless: boolean;
}
