/** An id that is unique across tabs. */
export const uniqueId = (): string => crypto.getRandomValues(new Uint32Array(2)).join('-');
