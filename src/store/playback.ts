import { NONE } from '../city/city';
import { sizeClassOf } from '../city/size';
import type { Frame, PipeEntry, Target, Timeline } from '../story/chapter';
import type { Pace } from '../story/motion/pace';
import { isMoving, playheadInto } from '../story/motion/playhead';
import { type MapItem, type Picture, planPicture } from '../story/picture';
import { askingFrame, frameAt, questionAfter, stepCount } from '../story/timeline';
import type { Solution } from '../workers/tasks/solve';
import { answerPress } from './classAnswers';
import { memo, perObject } from './memo';
import { methodTimeline } from './method';
import { type Context, type Mode, contextOf, modeOf } from './modes';
import type { Presses } from './modes/mode';
import { changePlace, setProgress } from './place';
import { usePlayhead } from './playhead';
import { prefersStillness } from './preferences';
import { shownOf } from './result';
import { SPEEDS, type Speed } from './speeds';
import { type Place, type State, now } from './state';
import { setView, useView } from './view';

/** A step number past the end of any timeline. Unlike Infinity, it can be written in a link. */
export const LAST = Number.MAX_SAFE_INTEGER;

const hidingTimeline = perObject((timeline: Timeline): Timeline => ({ ...timeline, isHiding: true }));

export function timelineOf(state: State): Timeline | null {
  const context = contextOf(state);
  const timeline = context && (modeOf(state).timeline?.(context) ?? methodTimeline(context));
  return timeline && state.place.choices.isHiding ? hidingTimeline(timeline) : timeline;
}

export function lastStepOf(state: State): number {
  const timeline = timelineOf(state);
  return timeline ? stepCount(timeline) - 1 : 0;
}

/**
 * The current step. It is not clamped while a text is being solved, since the new timeline may be longer than the old.
 */
export function askedStep(state: State): number {
  const context = contextOf(state);
  const step = state.place.step ?? (context && modeOf(state).start?.(context)) ?? 0;
  return shownOf(state).age === 'waiting' ? step : Math.min(step, lastStepOf(state));
}

const frameFor = memo(
  (timeline: Timeline | null, step: number, pipe: number, isAsking: boolean, reply: Place['reply']) =>
    timeline && (isAsking ? askingFrame(frameAt(timeline, step), reply?.words) : frameAt(timeline, step, pipe)),
);

export function frameOf(state: State): Frame | null {
  const { highlight, isAsking, reply, choices } = state.place;
  const pipe = highlight?.kind === 'pipe' ? highlight.index : NONE;
  return frameFor(timelineOf(state), askedStep(state), pipe, isAsking && choices.isHiding, reply);
}

export const highlightedBuilding = ({ place: { highlight } }: State): number =>
  highlight?.kind === 'building' ? highlight.index : NONE;

const modePicture = memo(
  (mode: Mode, context: Context | null, frame: Frame | null) =>
    (context && frame && mode.picture?.(context, frame)) ?? null,
);

const draftPicture = perObject(({ city, gaps }: Solution) => planPicture(city, gaps ?? undefined));

/** Whether the mode's panel is covered until the user asks for the answer. */
export const isPanelCovered = (state: State): boolean => modeOf(state).tellsAnswer === true && isAnswerHidden(state);

/** What the map shows: the mode's own picture, else the current step, else the half-drawn city. */
export function pictureOf(state: State): Picture | null {
  const frame = frameOf(state);
  const { solution } = shownOf(state);
  return (
    modePicture(modeOf(state), isPanelCovered(state) ? null : contextOf(state), frame) ??
    frame?.picture ??
    (solution && draftPicture(solution))
  );
}

/** Whether the player can be used. It cannot while a lab shows its own picture in place of the timeline. */
export function canStep(state: State): boolean {
  const frame = frameOf(state);
  if (!frame) return shownOf(state).age === 'waiting';
  const context = contextOf(state);
  return (context && modeOf(state).keepsPlayer?.(context, frame)) || pictureOf(state) === frame.picture;
}

/** What choosing a pipe or a building on the map does, if it does anything. */
export function pressesOf(state: State): Presses {
  const { press } = modeOf(state);
  const context = contextOf(state);
  const frame = frameOf(state);
  if (!context || !frame || press === 'draw' || isPanelCovered(state)) return {};
  const isAsked = state.place.isAsking && pictureOf(state) === frame.picture;
  return { ...press?.(context, frame), ...(isAsked && answerPress(context, frame)) };
}

export function chooseItem({ kind, index }: MapItem): void {
  // Ignore presses while the previous city is still shown, since its pipes have other numbers.
  if (shownOf(now()).age === 'current') pressesOf(now())[kind]?.(index);
}

export const choosePipe = (index: number): void => chooseItem({ kind: 'pipe', index });

/** A pipe's row in a list answers the question that is up, and otherwise leads to that pipe's step. */
export function pressRow({ pipe, target }: PipeEntry): void {
  if (now().place.isAsking && pressesOf(now()).pipe) choosePipe(pipe);
  else goTo(target);
}

export function isAnswerHidden(state: State): boolean {
  const { hidesAnswer } = modeOf(state);
  const context = contextOf(state);
  const frame = frameOf(state);
  if (hidesAnswer) return !context || !frame || hidesAnswer(context, frame);
  return state.place.choices.isHiding && !state.place.progress.isRevealed && !frame?.steps.isAnswer;
}

export function toggleHiding(): void {
  const { choices, progress } = now().place;
  changePlace({
    choices: { ...choices, isHiding: !choices.isHiding },
    progress: { ...progress, isRevealed: false, ties: { ...progress.ties, shownRules: [] } },
    isAsking: false,
  });
}

export const reveal = (): void => setProgress({ isRevealed: true });

/** Whether a question comes between a step and the next. */
function asksAfter(step: number): boolean {
  const timeline = now().place.choices.isHiding && step >= 0 ? timelineOf(now()) : null;
  return timeline !== null && questionAfter(frameAt(timeline, step)) !== null;
}

/** Drawing is done on today's plan, so stepping on ends it. */
function stepTo(step: number, more: Partial<Place>): void {
  const endsDrawing = step > 0 && modeOf(now()).press === 'draw';
  changePlace({
    step: Math.max(0, Math.min(step, LAST)),
    isAsking: false,
    reply: null,
    highlight: null,
    playing: false,
    ...more,
    ...(endsDrawing && { mode: 'watch', selection: null }),
  });
}

/** While answers are hidden, a decision is reached by way of its question. */
export function goTo({ step, highlight }: Target): void {
  if (asksAfter(step - 1)) stepTo(step - 1, { isAsking: true });
  else stepTo(step, { highlight: (shownOf(now()).age !== 'waiting' && highlight) || null });
}

/** Goes to the step that first connects a building, unless the step on screen is waiting for a building. */
export function goToBuilding(building: number): void {
  if (pressesOf(now()).building) return chooseItem({ kind: 'building', index: building });
  const timeline = canStep(now()) ? timelineOf(now()) : null;
  const finder = timeline?.chapters.flatMap(({ finders }) => finders).find(({ of }) => of === 'building');
  if (timeline && finder && building < finder.count) goTo(finder.find(timeline, building));
}

export const seek = (step: number): void => stepTo(step, {});

export function stepBy(steps: number): void {
  const step = askedStep(now());
  const { isAsking } = now().place;
  if (isAsking) return seek(step + Math.max(0, steps));
  const before = Math.min(step, step + steps);
  if (asksAfter(before)) stepTo(before, { isAsking: true });
  else seek(step + steps);
}

/**
 * During play the playhead runs ahead of the state. This moves the state, and so the panels, up to the playhead's
 * step.
 */
export const playTo = (step: number): void => stepTo(step, { playing: true });

/** Stops on the step that the map has reached. */
export function stopPlaying(): void {
  const { timeline, step } = usePlayhead.getState();
  const isAhead = timeline === timelineOf(now()) && shownOf(now()).age !== 'waiting';
  changePlace({ playing: false, ...(isAhead && { step }) });
}

/**
 * Pause freezes a step where it is, and Play goes on from there. Otherwise Play takes its first step at once, so that
 * pressing it is seen to work. From the end it starts over.
 */
export function togglePlay(): void {
  const state = now();
  const playhead = usePlayhead.getState();
  if (state.place.playing) {
    if (isMoving(playhead)) usePlayhead.setState({ heading: 'held' });
    return stopPlaying();
  }
  if (!canStep(state)) return;
  const step = askedStep(state);
  if (playhead.heading === 'held') playTo(step);
  else playTo(step > 0 && step >= lastStepOf(state) ? 0 : step + 1);
}

/** Holds the map at a share of a step's motion, under the finger that drags the slider. */
export function scrub(step: number, share: number): void {
  const { playing, isAsking, highlight } = now().place;
  if (step !== askedStep(now()) || playing || isAsking || highlight) seek(step);
  const frame = frameOf(now());
  if (!frame || frame.picture !== pictureOf(now()) || prefersStillness()) return;
  const playhead = usePlayhead.getState();
  const isThere = playhead.frame === frame && playhead.heading !== 'backwards';
  const held = isThere ? playhead : playheadInto(frame, SPEEDS.usual.pace);
  usePlayhead.setState({ ...held, elapsedMs: share * held.moveMs, heading: share < 1 ? 'held' : 'forwards' });
}

/** Lets the step that was being scrubbed run to its end. */
export function endScrub(): void {
  if (usePlayhead.getState().heading === 'held') usePlayhead.setState({ heading: 'forwards' });
}

/** A small city is watched step by step and a larger one as a whole, so each has a speed of its own. */
export function speedGroupOf(state: State): 'small' | 'larger' {
  const { solution } = shownOf(state);
  return !solution || sizeClassOf(solution.city) === 'small' ? 'small' : 'larger';
}

export const setSpeed = (speed: Speed): void =>
  setView({ speeds: { ...useView.getState().speeds, [speedGroupOf(now())]: speed } });

const chosenPace = (state: State): Pace => SPEEDS[useView.getState().speeds[speedGroupOf(state)]].pace;

/** Null unless the open text's own timeline is playing. */
export const playPace = (state: State): Pace | null =>
  state.place.playing && shownOf(state).age !== 'waiting' ? chosenPace(state) : null;

/** A step that the user asks for is shown in full, however short its share of "All in 30 s" would be. */
export function steppingPace(state: State): Pace {
  const pace = chosenPace(state);
  // No rest follows it, so its words need not be counted.
  return { tempo: 'tempo' in pace ? pace.tempo : 1, msPerWord: 0 };
}
