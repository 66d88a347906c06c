import { type Graph, indices, isPlain, pipeCount } from '../city/city';
import { buildingName, shortCost } from '../city/words';

export const LABEL_HEIGHT = 20;
export const BUILDING_HEIGHT = 30;
/** In the map's pixels. A wider name is broken over two lines, and a line that is still too wide is cut. */
const ONE_LINE = 62;
const WIDEST_LINE = 92;

const glyphWidth = (glyph: string): number =>
  glyph >= '\u2e80'
    ? 13.5
    : /\d/.test(glyph)
      ? 8
      : /[ilj'’. ]|\p{M}/u.test(glyph)
        ? 4
        : /[\p{Lu}mw]/u.test(glyph)
          ? 10
          : 7.6;

const textWidth = (text: string): number => [...text].reduce((width, glyph) => width + glyphWidth(glyph), 0);

/** Names that are alike mostly differ at the end, so the middle goes. */
function cut(line: string): string {
  if (textWidth(line) <= WIDEST_LINE) return line;
  const tail = [...line].slice(-3).join('');
  let width = 12 + textWidth(tail);
  return `${[...line].filter((glyph) => (width += glyphWidth(glyph)) <= WIDEST_LINE).join('')}…${tail}`;
}

function linesOf(name: string): string[] {
  if (textWidth(name) <= ONE_LINE) return [name];
  const breaks = [...name.matchAll(/[ _-](?=.)/g)].map(({ index }) => index + 1);
  if (breaks.length === 0 && textWidth(name) <= WIDEST_LINE) return [name];
  const glyphs = [...name];
  const middle = glyphs.slice(0, glyphs.length >> 1).join('').length;
  const at = breaks.reduce(
    (best, next) => (Math.abs(next - middle) < Math.abs(best - middle) ? next : best),
    breaks[0] ?? middle,
  );
  return [name.slice(0, at).trim(), name.slice(at)].map(cut);
}

/** A building's name as the map writes it, and the size of the shape around that. */
export function nameplate(graph: Graph, building: number): { lines: string[]; width: number; height: number } {
  const lines = linesOf(buildingName(graph, building));
  const width = Math.max(...lines.map(textWidth)) + (lines.length > 1 ? 20 : 12);
  return { lines, width: Math.max(BUILDING_HEIGHT, width), height: BUILDING_HEIGHT + 10 * (lines.length - 1) };
}

export const labelWidth = (text: string): number => Math.max(LABEL_HEIGHT + 2, 7.8 * text.length + 10);

const SAMPLE = 160;

const widest = (count: number, widthOf: (index: number) => number): number =>
  Math.max(0, ...Array.from(indices(Math.min(count, SAMPLE)), widthOf));

export const widestName = (graph: Graph): number =>
  widest(graph.buildings, (building) => nameplate(graph, building).width);

/** What a building and a label of the usual size take together. */
const USUAL_WIDTH = 58;

/** How much more room than usual a graph's names and weights need between buildings. */
export function bulkOf(graph: Graph): number {
  if (!isPlain(graph)) return 1;
  const width = widestName(graph) + widest(pipeCount(graph), (pipe) => labelWidth(shortCost(graph, pipe)));
  return Math.max(1, (width + 24) / (USUAL_WIDTH + 24));
}
