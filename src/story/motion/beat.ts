import { NONE } from '../../city/city';
import type { Path } from '../paths';
import type { Picture } from '../picture';

/** The phases of a step's animation, in order. A step may leave some out. */
export const PHASES = ['question', 'evidence', 'verdict', 'consequence'] as const;
export type Phase = (typeof PHASES)[number];

/** A change that starts at the source buildings and travels outwards along the chosen pipes. */
export interface Wave {
  readonly isSource: (building: number) => boolean;
  readonly along: (pipe: number) => boolean;
}

/** How a beat's picture replaces the previous picture. Any change that the action does not cover is a fade. */
export type Action =
  | { readonly kind: 'fade' }
  /** Pipes change from one end to the other, all at once. `startOf` gives that end, or NONE for other pipes. */
  | { readonly kind: 'grow'; readonly startOf: (pipe: number) => number }
  /** The change follows a wave outwards (spread) or back to its source (drain). A ripple changes nothing as it passes. */
  | ({ readonly kind: 'spread' | 'drain' | 'ripple' } & Wave)
  /** A pulse draws a loop (trace), or water runs along a route (flow). */
  | { readonly kind: 'trace' | 'flow'; readonly path: Path }
  /** The pipes flash one after another, in the order of `turnOf`. */
  | { readonly kind: 'sweep'; readonly turnOf: (pipe: number) => number }
  /** The enhancer travels to the `enhanced` pipe of the beat's picture. */
  | { readonly kind: 'carry' };

/** One movement in a step's animation, described independently of SVG and canvas. */
export type Beat = Action & {
  readonly phase: Phase;
  /** The duration at normal speed. */
  readonly ms: number;
  /** What the map shows when the beat is over. */
  readonly picture: Picture;
};

export const fade = (phase: Phase, picture: Picture, ms = 420): Beat => ({ kind: 'fade', phase, ms, picture });

export function grow(phase: Phase, picture: Picture, startOf: (pipe: number) => number): Beat {
  return { kind: 'grow', phase, ms: 560, picture, startOf };
}

export const growOne = (phase: Phase, picture: Picture, pipe: number, start: number): Beat =>
  grow(phase, picture, (other) => (other === pipe ? start : NONE));

export function spread(phase: Phase, picture: Picture, wave: Wave, ms = 620): Beat {
  return { kind: 'spread', phase, ms, picture, ...wave };
}

export function drain(phase: Phase, picture: Picture, wave: Wave, ms = 480): Beat {
  return { kind: 'drain', phase, ms, picture, ...wave };
}

export function ripple(phase: Phase, picture: Picture, wave: Wave): Beat {
  return { kind: 'ripple', phase, ms: 1100, picture, ...wave };
}

/** A longer path takes longer, up to a limit. */
const msAlong = ({ pipes }: Path): number => Math.min(1000, 380 + 150 * pipes.length);

export const trace = (picture: Picture, path: Path): Beat => ({
  kind: 'trace',
  phase: 'evidence',
  ms: msAlong(path),
  picture,
  path,
});

export const flow = (picture: Picture, path: Path): Beat => ({
  kind: 'flow',
  phase: 'consequence',
  ms: msAlong(path),
  picture,
  path,
});

export function sweep(picture: Picture, turnOf: (pipe: number) => number): Beat {
  return { kind: 'sweep', phase: 'verdict', ms: 1300, picture, turnOf };
}

export const carry = (picture: Picture): Beat => ({ kind: 'carry', phase: 'verdict', ms: 720, picture });

export const waveFrom = (source: number, along: Wave['along']): Wave => ({
  isSource: (building) => building === source,
  along,
});
