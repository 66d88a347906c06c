import { type Beat, fade } from '../../../story/motion/beat';
import { loopBeat } from '../../../story/motion/deciding';
import type { Picture } from '../../../story/picture';
import type { Passage } from '../lesson';

/** Makes a passage play `beats` when it opens, and then keep their last picture. */
export const animatedBy = (beats: Beat[]): Pick<Passage, 'show' | 'beats'> => ({
  beats: () => beats,
  show: (picture) => beats.at(-1)?.picture ?? picture,
});

/** Lights some pipes together, and leaves them ringed under `name` in the legend. */
export const ringBeats = (picture: Picture, name: string, has: (pipe: number) => boolean): Beat[] => [
  fade('evidence', { ...picture, isLit: has }, 560),
  fade('verdict', { ...picture, ringed: { name, has } }),
];

/** Traces the loop, if there is one. */
export const loopBeats = (picture: Picture, loop: Picture['loop']): Beat[] => (loop ? [loopBeat(picture, loop)] : []);
