import type { Shared } from '../../link/format';
import type { Frame, Timeline } from '../../story/chapter';
import type { Beat } from '../../story/motion/beat';
import type { MapItem, Picture } from '../../story/picture';
import type { Run } from '../../story/run';
import { type Story, isStory } from '../../story/story';
import type { Job, Reply } from '../jobs';
import { memo } from '../memo';
import { shownOf } from '../result';
import { type Place, type State, hasOwnCity } from '../state';
import type { Choices, Progress } from './progress';

/** One way of using the app. Where a mode leaves a field out, the timeline is shown unchanged. */
export interface Mode {
  /** The label of the mode's button, if it has one. */
  readonly name?: string;
  /** What a lab lets the user find out. A mode that has one is listed under Labs. */
  readonly labQuestion?: string;
  /** The side panel's tabs on a narrow screen. */
  readonly tabs: readonly (readonly [id: 'side' | 'list', label: string])[];
  /** Whether it is the mode that closing any other returns to. */
  readonly isHome?: true;
  /** Whether it is where exercises are done, so that a homework link shows it alone. */
  readonly hasExercises?: true;
  /** Whether it brings a city of its own, which is not for editing. */
  readonly isReadOnly?: true;
  /** Whether the mode is unavailable for a plain graph. */
  readonly isContestOnly?: true;
  /** Whether the whole panel is a spoiler, and so is covered while answers are hidden. */
  readonly tellsAnswer?: true;
  /** Whether the mode shows other day counts, which the headline must be told apart from. */
  readonly rivalsAnswer?: true;
  /** Whether the player stays usable while the mode shows its own picture. */
  readonly keepsPlayer?: (context: Context, frame: Frame) => boolean;
  /** What it needs from a worker. */
  readonly jobs?: (context: Context) => Job[];
  readonly timeline?: (context: Context) => Timeline | null;
  /** The step that the mode shows until the user goes to another. */
  readonly start?: (context: Context) => number;
  readonly picture?: (context: Context, frame: Frame) => Picture | null;
  /** Acts out what the user has just done, between two of its pictures. With no beats, one fades into the other. */
  readonly beats?: (context: Context, earlier: Context, before: Picture, after: Picture) => Beat[];
  /** What a press on the map means: drawing, or choosing a pipe or a building. */
  readonly press?: 'draw' | ((context: Context, frame: Frame) => Presses | null);
  /** Whether the headline hides the answer, because the user has yet to work it out. */
  readonly hidesAnswer?: (context: Context, frame: Frame) => boolean;
  /** What the mode adds to a shared link; null if a link cannot reopen the mode. */
  readonly link?: (context: Context) => Partial<Shared<never>> | null;
}

export type Presses = Partial<Record<MapItem['kind'], (index: number) => void>>;

/** The state that a mode and its panel read. It stays the same object from step to step. */
export interface Context {
  readonly run: Run;
  /** The same run, if it is a contest city's. */
  readonly story: Story | null;
  readonly opened: Place['opened'];
  readonly choices: Choices;
  readonly progress: Progress;
  readonly replies: readonly Reply[];
}

const contextFor = memo(
  (
    run: Run | null,
    opened: Place['opened'],
    choices: Choices,
    progress: Progress,
    replies: readonly Reply[],
  ): Context | null => run && { run, story: isStory(run) ? run : null, opened, choices, progress, replies },
);

/**
 * Null until a city is solved. A lesson or a replay is written for one city, so it never gets the previous city's run.
 */
export function contextOf(state: State): Context | null {
  const { opened, choices, progress } = state.place;
  const { age, solution } = shownOf(state);
  const run = hasOwnCity(opened) && age !== 'current' ? null : solution?.run;
  return contextFor(run ?? null, opened, choices, progress, state.replies);
}
