import { type Graph, pipeCount } from '../../../city/city';
import { type Point, type Positions, SPACING, pointsOf } from '../../../city/positions';
import { type Camera, toScreen } from '../../../layout/camera';
import { type Box, contains, distance } from '../../../layout/geometry';
import { ALONE, type Picture, type PipeState, isBackground } from '../../../story/picture';
import { buildingLook, pipeLook } from '../look';
import type { Palette } from '../palette';

/** Something to draw on. The canvas and the exported picture both are, so they cannot disagree. */
export interface Pen {
  readonly line: (
    from: Point,
    to: Point,
    color: string,
    width: number,
    opacity: number,
    dash?: readonly number[],
  ) => void;
  readonly dot: (at: Point, radius: number, color: string) => void;
}

export interface Shot {
  readonly positions: Positions;
  readonly camera: Camera;
  /** In pixels. */
  readonly view: Box;
  readonly palette: Palette;
}

const DIFFERENCES: readonly PipeState[] = ['gained', 'lost', 'came', 'went'];

const pointsIn = ({ positions, camera }: Shot): Point[] => pointsOf(positions).map((point) => toScreen(camera, point));

/** 1 for a pipe between neighbours, falling with length: long pipes would otherwise bury the tree. */
const nearness = (from: Point, to: Point, { k }: Camera): number => Math.min(1, (4 * SPACING * k) / distance(from, to));

/** Every pipe with both ends in view, very faint. It does not change from step to step. */
export function drawHaze(pen: Pen, city: Graph, shot: Shot): void {
  const points = pointsIn(shot);
  const inView = points.map((point) => contains(shot.view, point));
  const strength = Math.min(0.4, 300 / pipeCount(city));
  for (let pipe = 0; pipe < pipeCount(city); pipe++) {
    if (!inView[city.from[pipe]] || !inView[city.to[pipe]]) continue;
    const [from, to] = [points[city.from[pipe]], points[city.to[pipe]]];
    const near = nearness(from, to, shot.camera);
    pen.line(
      from,
      to,
      shot.palette.idle,
      near === 1 ? 1 : 0.5,
      near === 1 ? Math.min(0.5, 3 * strength) : Math.max(0.016, strength * near),
    );
  }
}

/** The loop, the pipes that matter at this step, and the buildings. */
export function drawCity(pen: Pen, picture: Picture, shot: Shot): void {
  const { city, loop } = picture;
  const { camera, palette, view } = shot;
  const points = pointsIn(shot);
  const inView = points.map((point) => contains(view, point));
  const weight = Math.min(0.7, 0.2 + 2 * camera.k);

  // A day's loop leaps about the map on long old pipes. Lighting those would hide all else.
  const lit = new Set(loop?.pipes.filter((pipe) => picture.districtOf || picture.stateOf(pipe) === 'draining'));
  for (const pipe of lit)
    pen.line(points[city.from[pipe]], points[city.to[pipe]], palette.spotlight, 4 + 9 * weight, 1);
  for (let pipe = 0; pipe < pipeCount(city); pipe++) {
    if (isBackground(picture, pipe)) continue;
    const differs = DIFFERENCES.includes(picture.stateOf(pipe));
    const [from, to] = [points[city.from[pipe]], points[city.to[pipe]]];
    // Half of all pipes may leave Prim's tree at once.
    const near =
      lit.has(pipe) || differs ? 1 : nearness(from, to, camera) * (picture.stateOf(pipe) === 'leaving' ? 0.4 : 1);
    if (!lit.has(pipe) && !inView[city.from[pipe]] && !inView[city.to[pipe]]) continue;
    const { color, width, dash } = pipeLook(picture, pipe, palette);
    if (near === 1)
      pen.line(
        from,
        to,
        color,
        width * weight,
        1,
        dash.map((length) => length * weight * 0.8),
      );
    else pen.line(from, to, color, 0.5, Math.max(0.14, 0.7 * near));
  }
  points.forEach((point, building) => {
    if (!inView[building]) return;
    const hue = picture.hueOf(building);
    const radius = Math.max(1.2, Math.min(6, 34 * camera.k)) * (hue < 0 ? 0.7 : 1);
    pen.dot(point, radius, hue === ALONE ? palette.faint : buildingLook(hue, palette).stroke);
  });
}
