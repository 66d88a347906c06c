import { easeSinInOut } from 'd3-ease';
import { PLANT, isCity } from '../../../city/city';
import type { Point } from '../../../city/positions';
import { short } from '../../../city/words';
import { between } from '../../../layout/geometry';
import { LABEL_HEIGHT, labelWidth } from '../../../layout/names';
import { middleOf } from '../../../layout/placedScene';
import { LANDING, PULSE_LENGTH, type Span, shareIn } from '../../../story/motion/timing';
import { pipeLook } from '../look';
import { circle, group, label, pill, placed } from './shape';
import { type Route, pointOn, routeOf, shareFrom, stroke } from './strokes';
import { type BeatContext, type Tween, keyedPart, layer } from './tween';

// Effects that exist only during a beat. None is visible at the beat's start or end.

const clamped = (share: number): number => Math.max(0, Math.min(1, share));

/** Rises from 0 over the first `edge` of a beat, and falls back over the last. */
const presence = (progress: number, edge: number): number => clamped(Math.min(progress, 1 - progress) / edge);

const routesOf = ({ scene, after, timing }: BeatContext): { pipe: number; route: Route; span: Span }[] =>
  [...scene.pipes, ...(scene.beacons ?? [])].map((pipe) => ({
    pipe,
    route: routeOf(scene, after.city, pipe),
    span: timing.ofPipe(pipe),
  }));

/** In a sweep, a glow under each pipe in turn. */
export function flashLayer(context: BeatContext): Tween {
  const flashes = (context.beat.kind === 'sweep' ? routesOf(context) : []).map(({ pipe, route, span }) =>
    keyedPart(context.scene, 'pipe', pipe, (progress) => {
      const glow = easeSinInOut(presence(shareIn(span, progress), 0.5));
      return stroke(route, { color: context.palette.spotlight, width: 19 * glow });
    }),
  );
  return layer('flashes', { strokeLinecap: 'round' }, flashes);
}

/** A slug is a short stretch of water that runs along a pipe and swells it. */
export function slugLayer(context: BeatContext): Tween {
  const { beat, scene, after, palette } = context;
  const flowing = beat.kind === 'flow' || beat.kind === 'ripple' ? routesOf(context) : [];
  const slugs = flowing
    .filter(({ span }) => span.from !== undefined)
    .map(({ pipe, route, span }) => {
      const { color } = pipeLook(after, pipe, palette);
      return keyedPart(scene, 'pipe', pipe, (progress) => {
        const head = (progress - span.start) / (span.end - span.start);
        if (head <= 0 || head - PULSE_LENGTH >= 1 || progress >= 1) return null;
        const [a, b] = [head - PULSE_LENGTH, head].map((share) => shareFrom(route, span.from, clamped(share)));
        return group({}, [
          stroke(route, { color, width: 14 }, a, b),
          stroke(route, { color: palette.paper, width: 3 }, a, b),
        ]);
      });
    });
  return layer('slugs', { strokeLinecap: 'round' }, slugs);
}

/** The top layer: the dot that runs round a loop, or the enhancer in flight. */
export function travellerLayer(context: BeatContext): Tween {
  const { kind } = context.beat;
  return layer('traveller', { pointerEvents: 'none' }, [
    ...(kind === 'trace' ? [pulse(context)] : []),
    ...(kind === 'carry' ? [enhancer(context)] : []),
  ]);
}

function pulse(context: BeatContext): Tween {
  const { scene, timing, palette } = context;
  const shortcuts = scene.shortcuts.map(({ from, to }) => ({
    route: { start: from, from: scene.at(from), to: scene.at(to) },
    span: timing.ofShortcut(from),
  }));
  const legs = [...routesOf(context), ...shortcuts].filter(({ span }) => span.from !== undefined);
  return (progress) => {
    const leg = legs.find(({ span }) => span.start <= progress && progress < span.end);
    if (!leg || progress === 0) return null;
    const at = pointOn(leg.route, shareFrom(leg.route, leg.span.from, shareIn(leg.span, progress)));
    return circle(at, 12 * presence(progress, 0.03), { fill: palette.pulse, stroke: palette.ink, strokeWidth: 2 });
  };
}

/** The enhancer flies in an arc to its pipe, from the pipe that had it before, or else from the plant. */
function enhancer({ scene, before, after, palette }: BeatContext): Tween {
  const { city } = after;
  const labelOf = (pipe: number): Point => scene.labels[scene.pipes.indexOf(pipe)] ?? middleOf(scene, city, pipe);
  const to = labelOf(after.enhanced);
  const home = scene.buildings.includes(PLANT) ? scene.at(PLANT) : { x: to.x - 160, y: to.y - 120 };
  const from = scene.pipes.includes(before.enhanced) ? labelOf(before.enhanced) : home;
  const text = `−${short(isCity(city) ? city.strength : 0)}`;
  return (progress) => {
    if (progress <= 0 || progress >= 1) return null;
    const share = clamped(progress / LANDING);
    const { x, y } = between(from, to, share);
    const size = 1.5 * presence(progress, 1 - LANDING) ** 0.5;
    return group({ transform: placed({ x, y: y - 160 * share * (1 - share) }, size) }, [
      pill(labelWidth(text), LABEL_HEIGHT, { rx: 5, fill: palette.ink, stroke: palette.paper }),
      label(text, 12, { fill: palette.paper }),
    ]);
  };
}
