import { type City, NONE, isOld } from '../city/city';
import { join, rootOf, separateDistricts } from '../city/districts';
import { type Trace, costliestPipe, inTree, kruskal, tieOrder } from '../solver';

// The wrong methods that students write. A program is one way to break ties and one way to use the enhancer.

/** Kruskal's result under some tie rule: the input to a program's enhancer logic. */
interface Tree {
  readonly city: City;
  readonly trace: Trace;
  /** The cost of the last pipe accepted, and whether that pipe is new. */
  readonly last: number;
  readonly isLastNew: boolean;
}

export interface KnownMistake {
  readonly id: string;
  /** Completes "the mistake of …", for a program or a person, and says what is right. */
  readonly hint: string;
}

type TieMistake = KnownMistake & { readonly order: (city: City) => Int32Array };
type EnhancerMistake = KnownMistake & { readonly days: (tree: Tree) => number };

const byEnds = (city: City): City => ({
  ...city,
  from: city.from.map((end, pipe) => Math.min(end, city.to[pipe])),
  to: city.from.map((end, pipe) => Math.max(end, city.to[pipe])),
});

const OLD_FIRST = 'When costs are equal, old pipes must go first, because keeping one takes no day.';

export const TIE_MISTAKES: readonly TieMistake[] = [
  { id: 'new-first', hint: `letting new pipes win ties. ${OLD_FIRST}`, order: (city) => tieOrder(city, 'new-first') },
  {
    id: 'by-building',
    hint: `breaking ties by building number, as sorting (cost, a, b) does. ${OLD_FIRST}`,
    order: (city) => tieOrder(city, 'by-building'),
  },
  {
    id: 'by-lower-building',
    hint: `breaking ties by the lower of each pipe’s two building numbers. ${OLD_FIRST}`,
    order: (city) => tieOrder(byEnds(city), 'by-building'),
  },
];

/** The pipes that the tree left out. */
const leftOut = ({ trace }: Tree): number[] => [...trace.order].filter((pipe) => !inTree(trace, pipe));

const candidates = (tree: Tree, limit = tree.city.strength): number[] =>
  leftOut(tree).filter(
    (pipe) => isOld(tree.city, pipe) && tree.city.cost[pipe] > tree.last && tree.city.cost[pipe] <= limit,
  );

/**
 * Returns a test of whether a pipe joins two of the districts formed by the `kept` pipes. The default `kept` is what a
 * correct program uses.
 */
function crossing(
  { city, trace, last }: Tree,
  kept = (pipe: number): boolean => city.cost[pipe] < last || (city.cost[pipe] === last && isOld(city, pipe)),
): (pipe: number) => boolean {
  const districts = separateDistricts(city.buildings);
  for (const pipe of trace.order) if (kept(pipe)) join(districts, city.from[pipe], city.to[pipe]);
  return (pipe) => rootOf(districts, city.from[pipe]) !== rootOf(districts, city.to[pipe]);
}

const dayOff =
  (isRescued: (tree: Tree) => boolean) =>
  (tree: Tree): number =>
    tree.trace.newPipes - Number(tree.isLastNew && isRescued(tree));

const rightDays = dayOff((tree) => candidates(tree).some(crossing(tree)));

const acrossLast = (tree: Tree): boolean =>
  candidates(tree).some(crossing(tree, (pipe) => inTree(tree.trace, pipe) && pipe !== costliestPipe(tree.trace)));

const NEEDS =
  'A day is saved only if an unused old pipe costs at most D and can replace a new pipe of that highest cost.';

const ENHANCER_MISTAKES: readonly EnhancerMistake[] = [
  {
    id: 'ignores-d',
    hint: 'ignoring D. The enhancer can make an unused old pipe free, and keeping that pipe in place of a new one can save a day.',
    days: dayOff(() => false),
  },
  {
    id: 'large-d',
    hint: `subtracting a day whenever the tree’s most expensive pipe is new and D is larger than its cost. ${NEEDS}`,
    days: dayOff(({ city, last }) => city.strength > last),
  },
  {
    id: 'large-or-equal-d',
    hint: `subtracting a day whenever the tree’s most expensive pipe is new and D is at least its cost. ${NEEDS}`,
    days: dayOff(({ city, last }) => city.strength >= last),
  },
  {
    id: 'strict',
    hint: 'testing cost < D, where the test should be cost ≤ D. An old pipe that costs exactly D becomes free too.',
    days: dayOff((tree) => candidates(tree, tree.city.strength - 1).some(crossing(tree))),
  },
  {
    id: 'first-only',
    hint: 'trying only the cheapest old pipe that D makes free. If that pipe cannot save a day, a more expensive one still might.',
    days: dayOff((tree) => candidates(tree).slice(0, 1).some(crossing(tree))),
  },
  {
    id: 'no-gap',
    hint: 'never checking which pipe the free old pipe can replace. The loop that it closes must hold a new pipe of the tree’s highest cost.',
    days: dayOff((tree) => candidates(tree).length > 0),
  },
  {
    id: 'any-left-out',
    hint: 'subtracting a day whenever an unused old pipe costs at most D. The loop that it closes must also hold a new pipe of the tree’s highest cost.',
    days: dayOff((tree) =>
      leftOut(tree).some((pipe) => isOld(tree.city, pipe) && tree.city.cost[pipe] <= tree.city.strength),
    ),
  },
  {
    id: 'last-only',
    hint: 'trying to replace only the last pipe accepted. Any new pipe of that same cost may be replaced.',
    days: dayOff(acrossLast),
  },
  {
    id: 'old-dearest',
    hint: 'subtracting a day even when the tree’s most expensive pipe is old. Replacing an old pipe saves no day.',
    days: (tree) => Math.max(0, rightDays(tree) - Number(!tree.isLastNew && acrossLast(tree))),
  },
  {
    id: 'old-ties-apart',
    hint: 'letting the free old pipe replace any pipe of the tree’s highest cost, even an old one. Only replacing a new pipe saves a day.',
    days: dayOff((tree) => candidates(tree).some(crossing(tree, (pipe) => tree.city.cost[pipe] < tree.last))),
  },
  {
    id: 'every-rescue',
    hint: 'subtracting a day for every old pipe that the enhancer could rescue. There is only one enhancer, so it saves one day at most.',
    days: (tree) =>
      Math.max(0, tree.trace.newPipes - (tree.isLastNew ? candidates(tree).filter(crossing(tree)).length : 0)),
  },
  {
    id: 'both-ways',
    hint: 'counting switching on and switching off as a day each. A day is one swap: one pipe goes on and one goes off.',
    days: (tree) => 2 * rightDays(tree),
  },
];

/** A method with at least one mistake in it. */
export interface WrongMethod {
  readonly mistakes: readonly KnownMistake[];
  readonly days: (city: City) => number;
}

function methodWith(ties: TieMistake | null, enhancer: EnhancerMistake | null): WrongMethod {
  return {
    mistakes: [ties, enhancer].filter((mistake) => mistake !== null),
    days(city) {
      const trace = kruskal(city, ties?.order(city));
      const dearest = costliestPipe(trace);
      if (dearest === NONE) return 0;
      const daysOf = enhancer?.days ?? rightDays;
      return daysOf({ city, trace, last: city.cost[dearest], isLastNew: !isOld(city, dearest) });
    },
  };
}

export const SINGLE_MISTAKES: readonly WrongMethod[] = [
  ...TIE_MISTAKES.map((ties) => methodWith(ties, null)),
  ...ENHANCER_MISTAKES.map((enhancer) => methodWith(null, enhancer)),
];

export const DOUBLE_MISTAKES: readonly WrongMethod[] = TIE_MISTAKES.flatMap((ties) =>
  ENHANCER_MISTAKES.map((enhancer) => methodWith(ties, enhancer)),
);
