export { type Answer, type Decision, decide, decideFrom, inFinalPlan } from './answer';
export { type Rescue, rescueTurn, withEnhancer } from './enhancer';
export { type Trace, Verdict, dearestPipe, inTree, kruskal } from './kruskal';
export { jsonReport } from './report';
export { type Schedule, schedule } from './schedule';
export { Membership, TIE_RULES, type TieRule, memberships, tieOrder } from './ties';
export { type EnhancerTrial, ifEnhanced } from './trial';
