import { PLANT, isPlain } from '../../../city/city';
import type { Point } from '../../../city/positions';
import { type Lettering, TAG_FONT, TAG_LINE, bodyOf, hasDots, nameplate, nametag } from '../../../layout/names';
import { describeBuilding } from '../../../story/details';
import type { Picture } from '../../../story/picture';
import { buildingLook } from '../look';
import type { Palette } from '../palette';
import { DROP } from './marks';
import { type Attributes, type Shape, group, label, path, pill, placed } from './shape';
import { type BeatContext, type Tween, fadeTween, keyedPart, layer } from './tween';

export const focusable = (isButton: boolean, name: string): Attributes => ({
  role: isButton ? 'button' : 'img',
  tabIndex: 0,
  'aria-label': name,
});

/** How far a halo reaches past its building. */
const HALO = 9;

export const buildingLayer = (context: BeatContext): Tween =>
  layer(
    'buildings',
    {},
    context.scene.buildings.map((index) => keyedPart(context.scene, 'building', index, building(context, index))),
  );

const rows = (lines: readonly string[], fontSize: number, fill: string): Shape[] =>
  lines.map((line, row) => ({
    ...label(line, fontSize, { fill }, TAG_LINE * (row - (lines.length - 1) / 2)),
    key: row,
  }));

/** A name beside its dot. The backing dims any pipe that passes under the letters. */
const tag = ({ lines, width, height }: Lettering, offset: Point, { paper, ink }: Palette): Shape =>
  group(
    { transform: placed(offset) },
    [
      { ...pill(width - 4, height - 2, { rx: 6, fill: paper, fillOpacity: 0.75 }), key: 'backing' },
      ...rows(lines, TAG_FONT, ink),
    ],
    'name',
  );

function building({ scene, before, after, target, timing, palette, pressable }: BeatContext, index: number): Tween {
  const { width, height } = bodyOf(after.city, index);
  const lines = hasDots(after.city) ? [] : nameplate(after.city, index).lines;
  const offset = scene.names.get(index);
  const name = offset && tag(nametag(after.city, index), offset, palette);
  const isPlant = index === PLANT && !isPlain(after.city);
  const attributes = {
    'data-building': index + 1,
    transform: placed(scene.at(index)),
    ...(pressable && focusable(pressable === 'all' || pressable === 'buildings', describeBuilding(target, index))),
  };
  const [first, last] = [before, after].map((picture: Picture) => {
    const { dash, ...colors } = buildingLook(picture.hueOf(index), palette);
    return { ...colors, gaps: Number(Boolean(dash)), halo: Number(picture.hasHalo?.(index) ?? false) };
  });
  return fadeTween(first, last, timing.ofBuilding(index), ({ fill, stroke, text, gaps, halo }) => {
    const paint = { fill, stroke, strokeWidth: 2, strokeDasharray: gaps > 0 ? `4 ${3 * gaps}` : undefined };
    const glow = { fill: stroke, fillOpacity: 0.25, stroke, strokeWidth: 1.5, opacity: halo };
    return group(attributes, [
      halo > 0 && { ...pill(width + 2 * HALO * halo, height + 2 * HALO * halo, glow), key: 'halo' },
      pressable && { ...pill(width + 14, height + 14, { className: 'ring' }), key: 'focus' },
      { ...(isPlant ? path(DROP, { strokeLinejoin: 'round', ...paint }) : pill(width, height, paint)), key: 'body' },
      ...rows(lines, 13, text),
      name,
    ]);
  });
}
