import { askedStep, playRate, playTo } from '../playback';
import type { State } from '../state';

/** Faster play takes several steps at once, as nobody can take in more pictures than this. */
const SHORTEST_TICK_MS = 200;

let rate = 0;
let clock: ReturnType<typeof setInterval> | undefined;

/** Runs the clock for as long as the timeline plays. */
export function keepTime(state: State): void {
  if (rate === playRate(state)) return;
  rate = playRate(state);
  clearInterval(clock);
  if (rate === 0) return;
  const [first, start, stepMs] = [askedStep(state), performance.now(), 1000 / rate];
  clock = setInterval(
    () => playTo(first + Math.round((performance.now() - start) / stepMs)),
    Math.max(SHORTEST_TICK_MS, stepMs),
  );
}
