// Matching the titles of columns, and the keys of records, by the words in them.

/** Matches a title that holds one of these space-separated words, each of which may be a pattern. */
export const anyOf = (words: string): RegExp =>
  new RegExp(`(?<!\\p{L})(?:${words.replaceAll(' ', '|')})(?!\\p{L})`, 'iu');

/** "sourceId" → "source Id", so that `anyOf` finds both words. */
export const splitCamelCase = (title: string): string => title.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2');
