import type { Shading } from '../../../story/chapter';
import { type Overview, SIDE } from '../../../story/overview';
import { ALONE } from '../../../story/picture';
import type { Palette } from '../palette';

/** A colour as ImageData holds it, on the little-endian machines that browsers run on. */
const pixelOf = (hex: string): number => parseInt(`ff${hex.slice(5, 7)}${hex.slice(3, 5)}${hex.slice(1, 3)}`, 16);

export function paintOverview(
  canvas: HTMLCanvasElement,
  overview: Overview,
  { hueOf }: Shading,
  palette: Palette,
): void {
  const image = new ImageData(SIDE, SIDE);
  const pixels = new Uint32Array(image.data.buffer);
  const [hues, grey] = [palette.hues.map(pixelOf), pixelOf(palette.faint)];
  for (let cell = 0; cell < pixels.length; cell++) {
    const hue = hueOf(overview.building[cell]);
    pixels[cell] = hue === ALONE ? grey : hues[hue];
  }
  canvas.getContext('2d')?.putImageData(image, 0, 0);
}
