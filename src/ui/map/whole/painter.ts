import type { Graph } from '../../../city/city';
import { type Camera, fit } from '../../../layout/camera';
import type { Box } from '../../../layout/geometry';
import { WHOLE_SPACING, type WholeLayout } from '../../../layout/whole';
import type { Picture } from '../../../story/picture';
import type { Palette } from '../palette';
import { colourer } from './colours';
import { type Lens, type Marks, rasterOf } from './raster';

/** The camera that fits the whole city, with its shore, into a box. */
export function wholeCamera({ bounds }: WholeLayout, box: Box): Camera {
  const shore = 1.5 * WHOLE_SPACING;
  const { left, top, width, height } = bounds;
  return fit(
    { left: left - shore, top: top - shore, width: width + 2 * shore, height: height + 2 * shore },
    box,
    Infinity,
  );
}

/** Paints any picture of a large city, as an image of the lens's size in pixels. Each call reuses the one image. */
export function wholePainter(
  city: Graph,
  layout: WholeLayout,
  lens: Lens,
  palette: Palette,
): (picture: Picture) => ImageData {
  const raster = rasterOf(city, layout, lens);
  const coloursOf = colourer(layout, palette);
  const image = new ImageData(lens.width, lens.height);
  const pixels = new Int32Array(image.data.buffer);
  return (picture) => {
    const colours = coloursOf(picture);
    fill(pixels, raster.land, colours.land);
    blend(pixels, raster.pipes, colours.pipes);
    if (colours.oldPipes.some(Boolean)) blend(pixels, raster.oldPipes, colours.oldPipes);
    blend(pixels, raster.dots, colours.dots);
    return image;
  };
}

function fill(pixels: Int32Array, owners: Int32Array, colours: Int32Array): void {
  for (let pixel = 0; pixel < pixels.length; pixel++) pixels[pixel] = colours[owners[pixel]];
}

/** Two of a pixel's four channels, with room between them to be multiplied together. */
const PAIR = 0x00ff00ff;

function blend(pixels: Int32Array, { pixel, owner, cover }: Marks, colours: Int32Array): void {
  for (let i = 0; i < pixel.length; i++) {
    const over = colours[owner[i]];
    if (over === 0) continue;
    const under = pixels[pixel[i]];
    const share = cover[i] + 1;
    const low = Math.imul(over & PAIR, share) + Math.imul(under & PAIR, 256 - share);
    const high = Math.imul((over >> 8) & PAIR, share) + Math.imul((under >> 8) & PAIR, 256 - share);
    pixels[pixel[i]] = ((low >> 8) & PAIR) | (high & ~PAIR);
  }
}
