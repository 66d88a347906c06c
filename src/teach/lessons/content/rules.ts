/** Every general rule that a lesson states. `rules.property.test.ts` checks each rule against exhaustive search. */
export const RULE = {
  size: 'A plan for N buildings always has N − 1 pipes.',
  swap: 'Switching on one more pipe makes exactly one loop, and any pipe on that loop can go off without leaving a building dry.',
  kruskal:
    'Go through the pipes from the cheapest up, and accept each one that joins two districts. The result is a minimum spanning tree.',
  cut: 'Split the vertices in two in any way. A lightest edge across is in some minimum spanning tree.',
  cycle: 'An edge that is heavier than every other edge on some cycle is in no minimum spanning tree.',
  unique: 'If no two weights are equal, there is only one minimum spanning tree.',
  prim: 'Grow one tree, always taking a lightest way out. However the ties fall, the result is a minimum spanning tree.',
  boruvka:
    'If every component breaks ties by one shared order, the edges pointed at close no cycle, and the result is a minimum spanning tree.',
  days: 'The days that a plan takes are the number of new pipes in it.',
  ties: 'Sort by cost, and put old before new among equal costs. Kruskal then finds a cheapest plan with the fewest new pipes.',
  enhancer: 'No plan is cheaper than Kruskal’s tree with the enhancer on its most expensive pipe.',
  oneDay: 'The enhancer never saves more than one day.',
  schedule: 'As long as the enhancer stays on the same pipe, no other swaps give a cheaper plan by the end of any day.',
} as const;

/** From Kruskal's tree to the answer. */
export const CHECKLIST = [
  'Run Kruskal, with old before new in a tie. Count one day for each new pipe in the tree.',
  'Find the tree’s most expensive pipes: one, or several that tie. If all are old, stop.',
  'Take out the ones that are new. The tree falls into districts.',
  'If an old pipe joins two districts and costs at most D, take off one day.',
] as const;
