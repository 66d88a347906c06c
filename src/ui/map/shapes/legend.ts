import { type Graph, NONE, isPlain } from '../../../city/city';
import { termsOf } from '../../../city/words';
import { WATER } from '../../../story/merges';
import { CUT_OFF, type LegendKey, PIPE_STATES, type Picture, stateName } from '../../../story/picture';
import { type Look, buildingLook, stateLook } from '../look';
import type { Palette } from '../palette';
import { DROP, badge, ring } from './marks';
import { type Shape, group, path, pill, placed, present } from './shape';
import { stroke } from './strokes';

export const SWATCH = { width: 30, height: 16 };
const MIDDLE = { x: 15, y: 8 };
const ACROSS = { start: 0, from: { x: 0, y: 8 }, to: { x: 30, y: 8 } };

/** A longer legend is too much to read at a glance. */
export const MOST_ENTRIES = 6;

export interface LegendEntry {
  readonly name: string;
  /** Shapes that fit inside SWATCH. */
  readonly sample: readonly Shape[];
}

export const pipeSample = (look: Look, palette: Palette): Shape[] =>
  present([
    stroke(ACROSS, { ...look, dash: 0.8 * look.dash }),
    look.mark && badge(look.mark, look.color, palette, MIDDLE),
  ]);

type Key = LegendKey | 'plant' | 'old' | 'new' | 'districts' | 'cutOff' | 'enhanced';

/** These states belong to new pipes only. */
const DASHED: readonly Key[] = ['filling', 'provisional'];

function entryFor(key: Key, city: Graph | null, palette: Palette): LegendEntry {
  const centred = (...shapes: Shape[]): Shape[] => [group({ transform: placed(MIDDLE) }, shapes)];
  const building = (hue: number, x: number): Shape => {
    const { fill, stroke, dash } = buildingLook(hue, palette);
    return pill(12, 12, { transform: placed({ x, y: 8 }), fill, stroke, strokeWidth: 1.5, strokeDasharray: dash });
  };
  switch (key) {
    case 'plant':
      return {
        name: key,
        sample: [path(DROP, { transform: placed({ x: 23, y: 10 }, 0.33), fill: palette.hues[WATER] })],
      };
    case 'old':
    case 'new':
      return {
        name: key,
        sample: pipeSample({ ...stateLook('waiting', key === 'old', palette), color: palette.muted }, palette),
      };
    case 'districts':
      return { name: termsOf(city).districts, sample: [building(WATER, 7), building(WATER + 1, 22)] };
    case 'cutOff':
      return { name: 'cut off', sample: [building(CUT_OFF, 22)] };
    case 'enhanced': {
      const arrow = path('M-5 0h10m-3-3l3 3-3 3', { fill: 'none', stroke: palette.paper, strokeWidth: 1.4 });
      return { name: key, sample: centred(pill(30, 14, { rx: 4, fill: palette.ink }), arrow) };
    }
    case 'tied':
      return { name: key, sample: centred(ring(17, 14, palette)) };
    case 'loop':
      return {
        name: termsOf(city).loop,
        sample: centred(pill(29, 12, { fill: palette.loop, stroke: palette.lightEdge })),
      };
    default:
      return {
        name: stateName(city, key),
        sample: pipeSample(stateLook(key, !DASHED.includes(key), palette), palette),
      };
  }
}

/** Entries that need the least explaining. When the legend is too long, they are dropped in this order. */
const EVIDENT: readonly (readonly Key[])[] = [['plant'], ['districts'], ['off', 'waiting'], ['on'], ['old', 'new']];

export function legendOf(picture: Picture, palette: Palette): LegendEntry[] {
  const { city, legend, districtOf, hasCutOff, enhanced, ringed, loop } = picture;
  const marks = { districts: districtOf, cutOff: hasCutOff, enhanced: enhanced !== NONE, tied: ringed, loop };
  const marked = (Object.keys(marks) as (keyof typeof marks)[]).filter((key) => marks[key]);
  const contest: Key[] = districtOf ? ['old', 'new'] : ['plant', 'old', 'new'];
  let keys = [...new Set<Key>([...(isPlain(city) ? [] : contest), ...legend, ...marked])];
  for (const evident of EVIDENT) if (keys.length > MOST_ENTRIES) keys = keys.filter((key) => !evident.includes(key));
  return keys.map((key) => ({
    ...entryFor(key, city, palette),
    ...(key === 'tied' && ringed && { name: ringed.name }),
  }));
}

/** For the map of a whole large city, which has neither dashes nor marks. */
export function wholeLegend({ city, districtOf, pointsFrom }: Picture, palette: Palette): LegendEntry[] {
  const line = (color: string, width: number): Shape[] => pipeSample({ color, width, dash: 0, mark: null }, palette);
  const { districts, buildings } = termsOf(city);
  const plant = isPlain(city) ? [] : [entryFor('plant', city, palette)];
  if (!districtOf && !isPlain(city)) {
    const staying = { name: 'on, in the cheapest plan', sample: line(palette.hues[WATER], 3) };
    return [...plant, { name: 'old, to be switched off', sample: line(palette.oldPipe, 1.5) }, staying];
  }
  return [
    ...(pointsFrom ? [entryFor('pointed', city, palette)] : plant),
    { ...entryFor('districts', city, palette), name: `${districts}, bolder as they grow` },
    { name: `the tree, thicker where it leads to more ${buildings}`, sample: line(palette.hues[WATER], 3) },
  ];
}

/** Everything that any map can show. */
export function fullLegend(palette: Palette): LegendEntry[] {
  const states = Object.keys(PIPE_STATES) as Key[];
  const keys: Key[] = ['plant', 'old', 'new', ...states, 'districts', 'cutOff', 'enhanced', 'tied', 'loop'];
  return keys.map((key) => entryFor(key, null, palette));
}
