import { interpolateObject } from 'd3-interpolate';
import type { PlacedScene } from '../../../layout/placedScene';
import { memo } from '../../../store/memo';
import type { Beat } from '../../../story/motion/beat';
import { type Span, type Timing, shareIn } from '../../../story/motion/timing';
import type { Picture } from '../../../story/picture';
import type { Palette } from '../palette';
import { type Shape, group } from './shape';

/** What can be pressed. With "nothing", parts can still be focused for their details. */
export type Pressable = 'nothing' | 'pipes' | 'buildings' | 'all';

/** All that one beat is drawn from. */
export interface BeatContext {
  readonly scene: PlacedScene;
  readonly beat: Beat;
  readonly before: Picture;
  readonly after: Picture;
  /** The picture that the whole motion ends on. Accessible names come from it, so they never lag behind the step. */
  readonly target: Picture;
  readonly timing: Timing;
  readonly palette: Palette;
  /** If omitted, nothing on the map can be pressed or focused. */
  readonly pressable?: Pressable;
  /** Omits the districts' washes, which would hide the canvas underneath. */
  readonly overCanvas?: boolean;
}

/**
 * Gives one part of the map at any progress through a beat, from 0 to 1. While the part is unchanged it returns the
 * same object, which the renderer skips.
 */
export type Tween = (progress: number) => Shape | null;

export const areAlike = <T extends object>(a: T, b: T): boolean =>
  (Object.keys(a) as (keyof T)[]).every((key) => a[key] === b[key]);

/** Returns `first` before the span, `last` after it, and `during` within it. The first two are cached. */
export function tweenOver(
  span: Span,
  first: () => Shape | null,
  last: () => Shape | null,
  during: (share: number) => Shape | null,
): Tween {
  let start: Shape | null | undefined;
  let end: Shape | null | undefined;
  return (progress) => {
    const share = shareIn(span, progress);
    if (share === 0) return (start ??= first());
    return share === 1 ? (end ??= last()) : during(share);
  };
}

export const constantTween =
  (shape: Shape | null): Tween =>
  () =>
    shape;

/** Interpolates every field from `before` to `after` over the span, and draws the result. */
export function fadeTween<T extends object>(before: T, after: T, span: Span, draw: (look: T) => Shape | null): Tween {
  if (areAlike(before, after)) return constantTween(draw(after));
  const mix = interpolateObject(before, after);
  return tweenOver(
    span,
    () => draw(before),
    () => draw(after),
    (share) => draw(mix(share)),
  );
}

/** Gives a part's shape a key, and fades it while the part is entering or leaving the scene. */
export function keyedPart(
  scene: PlacedScene,
  kind: 'building' | 'pipe' | 'shortcut',
  index: number,
  tween: Tween,
): Tween {
  const opacity = scene.opacityOf?.(kind, index) ?? 1;
  const key = `${kind} ${index}`;
  let drawn: Shape | null = null;
  let keyed: Shape | null = null;
  return (progress) => {
    const shape = tween(progress);
    if (shape === drawn) return keyed;
    drawn = shape;
    keyed = shape && { ...shape, key, attributes: opacity < 1 ? { ...shape.attributes, opacity } : shape.attributes };
    return keyed;
  };
}

export function layer(name: string, attributes: Shape['attributes'], parts: readonly Tween[]): Tween {
  const groupOf = memo((...shapes: (Shape | null)[]) => group(attributes, shapes, name));
  return (progress) => groupOf(...parts.map((part) => part(progress)));
}
