import { NONE } from '../../../city/city';
import type { Point } from '../../../city/positions';
import { pipeName } from '../../../city/words';
import { distance } from '../../../layout/geometry';
import { LABEL_HEIGHT, labelWidth } from '../../../layout/names';
import { labelText, middleOf } from '../../../layout/placedScene';
import { describePipe } from '../../../story/details';
import type { Span } from '../../../story/motion/timing';
import { type Picture, isBackground } from '../../../story/picture';
import { pipeLook } from '../look';
import type { Palette } from '../palette';
import { focusable } from './buildings';
import { type Glyph, badge, ring } from './marks';
import { type Shape, circle, group, label, pill, placed } from './shape';
import { pointOn, routeOf } from './strokes';
import { type BeatContext, type Tween, fadeTween, keyedPart, layer } from './tween';

/** A verdict's mark is this many times the usual size, to be seen from the back of a room. */
const VERDICT_SIZE = 1.6;

/** The size of each mark on a label. At rest at most one is above 0; sizes let one mark shrink as another grows. */
type Marks = Readonly<Record<Glyph, number>> & { readonly markColor: string };

function marksOf(picture: Picture, pipe: number, palette: Palette): Marks {
  const { mark, color } = pipeLook(picture, pipe, palette);
  const verdict = pipe === picture.spotlight ? picture.verdict : undefined;
  const glyph = verdict ? ({ accepted: 'tick', rejected: 'cross' } as const)[verdict] : mark;
  const none = { cross: 0, tick: 0, plus: 0, minus: 0, markColor: color };
  return glyph ? { ...none, [glyph]: verdict ? VERDICT_SIZE : 1 } : none;
}

function markShapes(marks: Marks, width: number, palette: Palette): Shape[] {
  const colors = { cross: palette.bad, tick: palette.good, plus: palette.good, minus: marks.markColor };
  return (Object.keys(colors) as Glyph[])
    .filter((glyph) => marks[glyph] > 0)
    .map((glyph) => {
      const out = 5 * Math.max(0, marks[glyph] - 1);
      return badge(glyph, colors[glyph], palette, { x: width / 2 + out, y: 1 - LABEL_HEIGHT / 2 - out }, marks[glyph]);
    });
}

/**
 * A label is about halfway along its pipe, so delay its change until a change that travels along the pipe gets there.
 */
const halfway = (span: Span): Span =>
  span.from === undefined ? span : { start: span.start + 0.45 * (span.end - span.start), end: span.end };

export function labelLayer(context: BeatContext): Tween {
  const { scene } = context;
  const costs = scene.pipes.map((pipe, index) =>
    keyedPart(scene, 'pipe', pipe, cost(context, pipe, scene.labels[index])),
  );
  const beacons = (scene.beacons ?? []).map((pipe) => keyedPart(scene, 'pipe', pipe, beacon(context, pipe)));
  return layer('labels', {}, [...costs, ...beacons]);
}

interface CostLook extends Marks {
  readonly fill: string;
  readonly stroke: string;
  readonly strokeWidth: number;
  readonly ink: string;
  readonly width: number;
  /** `ringed`, `enhancer` and `discount` run from 0 to 1, so that they can be interpolated. */
  readonly ringed: number;
  readonly enhancer: number;
  readonly discount: number;
}

function costLook(picture: Picture, pipe: number, palette: Palette): CostLook {
  const { city, enhanced, spotlight } = picture;
  const { color, dash } = pipeLook(picture, pipe, palette);
  const isIdle = isBackground(picture, pipe);
  const idleStroke = dash > 0 ? palette.idle : palette.faint;
  const usual = {
    ...marksOf(picture, pipe, palette),
    fill: palette.paper,
    stroke: isIdle ? idleStroke : color,
    strokeWidth: 1,
    ink: isIdle && picture.stateOf(pipe) !== 'waiting' ? palette.muted : palette.ink,
    width: labelWidth(labelText(city, pipe, enhanced)),
    ringed: Number(picture.ringed?.has(pipe) ?? false),
    enhancer: 0,
    discount: 1,
  };
  const look = pipe === spotlight ? { ...usual, stroke: palette.ink, strokeWidth: 2, ink: palette.ink } : usual;
  if (pipe !== enhanced) return look;
  const discount = picture.discount ?? 1;
  return { ...look, fill: palette.ink, stroke: palette.ink, ink: palette.paper, enhancer: 1, discount };
}

function cost(context: BeatContext, pipe: number, place: Point | null): Tween {
  const { scene, before, after, target, timing, palette, pressable } = context;
  const { city } = after;
  // A label with no room stays out of sight until it is focused.
  const isCrowdedOut = !place && pipe !== after.spotlight && pipe !== after.enhanced;
  if (isCrowdedOut && !pressable) return () => null;
  const attributes = {
    'data-pipe': pipe + 1,
    'data-state': target.stateOf(pipe),
    'data-crowded': isCrowdedOut ? 'true' : undefined,
    transform: placed(place ?? middleOf(scene, city, pipe)),
    ...(pressable && focusable(pressable === 'all' || pressable === 'pipes', describePipe(target, pipe))),
  };
  // The label may hide most of a short pipe, so it is dashed too.
  const strokeDasharray = pipeLook(after, pipe, palette).dash > 0 ? '3.5 2.5' : undefined;
  const last = costLook(after, pipe, palette);
  const first = costLook(before, pipe, palette);
  // When the enhancer lands, start from the beat's own discount, so that the cost does not count up before counting
  // down.
  const start = first.enhancer < last.enhancer ? { ...first, discount: last.discount } : first;
  return fadeTween(start, last, halfway(timing.ofPipe(pipe)), (look) => {
    const { fill, stroke, strokeWidth, width } = look;
    const text = labelText(city, pipe, look.enhancer > 0.5 ? pipe : NONE, look.discount);
    return group(attributes, [
      look.ringed > 0 && ring(width + 7, LABEL_HEIGHT + 7, palette, look.ringed),
      pressable && { ...pill(width + 6, LABEL_HEIGHT + 6, { className: 'ring', rx: 8 }), key: 'focus' },
      { ...pill(width, LABEL_HEIGHT, { rx: 5, fill, stroke, strokeWidth, strokeDasharray }), key: 'body' },
      { ...label(text, 12, { fill: look.ink }), key: 'text' },
      ...markShapes(look, width, palette),
    ]);
  });
}

const BEACON_RING = 26;

/** Makes one pipe among thousands easy to find: it gets its name, and a ring too if it is short. */
function beacon({ scene, before, after, target, timing, palette }: BeatContext, pipe: number): Tween {
  const route = routeOf(scene, after.city, pipe);
  const middle = pointOn(route, 0.5);
  const isShort = distance(route.from, route.to) < 2 * BEACON_RING;
  const name = pipeName(after.city, pipe);
  const width = labelWidth(name) + 4;
  const aside = pipe === target.spotlight ? -BEACON_RING - 13 : BEACON_RING + 13;
  const transform = placed({ x: middle.x, y: middle.y + (isShort ? aside : 0) });
  const [first, last] = [before, after].map((picture) => marksOf(picture, pipe, palette));
  return fadeTween(first, last, halfway(timing.ofPipe(pipe)), (marks) =>
    group({ pointerEvents: 'none' }, [
      isShort && circle(middle, BEACON_RING, { fill: 'none', stroke: palette.ink, strokeWidth: 2 }),
      group({ 'data-pipe': pipe + 1, transform }, [
        pill(width, LABEL_HEIGHT + 4, { rx: 6, fill: palette.paper, stroke: palette.ink, strokeWidth: 1.5 }),
        label(name, 14, { fill: palette.ink }),
        ...markShapes(marks, width, palette),
      ]),
    ]),
  );
}
