import { type Graph, indices, isPlain, pipeCount } from '../city/city';
import { sizeClassOf } from '../city/size';
import { buildingName, shortCost } from '../city/words';
import type { Extent } from './geometry';

export const LABEL_HEIGHT = 20;
export const BUILDING_HEIGHT = 30;
/** In the map's pixels. A wider name is broken over two lines, and a line that is still too wide is cut. */
const ONE_LINE = 62;
const WIDEST_LINE = 92;

/** Estimated widths at 13 px, since layout also runs where there are no fonts to measure. */
const GLYPH_WIDTHS: readonly (readonly [RegExp, number])[] = [
  [/[\u2e80-\u{10ffff}W]/u, 13.5],
  [/[Mmw]/, 12],
  [/\d/, 8],
  [/[ilj'’. ]|\p{M}/u, 4],
  [/\p{Lu}/u, 10],
];

const glyphWidth = (glyph: string): number => GLYPH_WIDTHS.find(([kind]) => kind.test(glyph))?.[1] ?? 7.6;

const textWidth = (text: string): number => [...text].reduce((width, glyph) => width + glyphWidth(glyph), 0);

/** Cuts out the middle of a long line, because similar names mostly differ at the end. */
function truncate(line: string): string {
  if (textWidth(line) <= WIDEST_LINE) return line;
  const tail = [...line].slice(-3).join('');
  let width = 12 + textWidth(tail);
  let head = '';
  for (const glyph of line) {
    width += glyphWidth(glyph);
    if (width <= WIDEST_LINE) head += glyph;
  }
  return `${head}…${tail}`;
}

/**
 * Breaks a wide name in two near its middle. A name with no space, dash or underscore stays whole up to `widestWord`.
 */
function linesOf(name: string, widestWord: number): string[] {
  if (textWidth(name) <= ONE_LINE) return [name];
  const breaks = [...name.matchAll(/[ _-](?=.)/g)].map(({ index }) => index + 1);
  if (breaks.length === 0 && textWidth(name) <= widestWord) return [name];
  const glyphs = [...name];
  const middle = glyphs.slice(0, glyphs.length >> 1).join('').length;
  const at = breaks.reduce(
    (best, next) => (Math.abs(next - middle) < Math.abs(best - middle) ? next : best),
    breaks[0] ?? middle,
  );
  return [name.slice(0, at).trim(), name.slice(at)];
}

export interface Lettering extends Extent {
  readonly lines: readonly string[];
}

/** A building's name as it is written inside a shape, and the size of that shape. */
export function nameplate(graph: Graph, building: number): Lettering {
  const lines = linesOf(buildingName(graph, building), WIDEST_LINE).map(truncate);
  const width = Math.max(...lines.map(textWidth)) + (lines.length > 1 ? 20 : 12);
  return { lines, width: Math.max(BUILDING_HEIGHT, width), height: BUILDING_HEIGHT + 10 * (lines.length - 1) };
}

/** A name of up to this many characters is never cut when it is written beside its dot. */
const LONGEST_WHOLE = 20;
const WIDEST_WORD = 125;
export const TAG_FONT = 12;
export const TAG_LINE = 14;

/** A building's name as it is written beside a dot, and the room that it takes. */
export function nametag(graph: Graph, building: number): Lettering {
  const name = buildingName(graph, building);
  const whole = linesOf(name, WIDEST_WORD);
  const lines = [...name].length <= LONGEST_WHOLE ? whole : whole.map(truncate);
  const width = (Math.max(...lines.map(textWidth)) * TAG_FONT) / 13 + 4;
  return { lines, width, height: TAG_LINE * lines.length + 2 };
}

export const labelWidth = (text: string): number => Math.max(LABEL_HEIGHT + 2, 7.8 * text.length + 10);

/** Only this many names or costs are measured, since a graph may have millions. */
const SAMPLE = 160;

const widest = (count: number, widthOf: (index: number) => number): number =>
  Math.max(0, ...Array.from(indices(Math.min(count, SAMPLE)), widthOf));

/** Dots replace nameplates if any plate is wider than WIDEST_PLATE, or wide plates cover more than MOST_PLATE_AREA. */
const WIDEST_PLATE = 88;
const MOST_PLATE_AREA = 36_000;
const MOST_NAMED = 160;
const DOT: Extent = { width: 16, height: 16 };

/** Whether a plain graph is too large to label every edge, yet small enough to show every name without zooming in. */
export const isMediumWithNames = (graph: Graph): boolean =>
  isPlain(graph) && sizeClassOf(graph) === 'medium' && graph.buildings <= MOST_NAMED;

function hasLargePlates(graph: Graph): boolean {
  const plates = Array.from(indices(graph.buildings), (building) => nameplate(graph, building));
  const widestPlate = Math.max(...plates.map(({ width }) => width));
  const area = plates.reduce((sum, { width, height }) => sum + width * height, 0);
  return widestPlate > WIDEST_PLATE || (widestPlate > 1.5 * BUILDING_HEIGHT && area > MOST_PLATE_AREA);
}

const hasDotsCache = new WeakMap<Graph, boolean>();

/** Whether a graph's buildings are drawn as dots with their names beside them, and not as nameplates. */
export function hasDots(graph: Graph): boolean {
  if (!isPlain(graph)) return false;
  if (!hasDotsCache.has(graph))
    hasDotsCache.set(graph, sizeClassOf(graph) === 'small' ? hasLargePlates(graph) : isMediumWithNames(graph));
  return hasDotsCache.get(graph) === true;
}

/** The size of the shape that a building's pipes end on. */
export const bodyOf = (graph: Graph, building: number): Extent => (hasDots(graph) ? DOT : nameplate(graph, building));

export const widestName = (graph: Graph): number =>
  widest(graph.buildings, (building) => (hasDots(graph) ? nametag : nameplate)(graph, building).width);

export const widestLabel = (graph: Graph): number =>
  widest(pipeCount(graph), (pipe) => labelWidth(shortCost(graph, pipe)));

/** Names beside dots can move out of each other's way, so their length does not affect the spacing. */
const SPACING_FACTOR_OF_DOTS = 1.25;

/** The combined width of a typical building and a typical cost label. */
const USUAL_WIDTH = 58;

/** How many times farther apart than usual a graph's buildings must be, to fit its names and weights. At least 1. */
export function spacingFactorOf(graph: Graph): number {
  if (!isPlain(graph)) return 1;
  if (hasDots(graph)) return SPACING_FACTOR_OF_DOTS;
  const width = widestName(graph) + widestLabel(graph);
  return Math.max(1, (width + 24) / (USUAL_WIDTH + 24));
}
