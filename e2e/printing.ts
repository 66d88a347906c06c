import { inflateSync } from 'node:zlib';
import { shapedCity } from '../src/city/generate/shapes';
import { writeCity } from '../src/city/write';
import { fixture } from './cityFiles';

const STREETS = ['Northgate_hospital', 'Market_Square', 'Riverside_Park', 'Central_Junction', 'Harbour_View'];

/** Each vertex is joined to the next two. */
const strip = (names: string[]) =>
  names
    .flatMap((name, i) => names.slice(i + 1, i + 3).map((next, j) => `${name} ${next} ${1 + ((5 * i + 3 * j) % 9)}\n`))
    .join('');

const longNames = (count: number) => Array.from({ length: count }, (_, i) => `${STREETS[i % STREETS.length]}_${i}`);

/** Graphs that fill a page in different ways. */
export const TO_PRINT = {
  'six towns': fixture('cases/graphs/six-towns.txt'),
  'ten long names': strip(longNames(10)),
  'fourteen long names': strip(longNames(14)),
  'a city of 25': writeCity(shapedCity('random', 25, 45)),
};

/** Firefox packs its pages' descriptions into compressed streams. */
export function pageCount(pdf: Buffer): number {
  const text = pdf.toString('latin1');
  const packed = [...text.matchAll(/\/ObjStm\b[^]*?stream\r?\n([^]*?)endstream/g)].map(([, stream]) =>
    inflateSync(Buffer.from(stream, 'latin1')).toString('latin1'),
  );
  return [text, ...packed].join('').match(/\/Type ?\/Page\b/g)?.length ?? 0;
}

/** Runs in the page: lays the paper out as a print does, and measures it. Lengths are in millimetres. */
export function measurePaper() {
  dispatchEvent(new Event('beforeprint'));
  const all = (selector: string) => [...document.querySelectorAll(`.paper ${selector}`)];
  const heightOf = (element: Element) => (element.getBoundingClientRect().height * 25.4) / 96;
  const overflows = (box: Element) => box.scrollWidth > box.clientWidth + 1 || box.scrollHeight > box.clientHeight + 1;
  const measures = {
    pages: all('> section').length,
    overflowing: all(':is(.sheet, .step, .shrunk, .tables th, .tables td)')
      .filter(overflows)
      .map((box) => box.textContent),
    rowHeights: [...new Set(all('.sheet:not(.key) .tables tbody tr').map((row) => Math.round(2 * heightOf(row)) / 2))],
  };
  dispatchEvent(new Event('afterprint'));
  return measures;
}
