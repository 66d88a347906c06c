import { type Graph, NONE } from '../../../city/city';
import type { Camera } from '../../../layout/camera';
import type { WholeLayout } from '../../../layout/whole';

/** Which building or pipe each pixel shows. It is computed once per camera, so that a frame only looks up colours. */
export interface Raster {
  /** Per pixel: the slot of the nearest building, or one past the last slot where there is none near. */
  readonly land: Int32Array;
  /** The owners of `pipes` and `dots` are slots. Those of `oldPipes` are numbered after the last slot. */
  readonly pipes: Marks;
  readonly dots: Marks;
  readonly oldPipes: Marks;
  /** The pixels that depend on an owner are `pixels[start[owner]]` up to, and not including, `pixels[start[owner + 1]]`. */
  readonly start: Int32Array;
  readonly pixels: Int32Array;
}

/** Per pixel: the line or dot that covers the most of it, and by how many 255ths. */
export interface Marks {
  readonly owner: Int32Array;
  readonly cover: Uint8Array;
}

/** An image's size in pixels, and the camera that it is seen through. */
export interface ImageView {
  readonly camera: Camera;
  readonly width: number;
  readonly height: number;
}

/** Land reaches this far from its building, in spacings. */
const LAND_REACH = 1.45;
/** Buildings are drawn as dots once they are this many pixels apart. */
const DOTS_FROM = 9;
/** Coverage below this many 255ths is invisible, so it is skipped. */
const LEAST_COVER = 24;

export function rasterOf(city: Graph, layout: WholeLayout, view: ImageView): Raster {
  const { camera, width, height } = view;
  const { parent, rank, slotOf, oldPipes } = layout;
  const x = layout.x.map((value) => value * camera.k + camera.x - 0.5);
  const y = layout.y.map((value) => value * camera.k + camera.y - 0.5);
  const spacing = layout.spacing * camera.k;
  const highest = rank.reduce((most, value) => Math.max(most, value), 1);
  const scale = Math.sqrt(width * height) / 600;
  // Width grows with Strahler rank, so main branches show from afar and twigs appear on zooming in. A tree with little
  // branching has only low ranks, so all of its pipes are widened.
  const widthOf = (order: number): number =>
    Math.min(0.085 * spacing * 1.5 ** (order - 1), Math.max(2.6 * scale, 0.2 * spacing)) +
    (highest < 4 ? 0.14 * spacing : 0);
  const widths = Array.from({ length: highest + 1 }, (_, order) => widthOf(order));

  const pipes = marksOf(view, (stroke) => {
    for (let slot = 0; slot < x.length; slot++)
      if (rank[slot] > 0) stroke(slot, x[slot], y[slot], x[parent[slot]], y[parent[slot]], widths[rank[slot]]);
  });
  const dots = marksOf(view, (stroke) => {
    if (spacing < DOTS_FROM * scale) return;
    for (let slot = 0; slot < x.length; slot++) stroke(slot, x[slot], y[slot], x[slot], y[slot], 0.28 * spacing);
  });
  const others = marksOf(view, (stroke) =>
    oldPipes.forEach((pipe, place) => {
      const a = slotOf[city.from[pipe]];
      const b = slotOf[city.to[pipe]];
      stroke(x.length + place, x[a], y[a], x[b], y[b], Math.max(0.42 * scale, 0.07 * spacing));
    }),
  );
  const land = landOf(x, y, Math.max(0.75, LAND_REACH * spacing), view);
  return {
    land,
    pipes,
    dots,
    oldPipes: others,
    ...byOwner(land, x.length, [pipes, dots, others], x.length + oldPipes.length),
  };
}

/** A counting sort of the pixels by their owners. */
function byOwner(
  land: Int32Array,
  paper: number,
  layers: readonly Marks[],
  owners: number,
): Pick<Raster, 'start' | 'pixels'> {
  function forEach(visit: (owner: number, pixel: number) => void): void {
    for (let pixel = 0; pixel < land.length; pixel++) if (land[pixel] !== paper) visit(land[pixel], pixel);
    for (const { owner, cover } of layers)
      for (let pixel = 0; pixel < land.length; pixel++)
        if (cover[pixel] > 0 && (owner[pixel] !== land[pixel] || land[pixel] === paper)) visit(owner[pixel], pixel);
  }
  const start = new Int32Array(owners + 1);
  forEach((owner) => start[owner]++);
  for (let owner = 0; owner < owners; owner++) start[owner + 1] += start[owner];
  const pixels = new Int32Array(start[owners]);
  forEach((owner, pixel) => (pixels[--start[owner]] = pixel));
  return { start, pixels };
}

function landOf(x: Float32Array, y: Float32Array, reach: number, { width, height }: ImageView): Int32Array {
  const land = new Int32Array(width * height).fill(x.length);
  const nearest = new Float32Array(width * height).fill(reach * reach);
  for (let slot = 0; slot < x.length; slot++) {
    const left = Math.max(0, Math.ceil(x[slot] - reach));
    const right = Math.min(width - 1, x[slot] + reach);
    const bottom = left > right ? NONE : Math.min(height - 1, y[slot] + reach);
    for (let row = Math.max(0, Math.ceil(y[slot] - reach)); row <= bottom; row++) {
      for (let column = left; column <= right; column++) {
        const distance = (column - x[slot]) ** 2 + (row - y[slot]) ** 2;
        if (distance >= nearest[row * width + column]) continue;
        nearest[row * width + column] = distance;
        land[row * width + column] = slot;
      }
    }
  }
  return land;
}

/** Draws a line with round ends. */
type Stroke = (owner: number, x1: number, y1: number, x2: number, y2: number, thickness: number) => void;

function marksOf({ width, height }: ImageView, draw: (stroke: Stroke) => void): Marks {
  const owners = new Int32Array(width * height);
  const covers = new Uint8Array(width * height);
  draw((owner, x1, y1, x2, y2, thickness) => {
    // A line thinner than a pixel is drawn a pixel wide, and fainter.
    const strength = 255 * Math.min(1, thickness);
    const reach = Math.max(1, thickness) / 2 + 0.5;
    if (strength < LEAST_COVER) return;
    const dx = x2 - x1;
    const dy = y2 - y1;
    const squared = dx * dx + dy * dy || 1;
    const least = Math.max(0, Math.min(x1, x2) - reach);
    const most = Math.min(width - 1, Math.max(x1, x2) + reach);
    const bottom = least > most ? NONE : Math.min(height - 1, Math.max(y1, y2) + reach);
    // On each row, only columns within `spread` of the line's crossing can be covered.
    const spread = (reach * Math.sqrt(squared)) / Math.abs(dy);
    for (let row = Math.max(0, Math.ceil(Math.min(y1, y2) - reach)); row <= bottom; row++) {
      const crossing = dy === 0 ? x1 : x1 + (dx * (row - y1)) / dy;
      const right = Math.min(most, crossing + spread);
      for (let column = Math.ceil(Math.max(least, crossing - spread)); column <= right; column++) {
        const along = Math.max(0, Math.min(1, ((column - x1) * dx + (row - y1) * dy) / squared));
        const distance = Math.sqrt((column - x1 - along * dx) ** 2 + (row - y1 - along * dy) ** 2);
        const cover = strength * Math.min(1, reach - distance);
        const pixel = row * width + column;
        if (cover < LEAST_COVER || cover <= covers[pixel]) continue;
        covers[pixel] = cover;
        owners[pixel] = owner;
      }
    }
  });
  return { owner: owners, cover: covers };
}
