import { PLANT, isPlain } from '../../../city/city';
import { nameplate } from '../../../layout/names';
import { describeBuilding } from '../../../story/details';
import type { Picture } from '../../../story/picture';
import { buildingLook } from '../look';
import { DROP } from './marks';
import { type Attributes, group, label, path, pill, placed } from './shape';
import { type Stage, type Tween, fading, layer, partOf } from './tween';

export const focusable = (isButton: boolean, name: string): Attributes => ({
  role: isButton ? 'button' : 'img',
  tabIndex: 0,
  'aria-label': name,
});

/** How far a halo reaches past its building. */
const HALO = 9;

export const buildingLayer = (stage: Stage): Tween =>
  layer(
    'buildings',
    {},
    stage.sketch.buildings.map((index) => partOf(stage.sketch, 'building', index, building(stage, index))),
  );

function building({ sketch, before, after, target, timing, palette, pressable }: Stage, index: number): Tween {
  const { lines, width, height } = nameplate(after.city, index);
  const isPlant = index === PLANT && !isPlain(after.city);
  const facts = {
    'data-building': index + 1,
    transform: placed(sketch.at(index)),
    ...(pressable && focusable(pressable === 'all' || pressable === 'buildings', describeBuilding(target, index))),
  };
  const [first, last] = [before, after].map((picture: Picture) => {
    const { dash, ...colors } = buildingLook(picture.hueOf(index), palette);
    return { ...colors, gaps: Number(Boolean(dash)), halo: Number(picture.hasHalo?.(index) ?? false) };
  });
  return fading(first, last, timing.ofBuilding(index), ({ fill, stroke, text, gaps, halo }) => {
    const paint = { fill, stroke, strokeWidth: 2, strokeDasharray: gaps > 0 ? `4 ${3 * gaps}` : undefined };
    const glow = { fill: stroke, fillOpacity: 0.25, stroke, strokeWidth: 1.5, opacity: halo };
    return group(facts, [
      halo > 0 && { ...pill(width + 2 * HALO * halo, height + 2 * HALO * halo, glow), key: 'halo' },
      pressable && { ...pill(width + 14, height + 14, { className: 'ring' }), key: 'focus' },
      { ...(isPlant ? path(DROP, { strokeLinejoin: 'round', ...paint }) : pill(width, height, paint)), key: 'body' },
      ...lines.map((line, row) => ({
        ...label(line, 13, { fill: text }, 14 * row - 7 * (lines.length - 1)),
        key: row,
      })),
    ]);
  });
}
