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

/** What the user is doing. Where a mode says nothing, the timeline is shown as it is. */
export interface Mode {
  /** Of its button in the header, if it has one. */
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
  /** Whether it has nothing to say about a plain graph. */
  readonly isContestOnly?: true;
  /** Whether all that it shows gives the answer away. */
  readonly tellsAnswer?: true;
  /** Whether it shows other numbers of days beside the answer. */
  readonly rivalsAnswer?: true;
  /** Whether the timeline can be stepped through under its picture. */
  readonly keepsPlayer?: (context: Context, frame: Frame) => boolean;
  /** What it needs from a worker. */
  readonly jobs?: (context: Context) => Job[];
  readonly timeline?: (context: Context) => Timeline | null;
  /** Its step, until the user goes to another. */
  readonly start?: (context: Context) => number;
  readonly picture?: (context: Context, frame: Frame) => Picture | null;
  /** Acts out what the user has just done, between two of its pictures. With no beats, one fades into the other. */
  readonly beats?: (context: Context, earlier: Context, before: Picture, after: Picture) => Beat[];
  /** What a press on the map means: drawing, or choosing a pipe or a building. */
  readonly press?: 'draw' | ((context: Context, frame: Frame) => Presses | null);
  /** Whether the user has yet to work the answer out, or to get to it. */
  readonly hidesAnswer?: (context: Context, frame: Frame) => boolean;
  /** What its link holds beside the city; null if the link does not open on this step. */
  readonly link?: (context: Context) => Partial<Shared<never>> | null;
}

export type Presses = Partial<Record<MapItem['kind'], (index: number) => void>>;

/** All that a mode and its panel go by. It does not change from step to step. */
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

/** Null with no run on the screen. A lesson's words and a replay's pictures are about their own city, so they wait for that. */
export function contextOf(state: State): Context | null {
  const { opened, choices, progress } = state.place;
  const { age, solution } = shownOf(state);
  const run = hasOwnCity(opened) && age !== 'current' ? null : solution?.run;
  return contextFor(run ?? null, opened, choices, progress, state.replies);
}
