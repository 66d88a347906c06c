import { expect, test } from 'vitest';
import { writeI420 } from './yuv';

test('colours get the values that BT.709 gives them at limited range, each in its place', () => {
  const white = [255, 255, 255];
  const black = [0, 0, 0];
  const red = [255, 0, 0];
  const blue = [0, 0, 255];
  const top = [white, white, black, black];
  const bottom = [red, red, blue, blue];
  const data = Uint8ClampedArray.from([top, top, bottom, bottom].flat().flatMap((color) => [...color, 255]));
  const planes = new Uint8Array(24);
  writeI420({ data, width: 4, height: 4 }, planes);
  expect([...planes.slice(4, 12)]).toEqual([235, 235, 16, 16, 63, 63, 32, 32]);
  expect([...planes.slice(16, 20)]).toEqual([128, 128, 102, 240]);
  expect([...planes.slice(20)]).toEqual([128, 128, 240, 118]);
});
