import { create } from 'zustand';
import { NONE } from '../city/city';
import { sizeClassOf } from '../city/size';
import { type Frame, frameAt } from '../story/frame';
import { stepOfPipe } from '../story/landmarks';
import type { Story } from '../story/story';
import { stepCount } from '../story/timeline';
import { currentDoc, useCity } from './city';
import { useSolution } from './solution';

/** Steps a second at each speed, given the length of the whole run. */
export const SPEEDS = {
  '½×': () => 0.3,
  '1×': () => 0.6,
  '2×': () => 1.2,
  '4×': () => 2.4,
  '16×': () => 9.6,
  'All in 2 min': (steps: number) => steps / 120,
  'All in 30 s': (steps: number) => steps / 30,
} satisfies Record<string, (steps: number) => number>;

export type Speed = keyof typeof SPEEDS;

interface Playback {
  /** The solution's story, or a what-if in its place. */
  readonly story: Story | null;
  readonly step: number;
  /** A pipe that the user asked for and that has no step of its own, or NONE. */
  readonly singled: number;
  readonly playing: boolean;
  readonly speed: Speed;
}

/** Faster play takes several steps at once, as nobody can take in more pictures than this. */
const SHORTEST_TICK_MS = 200;

export const usePlayback = create<Playback>(() => ({
  story: null,
  step: 0,
  singled: NONE,
  playing: false,
  speed: '1×',
}));

export const lastStep = ({ story }: Playback): number => (story ? stepCount(story) - 1 : 0);

const within = (step: number): number => Math.max(0, Math.min(step, lastStep(usePlayback.getState())));

export const seek = (step: number): void => usePlayback.setState({ step: within(step), singled: NONE, playing: false });

/** Goes to where a pipe is examined. One that never is gets the spotlight on the step that passes it over. */
export function seekPipe(story: Story, pipe: number): void {
  const singled = story.turnOf[pipe] < story.trace.examined ? NONE : pipe;
  usePlayback.setState({ step: stepOfPipe(story, pipe), singled, playing: false });
}

export const stepBy = (steps: number): void => seek(usePlayback.getState().step + steps);

export const setSpeed = (speed: Speed): void => usePlayback.setState({ speed });

/** Play takes its first step at once, so that pressing it is seen to work. From the end it starts over. */
export function togglePlay(): void {
  const state = usePlayback.getState();
  if (state.playing || !state.story) return usePlayback.setState({ playing: false });
  const step = state.step === lastStep(state) ? 0 : state.step + 1;
  usePlayback.setState({ step, singled: NONE, playing: step < lastStep(state) });
}

export function tell(story: Story | null, step = 0): void {
  const before = usePlayback.getState();
  const isSmall = (told: Story | null): boolean => !told || sizeClassOf(told.city) === 'small';
  const speed = isSmall(story) === isSmall(before.story) ? before.speed : isSmall(story) ? '1×' : 'All in 30 s';
  usePlayback.setState({
    story,
    speed,
    singled: NONE,
    playing: false,
    step: story ? Math.min(step, stepCount(story) - 1) : 0,
  });
}

/** Tells the story of each new solution, and stops at once when the text changes. */
export function followSolution(): void {
  useCity.subscribe(({ history }, before) => history.present.source !== before.history.present.source && seek(0));
  useSolution.subscribe(({ solution, source }, before) => {
    const kept = source === before.source ? usePlayback.getState().step : 0;
    if (solution !== before.solution) tell(solution?.story ?? null, currentDoc().step ?? kept);
  });
  let clock: ReturnType<typeof setInterval> | undefined;
  usePlayback.subscribe((state, before) => {
    if (state.playing === before.playing && state.speed === before.speed) return;
    clearInterval(clock);
    if (state.playing) clock = startClock(state);
  });
}

function startClock(state: Playback): ReturnType<typeof setInterval> {
  const last = lastStep(state);
  const stepMs = 1000 / SPEEDS[state.speed](last);
  const start = performance.now();
  const tick = (): void => {
    const step = within(state.step + Math.round((performance.now() - start) / stepMs));
    usePlayback.setState({ step, playing: step < last });
  };
  return setInterval(tick, Math.max(SHORTEST_TICK_MS, stepMs));
}

let latest: (Pick<Playback, 'story' | 'step' | 'singled'> & { readonly frame: Frame }) | null = null;

/** The frame at the playhead. Every panel asks for it, so it is worked out once. */
export function frameOf({ story, step, singled }: Playback): Frame | null {
  if (!story) return null;
  if (latest?.story !== story || latest.step !== step || latest.singled !== singled) {
    const frame = frameAt(story, step);
    const picture = singled === NONE ? frame.picture : { ...frame.picture, spotlight: singled };
    latest = { story, step, singled, frame: { ...frame, picture } };
  }
  return latest.frame;
}

/** Whether steps go by too fast for their animations to finish. */
export const isHurried = (state: Playback): boolean => state.playing && SPEEDS[state.speed](lastStep(state)) > 1.2;
