import { NONE } from '../../city/city';
import { WATER } from '../../story/merges';
import { type Beat, fade, growOne } from '../../story/motion/beat';
import { inTwoColours, loopBeat, verdictBeats } from '../../story/motion/deciding';
import { mergeBeats } from '../../story/motion/rounds';
import { enhanceBeats, swapBeats, withState } from '../../story/motion/water';
import type { Picture } from '../../story/picture';
import type { Run } from '../../story/run';
import { isStory } from '../../story/story';
import { type PracticeState, planningPicture } from './state';

/** Acts out a learner's last move, right or wrong, with the beats of the timeline. */
export function moveBeats(
  run: Run,
  earlier: PracticeState,
  play: PracticeState,
  before: Picture,
  after: Picture,
): Beat[] {
  const [kind, pipe = NONE] = play.moves[play.moves.length - 1];
  if (kind === 'press') return planBeats(run, earlier, play, before, after);
  const shown = play.prediction.told?.picture;
  if (!shown || (kind !== 'accept' && kind !== 'reject')) return [];
  const isRight = play.prediction.examined.length > earlier.prediction.examined.length;
  if (!isRight) return mistakeBeats(pipe, before, shown);
  return play.prediction.run ? verdictBeats(before, shown) : wayOutBeats(pipe, before, shown);
}

/** Shows the evidence that the learner missed, and gives no verdict. */
function mistakeBeats(pipe: number, before: Picture, shown: Picture): Beat[] {
  const { city, loop, spotlight, districtOf } = shown;
  if (loop) return [loopBeat(before, loop)];
  const a = city.from[pipe];
  const b = city.to[pipe];
  if (spotlight !== pipe || districtOf?.(a) === districtOf?.(b)) return [fade('evidence', shown, 700)];
  const apart = inTwoColours(before, a, Math.max(WATER, before.hueOf(a)));
  return [fade('evidence', apart, 600), fade('evidence', { ...apart, hasHalo: undefined }, 600)];
}

/**
 * Grows the pipe from the district that chose it, which has the colour of water. After the last choice of a round, the
 * districts merge.
 */
function wayOutBeats(pipe: number, before: Picture, shown: Picture): Beat[] {
  const { from, to } = shown.city;
  const start = before.hueOf(from[pipe]) === WATER ? from[pipe] : to[pipe];
  if (!before.pointsFrom && !shown.pointsFrom) {
    return [growOne('verdict', withState(before, pipe, 'accepted'), pipe, start), fade('consequence', shown)];
  }
  const pointed: Picture = {
    ...withState(before, pipe, 'pointed'),
    pointsFrom: (other) => [...(before.pointsFrom?.(other) ?? []), ...(other === pipe ? [start] : [])],
  };
  const ending = shown.pointsFrom ? [fade('consequence', shown)] : mergeBeats(pointed, shown);
  return [growOne('verdict', pointed, pipe, start), ...ending];
}

function planBeats(
  run: Run,
  { planning: earlier }: PracticeState,
  { planning }: PracticeState,
  before: Picture,
  after: Picture,
): Beat[] {
  const { attempt, pendingPipe } = planning;
  if (attempt.enhanced !== earlier.attempt.enhanced) return enhanceBeats(before, after);
  if (pendingPipe !== NONE) return [growOne('question', after, pendingPipe, run.city.from[pendingPipe])];
  const swap = attempt.swaps.at(earlier.attempt.swaps.length);
  if (!swap || !isStory(run)) return [];
  const plan = planningPicture(run.city, { ...earlier, pendingPipe: NONE, told: null });
  const beats = swapBeats({ plan, adjacency: run.adjacency, on: swap.activate, off: swap.deactivate }, after);
  // If the learner chose the incoming pipe first, its filling beat has already played.
  return earlier.pendingPipe === swap.activate ? beats.slice(1) : beats;
}
