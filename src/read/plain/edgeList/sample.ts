import type { Line } from '../listing/listing';
import { bodyOf, isComment } from '../tidy';

const MOST_LINES = 200;
const WIDEST = 2000;

/** Whether a line that starts with "#" is in cells, as a heading "#,From,To" or an edge "#1,#2,5" is. */
const isHashRow = (body: string): boolean => /^#(?:[,;\t|]|[^\s,;|]+[,;\t|].*\d|\d+ +#\d+ +\d)/.test(body);

/** The first lines that are not blank or comments. */
export function sampleOf(text: string): Line[] {
  const sample: Line[] = [];
  for (let start = 0, line = 1; start < text.length && sample.length < MOST_LINES; line++) {
    const end = text.indexOf('\n', start) + 1 || text.length + 1;
    const body = end > start + 1 ? bodyOf(text.slice(start, Math.min(end - 1, start + WIDEST))) : '';
    if (body && (!isComment(body) || isHashRow(body))) sample.push({ line, text: body });
    start = end;
  }
  return sample;
}
