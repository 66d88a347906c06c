import { NONE, isCity, otherEnd } from '../../city/city';
import { gapsOf } from '../../city/plan';
import { type Beat, drain, fade, growOne, waveFrom } from '../../story/motion/beat';
import { loopBeat } from '../../story/motion/deciding';
import { withState } from '../../story/motion/water';
import { loopOf } from '../../story/paths';
import { ALONE, CUT_OFF, type Picture, isBackground, unmarkedPicture } from '../../story/picture';
import type { Run } from '../../story/run';

// These beats act out a wrong answer until its problem is visible, and then undo it.

/** How long the problem stays on the screen. */
const HOLD_MS = 900;

/** Grows the pipe, traces the loop that it closes or highlights the `better` pipe, and then drains the pipe again. */
export function triedOnBeats(run: Run, asked: Picture, pipe: number, better: number): Beat[] {
  const { from, to, cost } = run.city;
  const start = asked.hueOf(from[pipe]) === ALONE ? to[pipe] : from[pipe];
  const picked = { ...unmarkedPicture(asked), spotlight: pipe };
  const isReached = (building: number): boolean =>
    building === otherEnd(run.city, pipe, start) && asked.hueOf(building) === ALONE;
  const tried: Picture = {
    ...withState(picked, pipe, 'accepted'),
    hueOf: (building) => asked.hueOf(isReached(building) ? start : building),
  };
  const isTaken = (other: number): boolean => ['accepted', 'pointed'].includes(tried.stateOf(other));
  const hasBetter = better !== NONE && better !== pipe;
  // When `better` ties with the pipe, show the loop that `better` would now close.
  const closing = hasBetter ? better : pipe;
  const loop = cost[closing] === cost[pipe] ? loopOf(run, closing, isTaken) : null;
  const compared: Picture = { ...tried, spotlight: closing };
  const shown: Picture = loop ? { ...compared, loop, verdict: 'rejected' } : compared;
  return [
    fade('question', picked, 240),
    growOne('evidence', tried, pipe, start),
    ...(hasBetter ? [fade('evidence', compared)] : []),
    ...(loop ? [loopBeat(compared, loop), fade('verdict', shown)] : []),
    fade('verdict', shown, HOLD_MS),
    drain(
      'consequence',
      unmarkedPicture(asked),
      waveFrom(start, (other) => other === pipe),
    ),
  ];
}

/** The pipe drains, and any buildings that it fed run dry. */
export function triedOffBeats(asked: Picture, pipe: number): Beat[] {
  const { city } = asked;
  const without = withState({ ...asked, ringed: undefined }, pipe, 'off');
  const cutOff = new Set(isCity(city) ? gapsOf(city, (other) => !isBackground(without, other)).cutOff : []);
  const fed = cutOff.has(city.from[pipe]) ? city.to[pipe] : city.from[pipe];
  const dry: Picture = { ...without, hueOf: (building) => (cutOff.has(building) ? CUT_OFF : asked.hueOf(building)) };
  return [
    drain(
      'evidence',
      without,
      waveFrom(fed, (other) => other === pipe),
    ),
    fade('verdict', dry, 560),
    fade('verdict', dry, HOLD_MS),
  ];
}
