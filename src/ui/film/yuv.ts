/**
 * The colour space of ordinary HD video. Chromium encodes a canvas at "full range" by default, and a player that
 * ignores that flag shows the map's pale tints as white. So the film converts its own pixels to limited range.
 */
export const BT709 = { primaries: 'bt709', transfer: 'bt709', matrix: 'bt709', fullRange: false } as const;

type Pixels = Pick<ImageData, 'data' | 'width' | 'height'>;

/**
 * Writes RGBA pixels as I420: a plane of brightness, then two of colour with one value for each 2×2 pixels. The weights
 * are those of BT.709 at limited range, times 2¹⁶.
 */
export function writeI420({ data, width, height }: Pixels, planes: Uint8Array): void {
  const area = width * height;
  for (let pixel = 0; pixel < area; pixel++) {
    const at = 4 * pixel;
    planes[pixel] = 16 + ((11966 * data[at] + 40254 * data[at + 1] + 4064 * data[at + 2] + 2 ** 15) >> 16);
  }
  const row = 4 * width;
  const sumOfFour = (at: number): number => data[at] + data[at + 4] + data[at + row] + data[at + row + 4];
  let next = area;
  for (let y = 0; y < height; y += 2) {
    for (let at = y * row; at < (y + 1) * row; at += 8) {
      const red = sumOfFour(at);
      const green = sumOfFour(at + 1);
      const blue = sumOfFour(at + 2);
      planes[next] = 128 + ((-6596 * red - 22188 * green + 28784 * blue + 2 ** 17) >> 18);
      planes[next + (area >> 2)] = 128 + ((28784 * red - 26145 * green - 2639 * blue + 2 ** 17) >> 18);
      next++;
    }
  }
}
