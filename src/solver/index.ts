export { type Answer, type Decision, decide, decideFrom, inFinalPlan } from './answer';
export { type Round, type Rounds, boruvka } from './boruvka';
export { COUNT_LIMIT, countTrees } from './count';
export { type Rescue, rescueTurn, withEnhancer } from './enhancer';
export { type Trace, Verdict, costliestPipe, inTree, kruskal } from './kruskal';
export {
  ALGORITHMS,
  ALGORITHM_IDS,
  type Algorithm,
  DEFAULT_METHOD,
  type Method,
  type Setting,
  hasStart,
  isAlgorithm,
  takenBy,
} from './method';
export { type Growth, type Sorted, prim } from './prim';
export { jsonReport } from './report';
export { type Schedule, schedule } from './schedule';
export { stableSort } from './sort';
export { Membership, PLAIN_TIE_RULES, TIE_RULES, type TieRule, memberships, rulesFor, tieOrder } from './ties';
export { type EnhancerTrial, ifEnhanced } from './trial';
export { nthTree } from './nthTree';
