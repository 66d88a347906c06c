import type { Frame } from '../story/chapter';
import { type Beat, fade } from '../story/motion/beat';
import { type Motion, endOf, stillOf } from '../story/motion/motion';
import { type Playhead, IDLE_PLAYHEAD, playheadFor, playheadInto, rewinding, shareOf } from '../story/motion/playhead';
import type { Picture } from '../story/picture';
import { frameAt, motionInto } from '../story/timeline';
import { contextOf, modeOf } from './modes';
import { frameOf, pictureOf, playPace, steppingPace } from './playback';
import { shownOf } from './result';
import type { State } from './state';

/** The state before or after a change, with all that is needed to choose the motion between the two. */
export interface Showing {
  readonly state: State;
  readonly picture: Picture | null;
  readonly frame: Frame | null;
  readonly docId: string;
  readonly context: ReturnType<typeof contextOf>;
}

export const showingOf = (state: State): Showing => ({
  state,
  picture: pictureOf(state),
  frame: frameOf(state),
  docId: shownOf(state).docId,
  context: contextOf(state),
});

const FADE_MS = 280;

const fadeTo = (picture: Picture): Beat => fade('consequence', picture, FADE_MS);

/** Whether the map shows a step as the timeline tells it, and not a question, a highlight or a lab's own picture. */
const isTold = ({ state: { place }, picture, frame }: Showing): boolean =>
  picture === frame?.picture && !place.isAsking && place.highlight?.kind !== 'pipe';

/** The playhead that takes the map from what it showed to what the state now calls for. */
export function transition(playhead: Playhead, before: Showing | null, after: Showing): Playhead {
  const { state, picture, frame } = after;
  if (!picture) return IDLE_PLAYHEAD;
  const pace = playPace(state) ?? steppingPace(state);
  const told = isTold(after) ? frame : null;
  const from = before?.picture;
  if (from?.city !== picture.city) {
    // A city that has just been opened fills with water. An edit is shown at once.
    const opens = told?.number === 0 && before?.docId !== after.docId;
    return told && (opens || state.place.playing) ? playheadInto(told, pace) : playheadFor(frame, stillOf(picture));
  }

  // A class's choice in a tie gives another timeline, which is the same up to the question.
  const follows = frame?.timeline === playhead.timeline || (before?.state.place.isAsking && !state.place.isAsking);
  const steps = follows && frame ? frame.number - playhead.step : NaN;
  const wasPlaying = before?.state.place.playing;
  // In play the playhead leads, and the state catches up with it.
  if (told && steps === 0 && wasPlaying) return playhead;
  const shown = wasPlaying && playhead.motion ? endOf(playhead.motion) : from;
  if (told && steps === 1) return playheadInto(told, pace, shown);
  if (frame && steps === -1 && before && isTold(before)) {
    const share = playhead.heading !== 'backwards' && playhead.frame ? shareOf(playhead) : 1;
    return rewinding(frameAt(frame.timeline, playhead.step), picture, share);
  }
  if (told && state.place.playing) return playheadInto(told, pace);

  const faded = playheadFor(frame, motionOf(shown, before, after, picture));
  return frame && state.place.playing ? { ...faded, restMs: playheadInto(frame, pace).restMs } : faded;
}

/** The first step is shown from its start. A mode may act out what the user has done. Anything else is a quick fade. */
function motionOf(from: Picture, before: Showing | null, after: Showing, picture: Picture): Motion {
  const { state, frame, context } = after;
  const { reply, isAsking } = state.place;
  if (reply && isAsking && reply !== before?.state.place.reply)
    return { from, beats: [...reply.beats, fadeTo(picture)] };
  if (frame?.number === 0 && isTold(after) && before?.frame?.number !== 0) {
    const opening = motionInto(frame);
    return { from, beats: [{ ...fadeTo(opening.from), phase: 'question' }, ...opening.beats] };
  }
  const isSameMode = before?.state.place.mode === state.place.mode;
  const acted =
    isSameMode && context && before.context && modeOf(state).beats?.(context, before.context, from, picture);
  const beats = acted || [];
  return { from, beats: beats.at(-1)?.picture === picture ? beats : [...beats, fadeTo(picture)] };
}
