/** The first index below `length` that passes, or `length` if none does. Once an index passes, all later ones must. */
export function firstWhere(length: number, passes: (index: number) => boolean): number {
  let low = 0;
  let high = length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (passes(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** How many of the ascending `values` are below `bound`. */
export const countBelow = (values: Int32Array, bound: number): number =>
  firstWhere(values.length, (index) => values[index] >= bound);
