export const MAX_COST = 1_000_000_000;

/** The contest's sizes. A larger city is solved with a notice. */
export const CONTEST = { buildings: 100_000, pipes: 200_000 } as const;

/** Anything larger is refused. */
export const LIMIT = { buildings: 1_000_000, pipes: 2_000_000, bytes: 64 * 1024 * 1024 } as const;

/** Up to this many pipes, a reading records each pipe's line, so that the text can be shown line by line. */
export const MOST_PIPES_WITH_LINES = 5000;

/** In a plain graph: the characters of a name, a weight's digits on each side of the point, and nested brackets or tags. */
export const NAME_LENGTH = 100;
export const WEIGHT_DIGITS = 30;
export const NESTING = 32;
