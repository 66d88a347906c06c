import { NONE } from '../../city/city';
import { WATER } from '../merges';
import { type Beat, drain, fade, growOne, waveFrom } from '../motion/beat';
import { inTwoColours, loopBeat, picked, verdictBeats } from '../motion/deciding';
import { enhanceBeats, withState } from '../motion/water';
import { type Picture, type PipeState, unmarkedPicture } from '../picture';

/**
 * The tree's most expensive new pipes are set aside, the tree splits into districts, and the rescue candidates light
 * up.
 */
export function searchBeats(before: Picture, after: Picture, hasCandidates: boolean): Beat[] {
  const stateOf = (pipe: number): PipeState => (after.stateOf(pipe) === 'candidate' ? 'off' : after.stateOf(pipe));
  return [
    fade('question', { ...unmarkedPicture(before), stateOf }, 560),
    fade('evidence', hasCandidates ? { ...after, stateOf } : after, 640),
    ...(hasCandidates ? [fade('consequence', after)] : []),
  ];
}

/** A rescue bridges a gap between two districts, its loop is traced, and a new pipe on that loop leaves. */
export function candidateBeats(before: Picture, after: Picture): Beat[] {
  const { city, spotlight, loop } = after;
  const asked = picked(before, after);
  if (!loop || after.verdict === 'rejected') return [fade('question', asked), ...verdictBeats(asked, after)];
  const start = city.from[spotlight];
  const apart = inTwoColours(asked, start, Math.max(WATER, asked.hueOf(start)));
  const bridged = withState(asked, spotlight, 'came');
  const dropped = loop.pipes.find((pipe) => after.stateOf(pipe) === 'went') ?? NONE;
  const leaving = waveFrom(city.from[dropped], (pipe) => pipe === dropped);
  return [
    fade('question', apart, 520),
    growOne('evidence', bridged, spotlight, start),
    loopBeat(bridged, loop),
    drain('verdict', after, leaving),
  ];
}

/** The cheapest plan appears, the enhancer travels to its pipe, and the cost counts down. */
export function fittedBeats(after: Picture): Beat[] {
  const waiting = { ...after, enhanced: NONE };
  return [fade('question', waiting, 640), ...enhanceBeats(waiting, after)];
}
