const BITS = 11;
const DIGITS = 1 << BITS;

/** `values[item]` for each of `items`. A loop this plain lets the processor wait for many of them at once. */
export function gather(values: Int32Array, items: Int32Array): Int32Array {
  const gathered = new Int32Array(items.length);
  for (let i = 0; i < items.length; i++) gathered[i] = values[items[i]];
  return gathered;
}

// Each long loop has its own function, so that the JIT compiles it once instead of recompiling at the next loop.

function bitsOf(keys: Int32Array): number {
  let bits = 0;
  for (let i = 0; i < keys.length; i++) bits |= keys[i];
  return bits;
}

function digitCounts(keys: Int32Array, shift: number, counts: Int32Array): void {
  for (let i = 0; i < keys.length; i++) counts[((keys[i] >>> shift) & (DIGITS - 1)) + 1]++;
}

interface Keyed {
  readonly items: Int32Array;
  readonly keys: Int32Array;
}

function scatter({ items, keys }: Keyed, into: Keyed, shift: number, next: Int32Array): void {
  const { items: intoItems, keys: intoKeys } = into;
  for (let i = 0; i < keys.length; i++) {
    const place = next[(keys[i] >>> shift) & (DIGITS - 1)]++;
    intoItems[place] = items[i];
    intoKeys[place] = keys[i];
  }
}

/**
 * `items` in ascending order of `keyOf[item]`, with equal keys left in their order: a radix sort for keys of 0 or more.
 * Each key moves along with its item, so that every pass reads memory in order.
 */
export function stableSort(items: Int32Array, keyOf: Int32Array): Int32Array {
  let sorted: Keyed = { items: items.slice(), keys: gather(keyOf, items) };
  let spare: Keyed = { items: new Int32Array(items.length), keys: new Int32Array(items.length) };
  const bits = bitsOf(sorted.keys);
  for (let shift = 0; shift < 31 && bits >>> shift !== 0; shift += BITS) {
    const next = new Int32Array(DIGITS + 1);
    digitCounts(sorted.keys, shift, next);
    for (let digit = 1; digit < DIGITS; digit++) next[digit] += next[digit - 1];
    scatter(sorted, spare, shift, next);
    [sorted, spare] = [spare, sorted];
  }
  return sorted.items;
}
