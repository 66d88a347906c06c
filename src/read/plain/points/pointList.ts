import { count } from '../../../city/words';
import { quoted } from '../../text/lines';
import { isNumeral } from '../listing/listing';

/** One point, as it was written. For a place, x is the longitude and y the latitude. */
export interface PointRow {
  readonly line: number;
  /** "" if it has none. */
  readonly name: string;
  readonly x: string;
  readonly y: string;
}

/** What a text of points says, before any of it is checked. */
export interface PointList {
  readonly rows: readonly PointRow[];
  /** The separator of the cells; a space for a text without cells. */
  readonly separator: string;
  readonly notices: readonly string[];
}

/** 48.85°N, 2.35 W, 48°51′24″N. */
export const DEGREES =
  /^([-+−]?)(\d[\d.,]*) ?(?:[°º] ?(?:(\d[\d.,]*) ?['′’] ?(?:(\d[\d.,]*) ?(?:["″”]|'') ?)?)?)?([NSEW]?)$/;

export const isCoordinate = (word = ''): boolean => isNumeral(word) || DEGREES.test(word);

export function skipNotices(lines: readonly string[]): string[] {
  const more = lines.length > 1 ? ` and ${count(lines.length - 1, 'more line')}` : '';
  return lines.length === 0 ? [] : [`Skipped ${quoted(lines[0])}${more}.`];
}
