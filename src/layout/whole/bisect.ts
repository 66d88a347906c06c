import { NONE, indices } from '../../city/city';

/** Coordinates, indexed by the slots of a `RootedTree`. */
export interface Places {
  readonly x: Float32Array;
  readonly y: Float32Array;
}

/**
 * Links each slot to its previous sibling, or else to its parent. No slot then has more than three links, so any
 * connected part can be cut into two of like size, even around a hub. The roots of a forest count as siblings.
 */
function binaryLinks(parent: Int32Array): Int32Array {
  const lastChild = new Int32Array(parent.length + 1).fill(NONE);
  return parent.map((above, slot) => {
    const sibling = lastChild[above + 1];
    lastChild[above + 1] = slot;
    return sibling === NONE ? above : sibling;
  });
}

/** A box that is no more than this many times as long as it is wide may be cut either way. */
const SQUARISH = 1.5;

/**
 * Spreads a tree evenly over a box centred on the origin, so that every connected part of it covers one patch. It cuts
 * the tree in two at a link, and the box in the same proportion, and so on down to single buildings: O(N log N). Each
 * half goes to the side that its links to the rest pull it towards, which keeps pipes short. Chips are laid out this
 * way, by "min-cut placement with terminal propagation".
 */
export function bisect(parent: Int32Array, fullWidth: number, fullHeight: number): Places {
  const count = parent.length;
  const link = binaryLinks(parent);
  // Each part is a range of `slots`, in depth-first order. Its end and its box's size are indexed by its start.
  const slots = indices(count);
  const endOf = new Int32Array(count).fill(count, 0, 1);
  const width = new Float32Array(count).fill(fullWidth, 0, 1);
  const height = new Float32Array(count).fill(fullHeight, 0, 1);
  // A slot's position is the centre of its part's box, until the part holds that slot alone.
  const x = new Float32Array(count);
  const y = new Float32Array(count);
  // A slot has at most two links downwards. For each that has been cut, this holds the slot at its lower end.
  const cutBelow = new Int32Array(2 * count).fill(NONE);
  const size = new Int32Array(count);
  const spare = new Int32Array(count);

  /**
   * Moves the branch whose size is nearest to half of the part to the part's end, and returns the branch's new start.
   */
  function cut(start: number, end: number): number {
    for (let i = start; i < end; i++) size[slots[i]] = 1;
    let best = end - 1;
    for (let i = end - 1; i > start; i--) {
      size[link[slots[i]]] += size[slots[i]];
      if (Math.abs(2 * size[slots[i]] - (end - start)) < Math.abs(2 * size[slots[best]] - (end - start))) best = i;
    }
    const top = slots[best];
    const length = size[top];
    for (let i = 0; i < length; i++) spare[i] = slots[best + i];
    for (let i = best; i < end - length; i++) slots[i] = slots[i + length];
    for (let i = 0; i < length; i++) slots[end - length + i] = spare[i];
    return end - length;
  }

  /** The pull on a range of slots along one axis, from the links that were cut earlier. Each link adds −1 to 1. */
  function pull(start: number, end: number, outside: number, axis: Float32Array, reach: number): number {
    const middle = axis[slots[start]];
    const towards = (other: number): number => Math.max(-1, Math.min(1, (2 * (axis[other] - middle)) / reach));
    let sum = outside === NONE ? 0 : towards(outside);
    for (let i = start; i < end; i++) {
      if (cutBelow[2 * slots[i]] === NONE) continue;
      sum += towards(cutBelow[2 * slots[i]]);
      if (cutBelow[2 * slots[i] + 1] !== NONE) sum += towards(cutBelow[2 * slots[i] + 1]);
    }
    return sum;
  }

  function split(start: number, end: number): void {
    const middle = cut(start, end);
    const above = link[slots[start]];
    const rightwards = pull(start, middle, above, x, width[start]) - pull(middle, end, NONE, x, width[start]);
    const downwards = pull(start, middle, above, y, height[start]) - pull(middle, end, NONE, y, height[start]);
    const aspect = width[start] / height[start];
    const isFree = aspect < SQUARISH && aspect > 1 / SQUARISH;
    const isSideBySide = isFree ? Math.abs(rightwards) >= Math.abs(downwards) : aspect > 1;
    const axis = isSideBySide ? x : y;
    const extent = isSideBySide ? width : height;
    const side = (isSideBySide ? rightwards : downwards) > 0 ? 1 : -1;

    const share = (middle - start) / (end - start);
    const whole = extent[start];
    for (let i = start; i < middle; i++) axis[slots[i]] += (side * whole * (1 - share)) / 2;
    for (let i = middle; i < end; i++) axis[slots[i]] -= (side * whole * share) / 2;
    width[middle] = width[start];
    height[middle] = height[start];
    extent[start] = whole * share;
    extent[middle] = whole * (1 - share);
    endOf[start] = middle;
    endOf[middle] = end;
    const from = 2 * link[slots[middle]];
    cutBelow[cutBelow[from] === NONE ? from : from + 1] = slots[middle];
  }

  // Split breadth first, so that a part is pulled towards neighbours whose positions are as precise as its own.
  for (let parts = 1; parts < count;) {
    for (let start = 0; start < count;) {
      const end = endOf[start];
      if (end - start > 1) {
        split(start, end);
        parts++;
      }
      start = end;
    }
  }
  return { x, y };
}
