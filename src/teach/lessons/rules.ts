/** Every general rule that a lesson states. `rules.property.test.ts` holds each, as worded, to exhaustive search. */
export const RULE = {
  size: 'A plan for N buildings always has N − 1 pipes.',
  swap: 'Switching on one more pipe makes exactly one loop, and any pipe on that loop can go off without leaving a building dry.',
  kruskal:
    'Go through the pipes from the cheapest up, and accept each one that joins two districts. The result is a minimum spanning tree.',
  cut: 'Split the vertices in two in any way. A lightest edge across is in some minimum spanning tree.',
  cycle: 'An edge that is heavier than every other edge on some cycle is in no minimum spanning tree.',
  unique: 'If no two weights are equal, there is only one minimum spanning tree.',
  prim: 'Grow one tree, always by a lightest edge that leaves it. However the ties fall, the result is a minimum spanning tree.',
  boruvka:
    'If every component breaks ties by one shared order, the edges pointed at close no cycle, and the result is a minimum spanning tree.',
  days: 'The days that a plan takes are the number of new pipes in it.',
  ties: 'Sort by cost, and put old before new among equal costs. Kruskal then finds a cheapest plan with the fewest new pipes.',
  enhancer: 'No plan is cheaper than Kruskal’s tree with the enhancer on its dearest pipe.',
  oneDay: 'The enhancer never saves more than one day.',
  schedule: 'After each day, the plan is the cheapest that so many days could reach.',
} as const;

/** From Kruskal's tree to the answer. */
export const CHECKLIST = [
  'Run Kruskal, with old before new among equal costs; other ties may go either way. Count the new pipes in the tree. That is the answer, unless there is a rescue.',
  'Find the highest cost in the tree. If no tree pipe of that cost is new, there is no rescue.',
  'Otherwise take every new pipe of that cost out of the tree. What is left falls into districts.',
  'Look for an old pipe that costs at most D and joins two of those districts. If there is one, take off one day. If not, there is no rescue.',
] as const;
