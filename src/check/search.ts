import { decide } from '../solver';
import { stages } from './cities';
import { diagnose, explains } from './diagnose';
import type { WrongMethod } from './mistakes';
import { compareSizes } from './shrink';
import { type ProgramRunner, Tester } from './tester';
import { type Trial, isLarge, isLongChain, needOf, symptomOf } from './trial';

export interface Fault extends Trial {
  /** The known wrong method that the program matches, if it explains this fault. */
  readonly method: WrongMethod | null;
  /** True for a crash that happened only on long chains, which suggests a stack overflow. */
  readonly needsChain: boolean;
}

export interface Findings {
  readonly tried: number;
  readonly faults: readonly Fault[];
  /** A search ends early when it is stopped, or when no run gives an answer. */
  readonly ending: 'finished' | 'stopped' | 'no answer';
}

interface Options extends ProgramRunner {
  /** Called as soon as a fault is found. Later cities may still change its diagnosis, or give a smaller example. */
  readonly onFault?: (fault: Fault) => Promise<void>;
}

const methodFor = ({ city, outcome }: Trial, method: WrongMethod | null): WrongMethod | null =>
  method && outcome.kind === 'answer' && explains(method, { city, got: outcome.got ?? '' }) ? method : null;

/** The faults, smallest city first. All the faults that `method` explains are reported as one. */
function diagnosed(found: Iterable<Fault>, method: WrongMethod | null): Fault[] {
  const faults = [...found]
    .sort((a, b) => compareSizes(a.city, b.city))
    .map((fault) => ({ ...fault, method: methodFor(fault, method) }));
  return faults.filter((fault) => !fault.method || fault === faults.find((other) => other.method));
}

/** Whether a failure might shrink to a fault other than the known ones. */
function mayBeNew(trial: Trial, known: readonly Fault[], method: WrongMethod | null): boolean {
  if (!known.some((fault) => symptomOf(fault) === symptomOf(trial))) return true;
  if (trial.outcome.kind !== 'answer') return false;
  return !isLarge(trial.city) || (method !== null && !methodFor(trial, method));
}

/** Tries a program on every stage of cities, and gives each distinct fault once, shrunk. */
export async function search({ onFault, ...runner }: Options, plan = stages()): Promise<Findings> {
  const tester = new Tester(runner);
  const found = new Map<string, Fault>();
  const shrunkKinds = new Set<string>();

  async function note(fault: Fault, method: WrongMethod | null): Promise<void> {
    const key = `${symptomOf(fault)} ${needOf(fault)}`;
    const rival = found.get(key);
    const countBefore = diagnosed(found.values(), method).length;
    if (!rival || compareSizes(fault.city, rival.city) < 0) found.set(key, fault);
    if (diagnosed(found.values(), method).length > countBefore) await onFault?.(fault);
  }

  for (const stage of plan) {
    const failures = await tester.failuresIn(stage);
    const method = diagnose(tester.observations);
    // A program that never answers has one fault, however many cities show it.
    for (const trial of tester.answered > 0 ? failures : failures.slice(0, 1)) {
      const kind = [symptomOf(trial), needOf(trial), decide(trial.city).enhancement.rescue !== null].join();
      if (!mayBeNew(trial, [...found.values()], method) || shrunkKinds.has(kind)) continue;
      shrunkKinds.add(kind);
      const alike = failures.filter((other) => symptomOf(other) === symptomOf(trial));
      const needsChain = trial.outcome.kind === 'crash' && alike.every(({ city }) => isLongChain(city));
      const smallest = await tester.shrunk(trial);
      if (smallest) await note({ ...smallest, method: null, needsChain }, method);
    }
    if (tester.isStopped || tester.answered === 0) break;
  }

  const faults = diagnosed(found.values(), diagnose(tester.observations));
  const ending = tester.answered > 0 ? 'finished' : 'no answer';
  return { tried: tester.tried, faults, ending: tester.isStopped ? 'stopped' : ending };
}
