import { SEPARATORS, cellsOf, unguarded } from './cells';
import { type Heading, headingOf } from './heading';
import { type Edge, type Line, isNumeral } from '../listing/listing';
import { cellsOfPhrase, edgeOf, endsIn, phrasesOf, wordsOf } from './phrase';
import { bodyOf, cutsOf, isComment, narrowed } from '../tidy';

/** How the lines of one list are to be split. A space as the separator stands for phrases. */
export interface Layout {
  readonly separator: string;
  readonly heading: (Heading & { readonly line: number }) | null;
}

/** The first lines decide the layout. */
const SAMPLE = 200;

const isInOrder = ({ from, to, weight, titles }: Heading): boolean =>
  from === 0 && to === 1 && weight === 2 && titles.length === 3;

const isPhrase = (row: string, { separator, heading }: Layout): boolean =>
  separator === ' ' ? !heading || isInOrder(heading) : !row.includes(separator);

/** A row's two names and its weight, then any cells that should not be there. */
export function cellsIn(row: string, layout: Layout): string[] {
  const { separator, heading } = layout;
  if (isPhrase(row, layout)) return cellsOfPhrase(row);
  const cells = separator === ' ' ? wordsOf(row) : cellsOf(row, separator).map(unguarded);
  if (heading?.separator !== separator) return cells.slice(cells.findIndex(Boolean), cells.findLastIndex(Boolean) + 1);
  const [from = '', to = '', weight = ''] = [cells[heading.from], cells[heading.to], cells[heading.weight]];
  const ends = heading.from === heading.to ? (endsIn(from) ?? [from, '']) : [from, to];
  return [...ends, weight, ...cells.slice(heading.titles.length).filter(Boolean)];
}

/** A spreadsheet shows a number with its currency or unit, and may group its digits with spaces. */
export const numberIn = (cell: string): string =>
  narrowed(cell).replace(/^[$€£] ?|(?<=\d)\s?(?:km|[$€£])$|(?<=\d)[\s'’](?=\d{3}(?!\d))/g, '');

export function edgeIn(row: string, layout: Layout): Edge | null {
  if (isPhrase(row, layout)) return edgeOf(row);
  const cells = cellsIn(row, layout);
  const weight = cells.length === 3 && cells[0] && cells[1] ? numberIn(cells[2]) : '';
  return isNumeral(weight) ? [cells[0], cells[1], weight] : null;
}

/** With a number, these have the shape of an edge. They are one only under a heading. */
export const LABEL = '(?:(?:sample|example|test) (?:input|output|case)|total (?:weight|cost|length))';

const WEIGHT = String.raw`(-?\d+(?:\.\d+)?)`;
const NAME = String.raw`[\w\u00c0-\u167f\u3040-\ud7ff]`;

/** Matches at an offset, as `edgeIn` would, the kind of line that makes up nearly all of a long list. */
export function commonLine({ separator, heading }: Layout): RegExp | null {
  if (heading && !isInOrder(heading)) return null;
  const name = separator === ' ' ? `(${NAME}+|"[^"\\n]+")` : `(${NAME}(?:[ .-]?${NAME}){0,100}|"[^"\\n']+")`;
  // A colon may follow "A–B", but after two plain words it ends a label.
  const [link, gap] =
    separator === ' ' ? ['(?: +(?![^\\n:]*:)|[-–]| [-–] )', ':? +'] : [`[${separator}] ?`, `[${separator}] ?`];
  return new RegExp(`${heading ? '' : `(?!${LABEL} )`}${name}${link}${name}${gap}${WEIGHT}(?=\\n|$)`, 'iy');
}

export function sampleOf(text: string, most = SAMPLE, width = 2000): Line[] {
  const sample: Line[] = [];
  for (let start = 0, line = 1; start < text.length && sample.length < most; line++) {
    const end = text.indexOf('\n', start) + 1 || text.length + 1;
    const body = end > start + 1 ? bodyOf(text.slice(start, Math.min(end - 1, start + width))) : '';
    if (body && !isComment(body)) sample.push({ line, text: body });
    start = end;
  }
  return sample;
}

function headingIn(sample: readonly Line[]): Layout['heading'] {
  let edgesAbove = 0;
  for (const { line, text } of sample.slice(0, 30)) {
    const heading = headingOf(text);
    if (heading) return { ...heading, line };
    // One may be a title, such as "Problem set 4".
    if (edgeOf(text) && ++edgesAbove > 1) break;
  }
  return null;
}

/** Null if the text does not start like a list. */
export function layoutOf(text: string): Layout | null {
  const sample = sampleOf(text);
  const heading = headingIn(sample);
  const rows = sample.filter(({ line }) => line > (heading?.line ?? 0)).map((row) => row.text);
  const edgesWith = (separator: string): number =>
    rows.filter((row) => {
      if (separator !== ' ' && !row.includes(separator)) return false;
      const parts = separator === ' ' ? phrasesOf(row.replace(/^[^:"]*:(?=\D*\d.*[,;])/, '')) : [];
      return [...cutsOf(row), ...parts.slice(0, 1)].some((cut) => edgeIn(cut, { separator, heading }));
    }).length;

  const scores = [...SEPARATORS.keys()].map((separator) => ({ separator, edges: edgesWith(separator) }));
  const best = scores.reduce((a, b) => (b.edges > a.edges ? b : a));
  if (heading) {
    const { separator } = heading;
    const isUsed = 2 * rows.filter((row) => row.includes(separator)).length >= rows.length;
    // A heading with spaces may stand above cells, as a repair puts it there.
    if (separator === ' ' ? !isInOrder(heading) || best.edges === 0 : isUsed) return { separator, heading };
  }
  const phrases = edgesWith(' ');
  if (best.edges + phrases === 0) return heading && { separator: heading.separator, heading };
  // Phrases are read so freely that they would win by taking "Fox Hill,12" for an edge.
  return {
    separator: 2 * best.edges >= phrases ? best.separator : ' ',
    heading: heading && isInOrder(heading) ? heading : null,
  };
}
