import type { City } from '../city/city';
import { decide } from '../solver';
import type { Stage } from './cities';
import type { Observation } from './diagnose';
import { compareSizes, shrink } from './shrink';
import { FEW_BUILDINGS, type Outcome, type Trial, isLarge, isTimeout, symptomOf } from './trial';

/** Runs the program under test. */
export interface ProgramRunner {
  /** With `isHurried`, the run may be timed out long before the time limit. */
  readonly run: (city: City, isHurried: boolean) => Promise<Outcome>;
  /** How many runs may go on at once. */
  readonly lanes: number;
  readonly report: (doing: string, tried: number) => void;
  /** Ends the testing early. A run that is under way then counts for nothing. */
  readonly signal?: AbortSignal;
}

/** The budget for shrinking one fault. The time cap means that a slow program is shrunk less. */
const EFFORT = { runs: 300, ms: 15_000 };
/** Timeouts are slow, so a stage of small cities ends after this many. A stage of large cities ends after one. */
const MOST_TIMEOUTS = 4;

/** Runs a program on cities, and keeps count of what it did. */
export class Tester {
  tried = 0;
  answered = 0;
  readonly observations: Observation[] = [];
  /** Set once the program has timed out while running alone. Later timeouts then need no confirmation. */
  private hasHung = false;
  private lanes: number;
  private readonly runner: ProgramRunner;

  constructor(runner: ProgramRunner) {
    this.runner = runner;
    this.lanes = runner.lanes;
  }

  get isStopped(): boolean {
    return this.runner.signal?.aborted === true;
  }

  private async attempt(city: City, doing: string, mayHurry = true): Promise<Trial | null> {
    if (this.isStopped) return null;
    this.runner.report(doing, this.tried);
    const outcome = await this.runner.run(city, mayHurry && this.hasHung && !isLarge(city));
    if (this.isStopped) return null;
    this.tried++;
    if (outcome.kind === 'answer') {
      this.answered++;
      if (city.buildings <= FEW_BUILDINGS) this.observations.push({ city, got: outcome.got ?? '' });
    }
    return { city, expected: decide(city).answer.days, outcome };
  }

  /** Runs that share the machine slow each other down, so a timeout counts only if it happens alone, at the whole limit. */
  private async attemptAlone(city: City): Promise<Trial | null> {
    const trial = await this.attempt(city, 'Timing it with nothing else running', false);
    if (trial && isTimeout(trial)) this.hasHung = true;
    else this.lanes = 1;
    return trial;
  }

  /** Runs cities from the queue in parallel, until one run times out. */
  private async attemptTogether(queue: City[], doing: string): Promise<Trial[]> {
    const trials: Trial[] = [];
    const lane = async (): Promise<void> => {
      while (queue.length > 0 && !trials.some(isTimeout)) {
        const trial = await this.attempt(queue.splice(0, 1)[0], doing);
        if (!trial) return;
        trials.push(trial);
      }
    };
    await Promise.all(Array.from({ length: this.lanes }, lane));
    return trials;
  }

  /** The trials of a stage that fail, from the smallest city. */
  async failuresIn({ name, cities }: Stage): Promise<Trial[]> {
    const queue = cities();
    const mostTimeouts = isLarge(queue[0]) ? 1 : MOST_TIMEOUTS;
    const failures: Trial[] = [];
    while (queue.length > 0 && !this.isStopped && failures.filter(isTimeout).length < mostTimeouts) {
      for (const first of await this.attemptTogether(queue, `Trying ${name}`)) {
        const trial = isTimeout(first) && !this.hasHung ? await this.attemptAlone(first.city) : first;
        if (trial && symptomOf(trial)) failures.push(trial);
      }
    }
    return failures.sort((a, b) => compareSizes(a.city, b.city));
  }

  /** The same failure on the smallest city that can be found. Null for a timeout that does not happen again. */
  async shrunk(trial: Trial): Promise<Trial | null> {
    // A timeout on a large city is caused by its size, so shrinking cannot help.
    if (isTimeout(trial) && isLarge(trial.city)) return trial;
    const lastRun = this.tried + EFFORT.runs;
    const deadline = Date.now() + EFFORT.ms;
    let smallest = trial;
    const fails = async (city: City): Promise<boolean> => {
      const next = await this.attempt(city, 'Shrinking a city that fails');
      if (next && symptomOf(next) === symptomOf(trial)) smallest = next;
      return smallest === next;
    };
    await shrink(trial.city, fails, () => !this.isStopped && this.tried < lastRun && Date.now() < deadline);
    if (!isTimeout(trial)) return smallest;
    // Shrinking used a short time limit, so confirm the result with the full limit.
    const confirmed = await this.attemptAlone(smallest.city);
    return confirmed && !isTimeout(confirmed) ? null : (confirmed ?? trial);
  }
}
