import type { Pace } from '../story/motion/pace';

/** At 1× the rest after a step is its words at 300 a minute. From 4× on nobody reads along, so there is none. */
export const SPEEDS = {
  half: { label: '½×', pace: { tempo: 0.5, msPerWord: 320 } },
  usual: { label: '1×', pace: { tempo: 1, msPerWord: 200 } },
  double: { label: '2×', pace: { tempo: 2, msPerWord: 60 } },
  fast: { label: '4×', pace: { tempo: 4, msPerWord: 0 } },
  fastest: { label: '16×', pace: { tempo: 16, msPerWord: 0 } },
  twoMinutes: { label: 'All in 2 min', pace: { totalMs: 120_000 } },
  halfMinute: { label: 'All in 30 s', pace: { totalMs: 30_000 } },
} satisfies Record<string, { label: string; pace: Pace }>;

export type Speed = keyof typeof SPEEDS;
