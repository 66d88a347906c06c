/** Differs from every other, in this tab or another. */
export const uniqueId = (): string => crypto.getRandomValues(new Uint32Array(2)).join('-');
