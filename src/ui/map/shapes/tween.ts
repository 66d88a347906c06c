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
  /** The picture that the whole motion ends on. Names for screen readers are taken from it, so they never lag. */
  readonly target: Picture;
  readonly timing: Timing;
  readonly palette: Palette;
  /** Left out, the map is only a picture. */
  readonly pressable?: Pressable;
  /** Leaves out what a canvas underneath shows already. */
  readonly overCanvas?: boolean;
}

/** One part of the map, at any progress through a beat. While it holds still it gives the same object, which is not drawn again. */
export type Tween = (progress: number) => Shape | null;

export const areAlike = <T extends object>(a: T, b: T): boolean =>
  (Object.keys(a) as (keyof T)[]).every((key) => a[key] === b[key]);

/** Gives `first` before a span, `last` after it, and `during` a share of the way through it. */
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

/** A part whose look fades from one to another. */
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

/** Keys a part's shapes, and fades them while the part is entering or leaving the sketch. */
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
