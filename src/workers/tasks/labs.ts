import { type City, indices, pipeCount } from '../../city/city';
import type { Positions } from '../../city/positions';
import { writeCity } from '../../city/write';
import {
  type Answer,
  TIE_RULES,
  type TieRule,
  type EnhancerTrial,
  ifEnhanced,
  inTree,
  kruskal,
  memberships,
  tieOrder,
} from '../../solver';
import { type Run, runOf } from '../../story/run';
import { type Attempt, type AttemptVerdict, type Hint, hintFor, judgeAttempt } from '../../teach/planner';
import { type PredictionVerdict, judgePrediction, predictedRun } from '../../teach/predict';
import { puzzleCity } from '../../teach/puzzle';

export interface RuleResult {
  readonly rule: TieRule;
  readonly verdict: Uint8Array;
  readonly treeCost: number;
  readonly newPipes: number;
  /** The pipes in this rule's tree that old first leaves out, and the other way round. */
  readonly gained: Int32Array;
  readonly lost: Int32Array;
}

export interface TieComparison {
  readonly rules: readonly RuleResult[];
  readonly membership: Uint8Array;
}

export function compareTies({ city, seed }: { city: City; seed: number }): TieComparison {
  const truth = kruskal(city);
  const pipes = indices(pipeCount(city));
  const rules = TIE_RULES.map((rule) => {
    const trace = kruskal(city, tieOrder(city, rule, seed));
    const gained = pipes.filter((pipe) => inTree(trace, pipe) && !inTree(truth, pipe));
    const lost = pipes.filter((pipe) => !inTree(trace, pipe) && inTree(truth, pipe));
    return { rule, verdict: trace.verdict, treeCost: trace.treeCost, newPipes: trace.newPipes, gained, lost };
  });
  return { rules, membership: memberships(city, truth) };
}

export const replayRule = ({ city, rule, seed }: { city: City; rule: TieRule; seed: number }): Run =>
  runOf(city, kruskal(city, tieOrder(city, rule, seed)));

export const tryEnhancer = ({ city, pipe }: { city: City; pipe: number }): EnhancerTrial => ifEnhanced(city, pipe);

export interface Guess {
  readonly city: City;
  readonly examined: readonly number[];
  readonly pipe: number;
  readonly accept: boolean;
}

export interface GradedGuess {
  readonly judgement: PredictionVerdict;
  /** The run with the guessed pipe taken next, if the guess is right. */
  readonly replay: Run;
}

export function gradeGuess({ city, examined, pipe, accept }: Guess): GradedGuess {
  const judgement = judgePrediction(city, examined, pipe, accept);
  const taken = judgement.kind === 'right' ? [...examined, pipe] : examined;
  return { judgement, replay: runOf(city, predictedRun(city, taken)) };
}

interface Planning {
  readonly city: City;
  readonly answer: Answer;
  readonly attempt: Attempt;
}

export const gradePlan = ({ city, answer, attempt }: Planning): AttemptVerdict => judgeAttempt(city, answer, attempt);

export const hint = ({ city, attempt }: Planning): Hint => hintFor(city, attempt);

export function puzzle(seed: number): { text: string; positions: Positions } {
  const { city, positions } = puzzleCity(seed);
  return { text: writeCity(city), positions };
}
