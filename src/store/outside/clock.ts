import { askedStep, playRate, playTo } from '../playback';
import type { State } from '../state';

/** Faster play takes several steps at once, as nobody can take in more pictures than this. */
const SHORTEST_TICK_MS = 200;
/** A tick that is later than this follows a sleep, and the time slept does not count. */
const SLEEP_MS = 700;

let rate = 0;
let clock: ReturnType<typeof setInterval> | undefined;

/** Runs the clock for as long as the timeline plays. */
export function keepTime(state: State): void {
  if (rate === playRate(state)) return;
  rate = playRate(state);
  clearInterval(clock);
  if (rate === 0) return;
  const tickMs = Math.max(SHORTEST_TICK_MS, 1000 / rate);
  let [step, last] = [askedStep(state), performance.now()];
  clock = setInterval(() => {
    const elapsed = performance.now() - last;
    last += elapsed;
    step += (rate * (elapsed > tickMs + SLEEP_MS ? tickMs : elapsed)) / 1000;
    playTo(Math.round(step));
  }, tickMs);
}
