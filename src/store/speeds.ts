/** Each gives steps a second, from the length of the whole run. */
export const SPEEDS = {
  half: { label: '½×', rate: () => 0.3 },
  usual: { label: '1×', rate: () => 0.6 },
  double: { label: '2×', rate: () => 1.2 },
  fast: { label: '4×', rate: () => 2.4 },
  fastest: { label: '16×', rate: () => 9.6 },
  twoMinutes: { label: 'All in 2 min', rate: (steps: number) => steps / 120 },
  halfMinute: { label: 'All in 30 s', rate: (steps: number) => steps / 30 },
} satisfies Record<string, { label: string; rate: (steps: number) => number }>;

export type Speed = keyof typeof SPEEDS;

/** Past this many steps a second, they go by too fast for their animations to finish. */
export const HURRIED = 1.2;
