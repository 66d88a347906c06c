import { alternatives } from '../../../city/words';
import type { Doubt, Refusal, Setting } from '../../reading';
import { refuse } from '../../refuse';
import { quoted } from '../../text/lines';
import { isDigits, isNumeral } from '../listing/listing';

// Which of an edge's values is its weight. Programs often put it first, in order to sort by it.

export interface Cell {
  readonly text: string;
  /** "string" where it stands in quotes. */
  readonly kind?: string;
}

type Rows = readonly (readonly Cell[])[];

export interface Order {
  /** The value of the `weight` choice. */
  readonly value: string;
  readonly label: string;
  /** Completes "The weight may come …". */
  readonly where: string;
  readonly from: number;
  readonly to: number;
  readonly weight: number;
}

/** The usual order comes first. */
export const TUPLE_ORDERS: readonly Order[] = [
  { value: '3', label: '(u, v, weight)', where: 'last', from: 0, to: 1, weight: 2 },
  { value: '1', label: '(weight, u, v)', where: 'first', from: 1, to: 2, weight: 0 },
  { value: '2', label: '(u, weight, v)', where: 'second', from: 0, to: 2, weight: 1 },
];

/** The orders of an adjacency list's rows, where the first cell is the vertex that owns the list. */
export const PAIR_ORDERS: readonly Order[] = [
  { value: '2', label: '(neighbour, weight)', where: 'last', from: 0, to: 1, weight: 2 },
  { value: '1', label: '(weight, neighbour)', where: 'first', from: 0, to: 2, weight: 1 },
];

/** Only this many edges are looked at to choose the order. */
const MOST_JUDGED = 20_000;

function kindOf(rows: Rows, place: number): 'name' | 'whole' | 'fraction' {
  const numbers = rows.map((row) => row[place]).filter(({ text, kind }) => kind !== 'string' && isNumeral(text));
  if (2 * numbers.length < rows.length) return 'name';
  return numbers.some(({ text }) => /[.,e]/i.test(text)) ? 'fraction' : 'whole';
}

/** The orders in which both ends are of one kind, and the weights are numbers. */
export function fittingOrders(all: Rows, orders: readonly Order[]): Order[] {
  const rows = all.slice(0, MOST_JUDGED);
  const kinds = [0, 1, 2].map((place) => kindOf(rows, place));
  return orders.filter(
    (order) =>
      kinds[order.from] === kinds[order.to] &&
      kinds[order.from] !== 'fraction' &&
      !(kinds[order.weight] === 'name' && kinds[order.from] !== 'name') &&
      2 * rows.filter((row) => isNumeral(row[order.weight].text)).length >= rows.length,
  );
}

function piecesOf(edges: readonly (readonly string[])[], names: ReadonlySet<string>): number {
  const parents = new Map<string, string>();
  function rootOf(name: string): string {
    let root = name;
    for (let parent = parents.get(root); parent !== undefined; parent = parents.get(root)) root = parent;
    if (root !== name) parents.set(name, root);
    return root;
  }
  for (const [from, to] of edges) if (rootOf(from) !== rootOf(to)) parents.set(rootOf(from), rootOf(to));
  return names.size - parents.size;
}

/** Counts what a graph rarely has, and a misreading often: loose pieces, loops, repeated pairs and gaps in its numbering. */
function flawsOf(rows: Rows, order: Order): number {
  const edges = rows.map((row) => [row[order.from].text, row[order.to].text, row[order.weight].text]);
  const names = new Set(edges.flatMap(([from, to]) => [from, to]));
  const weights = new Map<string, string>();
  let flaws = 2 * (piecesOf(edges, names) - 1);
  for (const [from, to, weight] of edges) {
    const pair = JSON.stringify([from, to].sort());
    if (from === to || (weights.get(pair) ?? weight) !== weight) flaws += 2;
    weights.set(pair, weight);
  }
  if (![...names].every(isDigits)) return flaws + names.size;
  const numbers = [...names].map(Number);
  return flaws + Math.min(names.size, Math.max(...numbers) - Math.min(1, ...numbers) + 1 - names.size);
}

/** People list an edge's lower end first, so an order in which all do is more likely than one in which some do. */
const isAscending = (rows: Rows, { from, to }: Order): boolean =>
  rows.length > 3 && rows.every((row) => Number(row[from].text) < Number(row[to].text));

/** Counts the neighbours that have no list of their own. The right order has few of them. */
function strangersIn(rows: Rows, { to }: Order): number {
  const owners = new Set(rows.map((row) => row[0].text));
  return new Set(rows.map((row) => row[to].text).filter((name) => !owners.has(name))).size;
}

function betterThanUsual(all: Rows, [usual, ...others]: readonly Order[], isPairs: boolean): Order | null {
  const rows = all.slice(0, MOST_JUDGED);
  const scoreOf = (order: Order): number => flawsOf(rows, order) + (isPairs ? strangersIn(rows, order) : 0);
  const score = scoreOf(usual);
  const isInOrder = isAscending(rows, usual);
  const rivals = others.map((order) => ({ order, score: scoreOf(order) })).sort((a, b) => a.score - b.score);
  const better = rivals.find((rival) => rival.score < score);
  const tidier = rivals.find(
    (rival) => rival.score === score && !isInOrder && rival.order.weight === 0 && isAscending(rows, rival.order),
  );
  return (better ?? tidier)?.order ?? null;
}

export interface Placed {
  readonly order: Order;
  readonly setting: Setting;
}

/** Chooses one order for all the rows. `said` is the weight's index, if the text itself names the order. */
export function weightPlace(rows: Rows, orders: readonly Order[], choice?: string, said?: number): Placed | Refusal {
  const fitting = fittingOrders(rows, orders);
  const options = orders.map(({ value, label }) => ({ value, label }));
  const placed = (order: Order, doubt: Doubt | null): Placed => ({
    order,
    setting: { key: 'weight', value: order.value, options, doubt },
  });
  if (choice !== undefined) {
    const order = orders.find(({ value }) => value === choice);
    if (order) return placed(order, null);
    const valid = alternatives(orders.map(({ value, label }) => `${value} for ${label}`));
    return {
      ...refuse(null, `the weight cannot be ${quoted(choice)}; choose ${valid}`),
      settings: [{ key: 'weight', value: null, options, doubt: null }],
    };
  }
  const [first = orders[0]] = fitting;
  const named = fitting.find(({ weight }) => weight === said);
  if (fitting.length < 2 || named === first) return placed(first, null);
  const other = named ?? betterThanUsual(rows, fitting, orders === PAIR_ORDERS);
  if (!other) return placed(first, null);
  const reason = `The weight may come ${other.where}: ${other.label} fits this text better than ${first.label}.`;
  return placed(first, { reason, likely: other.value });
}
