export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** The results of several runs, made one after another. */
export async function repeat<T>(runs: number, run: (index: number) => T | Promise<T>): Promise<T[]> {
  const results: T[] = [];
  for (let index = 0; index < runs; index++) results.push(await run(index));
  return results;
}

export function timeOf(work: () => unknown): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/** The median time, after a third as many runs to warm up. */
export function warmTime(runs: number, work: () => unknown): number {
  for (let run = 0; run < runs / 3; run++) work();
  return median(Array.from({ length: runs }, () => timeOf(work)));
}

export const highest = <T>(items: readonly T[], score: (item: T) => number): T =>
  items.reduce((best, item) => (score(item) > score(best) ? item : best));

/** Computes a value on first use and caches it, so that running one group prepares nothing for the others. */
export function lazy<T>(make: () => T): () => T {
  let made: { value: T } | undefined;
  return () => (made ??= { value: make() }).value;
}
