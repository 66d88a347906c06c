import type { Graph } from '../../../city/city';
import { type Camera, fit } from '../../../layout/camera';
import { type Box, grown } from '../../../layout/geometry';
import type { WholeLayout } from '../../../layout/whole';
import type { Picture } from '../../../story/picture';
import type { Palette } from '../palette';
import { Colours } from './colours';
import { inksOf } from './inks';
import { type ImageView, type Raster, rasterOf } from './raster';

/** The camera that fits the whole city into a box, including the land around its outermost buildings. */
export function wholeCamera({ bounds, spacing }: WholeLayout, box: Box): Camera {
  const shore = 1.5 * spacing;
  return fit(grown(bounds, shore, shore), box, Infinity);
}

/**
 * `changed` lists the pipes whose state may differ from the last picture painted. If it is omitted, all are checked.
 */
export type Painter = (picture: Picture, changed?: Iterable<number> | null) => ImageData;

/**
 * Paints any picture of a large city, as an image of the view's size. Every call returns the same ImageData, updated.
 */
export function wholePainter(city: Graph, layout: WholeLayout, view: ImageView, palette: Palette): Painter {
  const raster = rasterOf(city, layout, view);
  const colours = new Colours(city, layout, inksOf(palette));
  const image = new ImageData(view.width, view.height);
  const out = new Int32Array(image.data.buffer);
  const { start, pixels } = raster;
  let isBlank = true;
  return (picture, changed = null) => {
    colours.update(picture, isBlank ? null : changed);
    if (isBlank || colours.changes > city.buildings / 4) {
      for (let pixel = 0; pixel < out.length; pixel++) out[pixel] = colourAt(pixel, raster, colours);
    } else {
      for (const owner of colours.changed.subarray(0, colours.changes))
        for (let i = start[owner]; i < start[owner + 1]; i++) out[pixels[i]] = colourAt(pixels[i], raster, colours);
    }
    isBlank = false;
    return image;
  };
}

function colourAt(pixel: number, { land, pipes, oldPipes, dots }: Raster, colours: Colours): number {
  let colour = colours.land[land[pixel]];
  if (pipes.cover[pixel] > 0) colour = blend(colour, colours.lines[pipes.owner[pixel]], pipes.cover[pixel]);
  if (oldPipes.cover[pixel] > 0) colour = blend(colour, colours.lines[oldPipes.owner[pixel]], oldPipes.cover[pixel]);
  if (dots.cover[pixel] > 0) colour = blend(colour, colours.dots[dots.owner[pixel]], dots.cover[pixel]);
  return colour;
}

/** Masks two of a pixel's four channels, so that one multiplication scales both without overflow between them. */
const PAIR = 0x00ff00ff;

function blend(under: number, over: number, cover: number): number {
  if (over === 0) return under;
  const low = Math.imul(over & PAIR, cover + 1) + Math.imul(under & PAIR, 255 - cover);
  const high = Math.imul((over >> 8) & PAIR, cover + 1) + Math.imul((under >> 8) & PAIR, 255 - cover);
  return ((low >> 8) & PAIR) | (high & ~PAIR);
}
