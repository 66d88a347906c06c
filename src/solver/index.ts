export { type Answer, type Decision, decide, decideFrom, inFinalPlan } from './answer';
export { COUNT_LIMIT, countTrees } from './count';
export { type Rescue, rescueTurn, withEnhancer } from './enhancer';
export { type Trace, Verdict, dearestPipe, inTree, kruskal } from './kruskal';
export { jsonReport } from './report';
export { type Schedule, schedule } from './schedule';
export { Membership, PLAIN_TIE_RULES, TIE_RULES, type TieRule, memberships, rulesFor, tieOrder } from './ties';
export { type EnhancerTrial, ifEnhanced } from './trial';
