import { askedStep, playRate, playTo } from '../playback';
import type { State } from '../state';

/** Faster play takes several steps at once, as nobody can take in more pictures than this. */
const SHORTEST_TICK_MS = 200;
/**
 * On a slow machine it takes more at once still, to leave the page time for the user: a tick lasts this many times as
 * long as the last picture took to work out. With fewer than two pictures a second, though, play no longer looks like play.
 */
const REST = 16;
const LONGEST_TICK_MS = 500;
/** A tick that is later than this follows a sleep, and the time slept does not count. */
const SLEEP_MS = 700;

let rate = 0;
let cost = 0;
let clock: ReturnType<typeof setTimeout> | undefined;

/** Runs the clock for as long as the timeline plays. */
export function keepTime(state: State): void {
  if (rate === playRate(state)) return;
  rate = playRate(state);
  clearTimeout(clock);
  if (rate > 0) tickAfter(askedStep(state), performance.now());
}

function tickAfter(step: number, last: number): void {
  const stepMs = 1000 / rate;
  const tickMs =
    stepMs >= SHORTEST_TICK_MS ? stepMs : Math.max(SHORTEST_TICK_MS, Math.min(LONGEST_TICK_MS, REST * cost));
  const own = (clock = setTimeout(
    () => {
      const time = performance.now();
      const reached = step + (time - last > tickMs + SLEEP_MS ? tickMs : time - last) / stepMs;
      playTo(Math.round(reached));
      // By then the screen has been brought up to date.
      queueMicrotask(() => {
        cost = performance.now() - time;
        if (rate > 0 && clock === own) tickAfter(reached, time);
      });
    },
    last + tickMs - performance.now(),
  ));
}
