import { type Graph, indices, pipeCount } from '../../../city/city';
import { type Point, type Positions, SPACING, pointsOf } from '../../../city/positions';
import { type Camera, toScreen } from '../../../layout/camera';
import { type Box, contains, distance } from '../../../layout/geometry';
import { memo } from '../../../store/memo';
import type { Beat } from '../../../story/motion/beat';
import type { Moment } from '../../../story/motion/motion';
import { type Drawn, timingOf } from '../../../story/motion/timing';
import { ALONE, type Picture, type PipeState, isBackground } from '../../../story/picture';
import { buildingLook, pipeLook } from '../look';
import type { Palette } from '../palette';
import { eased } from '../shapes/labelledMap';
import { type Shape, circle, present } from '../shapes/shape';
import { type Paint, type Route, UNPAINTED, stroke, strokeTween } from '../shapes/strokes';
import { type Tween, fadeTween } from '../shapes/tween';

// A whole medium city, without labels, in pixels.

export interface Viewport {
  readonly city: Graph;
  readonly positions: Positions;
  readonly camera: Camera;
  /** In pixels. */
  readonly view: Box;
  readonly palette: Palette;
}

const DIFFERENCES: readonly PipeState[] = ['gained', 'lost', 'came', 'went'];

export const everythingIn = (city: Graph): Drawn => ({
  buildings: [...indices(city.buildings)],
  pipes: [...indices(pipeCount(city))],
});

interface Placed {
  readonly points: readonly Point[];
  readonly inView: readonly boolean[];
  readonly routes: readonly Route[];
  /** Per pipe: 1 between neighbours, falling with length. Long pipes would otherwise bury the tree. */
  readonly nearness: readonly number[];
}

function placedIn({ city, positions, camera, view }: Viewport): Placed {
  const points = pointsOf(positions).map((point) => toScreen(camera, point));
  const routes = Array.from(city.from, (start, pipe) => ({ start, from: points[start], to: points[city.to[pipe]] }));
  const nearness = routes.map(({ from, to }) => Math.min(1, (4 * SPACING * camera.k) / distance(from, to)));
  return { points, inView: points.map((point) => contains(view, point)), routes, nearness };
}

/** Every pipe with both ends in view, very faint. It does not change from step to step. */
export function hazeShapes(viewport: Viewport): Shape[] {
  const { city, palette } = viewport;
  const { inView, routes, nearness } = placedIn(viewport);
  const strength = Math.min(0.4, 300 / pipeCount(city));
  const paintOf = (near: number): Paint =>
    near === 1
      ? { color: palette.idle, width: 1, opacity: Math.min(0.5, 3 * strength) }
      : { color: palette.idle, width: 0.5, opacity: Math.max(0.016, strength * near) };
  return present(
    routes.map(
      (route, pipe) => inView[city.from[pipe]] && inView[city.to[pipe]] && stroke(route, paintOf(nearness[pipe])),
    ),
  );
}

/** The loop, the pipes that matter at a moment, and the buildings. */
export function unlabelledShapes(viewport: Viewport): (moment: Moment) => Shape[] {
  const { city, camera, palette } = viewport;
  const { points, inView, routes, nearness } = placedIn(viewport);
  const whole = everythingIn(city);
  const weight = Math.min(0.6, 0.17 + 1.7 * camera.k);
  const radius = Math.max(1.2, Math.min(6, 34 * camera.k));
  const light: Paint = { color: palette.spotlight, width: 4 + 10 * weight };

  /** Only an algorithm's loop is lit. A day's loop has long old pipes, and lighting those would hide the map. */
  const litIn = ({ loop, districtOf }: Picture): Set<number> => new Set(districtOf ? loop?.pipes : []);

  function paintOf(picture: Picture, pipe: number, isLit: boolean): Paint {
    if (isBackground(picture, pipe)) return UNPAINTED;
    const state = picture.stateOf(pipe);
    const { color, width, dash } = pipeLook(picture, pipe, palette);
    // Half of all pipes may leave Prim's tree at once, so draw those faintly.
    const usual = state === 'leaving' ? 0.4 * nearness[pipe] : nearness[pipe];
    const near = isLit || DIFFERENCES.includes(state) ? 1 : usual;
    return near === 1
      ? { color, width: width * weight, dash: dash * weight, opacity: 1 }
      : { color, width: 0.5, dash: 0, opacity: Math.max(0.14, 0.7 * near) };
  }

  const tweensOf = memo((beat: Beat, before: Picture): Tween[] => {
    const pictures = [before, beat.picture];
    const lit = pictures.map(litIn);
    const timing = timingOf(beat, whole);
    const lights = [...new Set([...lit[0], ...lit[1]])].map((pipe) => {
      const [first, last] = lit.map((pipes) => (pipes.has(pipe) ? light : UNPAINTED));
      return strokeTween(routes[pipe], first, last, timing.ofPipe(pipe));
    });
    const pipes = whole.pipes.flatMap((pipe) => {
      if (!inView[city.from[pipe]] && !inView[city.to[pipe]] && !lit[1].has(pipe)) return [];
      const [first, last] = pictures.map((picture, which) => paintOf(picture, pipe, lit[which].has(pipe)));
      return first.width + last.width > 0 ? strokeTween(routes[pipe], first, last, timing.ofPipe(pipe)) : [];
    });
    const dots = whole.buildings
      .filter((building) => inView[building])
      .map((building) => {
        const [first, last] = pictures.map(({ hueOf }) => {
          const hue = hueOf(building);
          return {
            r: hue < 0 ? 0.7 * radius : radius,
            fill: hue === ALONE ? palette.faint : buildingLook(hue, palette).stroke,
          };
        });
        return fadeTween(first, last, timing.ofBuilding(building), ({ r, fill }) =>
          circle(points[building], r, { fill }),
        );
      });
    return [...lights, ...pipes, ...dots];
  });
  return (moment) => {
    const progress = eased(moment);
    return present(tweensOf(moment.beat, moment.before).map((tween) => tween(progress)));
  };
}
