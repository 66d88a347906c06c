import type { City } from '../city/city';
import { SMALL } from '../city/size';
import { decide } from '../solver';
import { type Stage, stages } from './cities';
import { type Observation, diagnose, explains } from './diagnose';
import type { WrongMethod } from './mistakes';
import { compareSizes, shrink } from './shrink';

/** What a program did with one city. */
export type Outcome =
  | { readonly kind: 'answer'; readonly got: string | null }
  /** `cause` is the same for the same crash on any city. */
  | { readonly kind: 'crash'; readonly got: string | null; readonly cause: string; readonly stderr: string }
  | { readonly kind: 'timeout'; readonly got: null };

export interface Subject {
  /** With `isHurried`, it may give up long before the time limit. */
  readonly run: (city: City, isHurried: boolean) => Promise<Outcome>;
  /** How many runs may go on at once. */
  readonly lanes: number;
  readonly report: (doing: string, tried: number) => void;
}

export interface Trial {
  readonly city: City;
  readonly expected: number;
  readonly outcome: Outcome;
}

export interface Fault extends Trial {
  /** The known wrong method that the program matches, if it explains this fault. */
  readonly method: WrongMethod | null;
}

export interface Findings {
  readonly tried: number;
  readonly faults: readonly Fault[];
  /** Whether it stopped early, because no run gave an answer. */
  readonly isCutShort: boolean;
}

/** A method is named from the cities up to this size. */
const FEW_BUILDINGS = 9;
/** Per fault. A slow program is shrunk less. */
const EFFORT = { runs: 300, ms: 15_000 };
/** A run that hangs costs the time limit, so a stage ends at this many. */
const MOST_TIMEOUTS = 4;

/** How a trial fails, the same for any city that fails in the same way; null if it does not. */
function wayOf({ city, expected, outcome }: Trial): string | null {
  if (outcome.kind === 'answer' && outcome.got === String(expected)) return null;
  const how =
    outcome.kind === 'answer'
      ? Math.sign(Number(outcome.got ?? NaN) - expected)
      : outcome.kind === 'crash'
        ? outcome.cause
        : '';
  return `${outcome.kind} ${how} ${city.buildings === 1}`;
}

/** What a shrunk city still needs in order to fail. Two faults that need different things are two. */
function needOf({ city, outcome }: Trial): string {
  if (city.buildings > FEW_BUILDINGS) return 'size';
  if (city.cost.some((cost) => cost > 1000)) return 'digits';
  return outcome.kind === 'answer' && city.strength > 0 ? 'enhancer' : '';
}

/** Tries a program on every stage of cities, and gives each distinct fault once, shrunk. */
export async function search({ run, lanes, report }: Subject, plan = stages()): Promise<Findings> {
  const observations: Observation[] = [];
  const found = new Map<string, Trial>();
  let [tried, answered, hasHung] = [0, 0, false];

  async function attempt(
    city: City,
    doing: string,
    isHurried = hasHung && city.buildings <= SMALL.buildings,
  ): Promise<Trial> {
    report(doing, tried);
    const outcome = await run(city, isHurried);
    tried++;
    hasHung ||= outcome.kind === 'timeout' && city.buildings <= SMALL.buildings;
    answered += Number(outcome.kind === 'answer');
    if (outcome.kind === 'answer' && city.buildings <= FEW_BUILDINGS)
      observations.push({ city, got: outcome.got ?? '' });
    return { city, expected: decide(city).answer.days, outcome };
  }

  async function failuresIn({ name, cities }: Stage): Promise<Trial[]> {
    const [waiting, failures] = [cities(), [] as Trial[]];
    const mostTimeouts = waiting[0].buildings > SMALL.buildings ? 1 : MOST_TIMEOUTS;
    const isWorthGoingOn = (): boolean =>
      failures.filter(({ outcome }) => outcome.kind === 'timeout').length < mostTimeouts;
    async function lane(): Promise<void> {
      for (let city; isWorthGoingOn() && (city = waiting.shift());) {
        const trial = await attempt(city, `Trying ${name}`);
        if (wayOf(trial)) failures.push(trial);
      }
    }
    await Promise.all(Array.from({ length: lanes }, lane));
    return failures.sort((a, b) => compareSizes(a.city, b.city));
  }

  async function shrunk(trial: Trial): Promise<Trial> {
    const isTimeout = trial.outcome.kind === 'timeout';
    // In a large city, the size is the reason.
    if (isTimeout && trial.city.buildings > SMALL.buildings) return trial;
    const [lastRun, deadline] = [tried + EFFORT.runs, Date.now() + EFFORT.ms];
    let smallest = trial;
    const fails = async (city: City): Promise<boolean> => {
      const next = await attempt(city, 'Shrinking a city that fails');
      if (wayOf(next) === wayOf(trial)) smallest = next;
      return smallest === next;
    };
    await shrink(trial.city, fails, () => tried < lastRun && Date.now() < deadline);
    // A hurried timeout counts only if the whole limit passes too.
    return isTimeout ? attempt(smallest.city, 'Waiting for the time limit', false) : smallest;
  }

  const methodFor = ({ city, outcome }: Trial, method: WrongMethod | null): WrongMethod | null =>
    method && outcome.kind === 'answer' && explains(method, { city, got: outcome.got ?? '' }) ? method : null;

  const seen = new Set<string>();
  for (const stage of plan) {
    const failures = await failuresIn(stage);
    const method = diagnose(observations);
    for (const trial of failures) {
      const { city, outcome } = trial;
      const isKnown = [...found.values()].some((other) => wayOf(other) === wayOf(trial));
      const isLarge = city.buildings > SMALL.buildings;
      if (isKnown && (outcome.kind !== 'answer' || (isLarge && (!method || methodFor(trial, method))))) continue;
      const sort = [wayOf(trial), needOf(trial), decide(city).enhancement.rescue !== null].join();
      if (seen.has(sort)) continue;
      seen.add(sort);
      const fault = await shrunk(trial);
      const key = `${wayOf(fault)} ${needOf(fault)}`;
      const rival = found.get(key);
      if (wayOf(fault) && (!rival || compareSizes(fault.city, rival.city) < 0)) found.set(key, fault);
    }
    if (answered === 0) break;
  }

  const method = diagnose(observations);
  const faults = [...found.values()]
    .sort((a, b) => compareSizes(a.city, b.city))
    .map((fault) => ({ ...fault, method: methodFor(fault, method) }));
  // One wrong method is one fault, whichever way its answers err.
  const isRepeat = (fault: Fault): boolean => fault.method !== null && faults.find((other) => other.method) !== fault;
  return { tried, faults: faults.filter((fault) => !isRepeat(fault)), isCutShort: answered === 0 };
}
