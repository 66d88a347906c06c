import { type City, indices } from '../city';
import { below, seededRandom, shuffle } from '../random';

export const SHAPES = ['random', 'path', 'star', 'ties', 'swapped'] as const;
export type Shape = (typeof SHAPES)[number];

const CHEAP = 100_000_000;
const DEAR = 550_000_000;
const DEAREST = 999_999_999;

/**
 * A city that strains one part of the program, with nine-digit costs and a D too small for a rescue. The same
 * arguments give the same city. `path` and `swapped` need 2(N - 1) pipes to be all that they promise.
 *
 * - random: random pairs and costs, as in the contest's tests.
 * - path: today's plan and the cheapest plan are each one path, every pipe is examined, and loops are long.
 * - star: today's plan joins the plant to every other building.
 * - ties: all costs are equal.
 * - swapped: every old pipe leaves, which takes N - 1 days.
 */
export function shapedCity(shape: Shape, buildings: number, pipes: number): City {
  // The last building of a path hangs by one costly pipe, which keeps Kruskal going to the end of the list.
  const open = shape === 'path' ? buildings - 1 : buildings;
  if (buildings < 4 || pipes < buildings - 1 || pipes > (open * (open - 1)) / 2 + buildings - open) {
    throw new RangeError(`No ${shape} city has ${buildings} buildings and ${pipes} pipes.`);
  }
  const random = seededRandom(buildings + pipes);
  const from = new Int32Array(pipes);
  const to = new Int32Array(pipes);
  const cost = new Int32Array(pipes);
  const lowest = shape === 'path' || shape === 'swapped' ? DEAR : CHEAP;
  const usualCost = (): number => (shape === 'ties' ? DEAR : lowest + below(random, DEAREST - lowest));
  const cheapCost = (): number => CHEAP + below(random, DEAR - CHEAP);

  const laid = new Map<number, number>();
  /** Adds a pipe unless the city is full. If the two buildings have a pipe already, it keeps the lower cost. */
  const lay = (a: number, b: number, price: number): void => {
    const pair = Math.min(a, b) * buildings + Math.max(a, b);
    const pipe = laid.get(pair) ?? laid.size;
    if (a === b || pipe === pipes) return;
    laid.set(pair, pipe);
    from[pipe] = a;
    to[pipe] = b;
    cost[pipe] = Math.min(price, cost[pipe] || price);
  };

  const order = shuffle(indices(open), random);
  if (shape === 'path') {
    for (let i = 1; i < buildings; i++) lay(i - 1, i, i < open ? usualCost() : DEAREST);
    const route = [open - 1, ...order.filter((building) => building !== open - 1)];
    for (let i = 1; i < open; i++) lay(route[i - 1], route[i], cheapCost());
  } else if (shape === 'swapped') {
    // Four buildings are the fewest to hold two trees with no pipe in common. Each later one joins both trees.
    const oldParent = indices(buildings).map((i) => (i < 4 ? i - 1 : below(random, i)));
    const newParent = oldParent.map((old, i) => (i < 4 ? [0, 3, 0, 0][i] : (old + 1 + below(random, i - 1)) % i));
    for (let i = 1; i < buildings; i++) lay(order[oldParent[i]], order[i], usualCost());
    for (let i = 1; i < buildings; i++) lay(order[newParent[i]], order[i], cheapCost());
  } else if (shape === 'star') {
    for (let i = 1; i < buildings; i++) lay(0, i, usualCost());
  } else {
    for (let i = 1; i < buildings; i++) lay(order[below(random, i)], order[i], usualCost());
  }
  while (laid.size < pipes) lay(below(random, open), below(random, open), usualCost());
  return { buildings, strength: 1000, oldPipes: buildings - 1, from, to, cost };
}
