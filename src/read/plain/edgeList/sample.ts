import { contentLines } from '../contentLines';
import type { Line } from '../listing/listing';

const MOST_LINES = 200;
const WIDEST = 2000;

/** Whether a line that starts with "#" is in cells, as a heading "#,From,To" or an edge "#1,#2,5" is. */
const isHashRow = (body: string): boolean => /^#(?:[,;\t|]|[^\s,;|]+[,;\t|].*\d|\d+ +#\d+ +\d)/.test(body);

/** The first lines that are not blank or comments. */
export const sampleOf = (text: string): Line[] =>
  contentLines(text, { mostLines: MOST_LINES, widest: WIDEST, keepsComment: isHashRow });
