import { type City, type Graph, indices, pipeCount } from '../../city/city';
import { type EnhancerTrial, type TieRule, ifEnhanced, inTree, kruskal, rulesFor, tieOrder } from '../../solver';
import { type Run, runOf } from '../../story/run';

export interface RuleResult {
  readonly rule: TieRule;
  readonly verdict: Uint8Array;
  readonly treeCost: number;
  readonly newPipes: number;
  /** `gained` pipes are in this rule's tree but not in the old-first tree, and `lost` pipes are the reverse. */
  readonly gained: Int32Array;
  readonly lost: Int32Array;
}

export function compareTies({ city, seed }: { city: Graph; seed: number }): RuleResult[] {
  const truth = kruskal(city);
  const pipes = indices(pipeCount(city));
  return rulesFor(city).map((rule) => {
    const trace = kruskal(city, tieOrder(city, rule, seed));
    const gained = pipes.filter((pipe) => inTree(trace, pipe) && !inTree(truth, pipe));
    const lost = pipes.filter((pipe) => !inTree(trace, pipe) && inTree(truth, pipe));
    return { rule, verdict: trace.verdict, treeCost: trace.treeCost, newPipes: trace.newPipes, gained, lost };
  });
}

export const replayRule = ({ city, rule, seed }: { city: Graph; rule: TieRule; seed: number }): Run =>
  runOf(city, kruskal(city, tieOrder(city, rule, seed)));

export const tryEnhancer = ({ city, pipe }: { city: City; pipe: number }): EnhancerTrial => ifEnhanced(city, pipe);
