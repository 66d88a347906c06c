import { otherEnd } from '../../../city/city';
import { count, termsOf } from '../../../city/words';
import { between, distance } from '../../../layout/geometry';
import { LABEL_HEIGHT, bodyOf, labelWidth } from '../../../layout/names';
import type { Shortcut } from '../../../layout/scene';
import { type Picture, isBackground } from '../../../story/picture';
import { pipeLook } from '../look';
import { type Shape, group, label, line, path, pill, placed } from './shape';
import { type Paint, type Route, pointOn, routeOf, shareFrom, stroke, strokeTween } from './strokes';
import { type BeatContext, type Tween, constantTween, fadeTween, keyedPart, layer } from './tween';

/** An invisible wide stroke that makes a pipe easier to press. */
const REACH: Paint = { color: 'none', width: 20 };

export function pipeLayer(context: BeatContext): Tween {
  const { scene, before, after, target, timing, palette, pressable } = context;
  // The denser the city, the fainter its idle pipes.
  const idleOpacity = Math.max(0.3, Math.min(1, (2.4 * scene.buildings.length) / scene.pipes.length));
  const paintOf = (picture: Picture, pipe: number): Paint => {
    const { color, width, dash } = pipeLook(picture, pipe, palette);
    const isIdle = pipe !== picture.spotlight && isBackground(picture, pipe) && !picture.isLit?.(pipe);
    return { color, width, dash, opacity: isIdle ? idleOpacity : 1 };
  };
  const onLoop = new Set(target.loop?.pipes);
  const pipes = [...scene.pipes, ...(scene.beacons ?? [])].map((pipe) => {
    const route = routeOf(scene, after.city, pipe);
    const reach = pressable && stroke(route, REACH);
    const attributes = {
      'data-line': pipe + 1,
      'data-state': target.stateOf(pipe),
      'data-spotlit': pipe === target.spotlight ? (target.verdict ?? 'true') : undefined,
      'data-loop': onLoop.has(pipe) ? 'true' : undefined,
    };
    const wrap = (strokes: (Shape | null)[]): Shape =>
      group(attributes, [
        ...strokes,
        reach && { ...reach, key: 'reach', attributes: { ...reach.attributes, pointerEvents: 'stroke' } },
      ]);
    const tween = strokeTween(route, paintOf(before, pipe), paintOf(after, pipe), timing.ofPipe(pipe), wrap);
    return keyedPart(scene, 'pipe', pipe, tween);
  });
  const shortcuts = scene.shortcuts.map((it) =>
    keyedPart(scene, 'shortcut', it.from, constantTween(shortcut(context, it))),
  );
  return layer('pipes', {}, [...pipes, ...shortcuts]);
}

/** A stretch of a long loop, as one dotted line that says how many pipes it stands for. */
function shortcut({ scene, after, palette }: BeatContext, { pipes, ...ends }: Shortcut): Shape {
  const from = scene.at(ends.from);
  const to = scene.at(ends.to);
  const text = count(pipes, termsOf(after.city).pipe);
  const middle = between(from, to, 0.5);
  const isLevel = Math.abs(from.x - to.x) > 2 * Math.abs(from.y - to.y);
  return group({}, [
    line(from, to, { stroke: palette.muted, strokeWidth: 4, strokeDasharray: '0 9', strokeLinecap: 'round' }),
    group({ transform: placed({ x: middle.x, y: middle.y + (isLevel ? 26 : 0) }) }, [
      pill(0.9 * labelWidth(text), LABEL_HEIGHT, { fill: palette.paper, stroke: palette.muted }),
      label(text, 12, { fill: palette.ink }),
    ]),
  ]);
}

/** Borůvka's arrowheads. Each travels with its growing pipe, and stops at the building that it points at. */
export function arrowLayer(context: BeatContext): Tween {
  const { scene, before, after, timing, palette } = context;
  const arrows = scene.pipes.flatMap((pipe) => {
    const [first, last] = [before, after].map(({ pointsFrom }) => pointsFrom?.(pipe) ?? []);
    return [...new Set([...first, ...last])]
      .sort((a, b) => a - b)
      .map((end) => {
        const route = routeOf(scene, after.city, pipe);
        const span = timing.ofPipe(pipe);
        const stop = stopBefore(context, route, otherEnd(after.city, pipe, end));
        const isTravelling = span.from === end && !first.includes(end);
        const start = { size: Number(first.includes(end) || isTravelling), reach: isTravelling ? 0 : 1 };
        const head = fadeTween(start, { size: Number(last.includes(end)), reach: 1 }, span, ({ size, reach }) => {
          if (size === 0 || reach === 0) return null;
          const share = Math.min(reach, stop);
          const tip = pointOn(route, shareFrom(route, end, share));
          const behind = pointOn(route, shareFrom(route, end, share - 0.05));
          const transform = placed(tip, size, Math.atan2(tip.y - behind.y, tip.x - behind.x));
          return path('M-16-8.5L0 0L-16 8.5Z', { transform, fill: palette.ink, stroke: palette.paper });
        });
        return layer(`${pipe} from ${end}`, {}, [keyedPart(scene, 'pipe', pipe, head)]);
      });
  });
  return layer('arrows', {}, arrows);
}

/** The share of a route at which it meets the outline of `building`. */
function stopBefore({ after }: BeatContext, { from, to }: Route, building: number): number {
  const { width, height } = bodyOf(after.city, building);
  const length = distance(from, to) || 1;
  const inside = Math.min(
    width / 2 / Math.abs((to.x - from.x) / length),
    height / 2 / Math.abs((to.y - from.y) / length),
  );
  return Math.max(0.5, 1 - inside / length);
}
