import { type ReactNode, useCallback, useMemo, useRef } from 'react';
import type { Graph } from '../../city/city';
import type { Point } from '../../city/positions';
import type { Moment } from '../../story/motion/motion';
import { renderSvg } from './render/svg';
import { type MapOptions, labelledMap } from './shapes/labelledMap';
import { useMoments } from './useMoments';
import './parts.css';

interface Props extends MapOptions {
  readonly city: Graph;
  /** The position of the scene's origin, in pixels. */
  readonly origin: Point;
  readonly shapeScale: number;
}

/** The labelled part of a map, inside an `<svg>`. React renders only the empty group; `useMoments` fills it. */
export function LabelledMap({
  city,
  origin,
  shapeScale,
  placedSceneOf,
  whole,
  palette,
  pressable,
  overCanvas,
}: Props): ReactNode {
  const group = useRef<SVGGElement>(null);
  const shapesAt = useMemo(
    () => labelledMap({ placedSceneOf, whole, palette, pressable, overCanvas }),
    [placedSceneOf, whole, palette, pressable, overCanvas],
  );
  const draw = useCallback((moment: Moment) => group.current && renderSvg(group.current, shapesAt(moment)), [shapesAt]);
  useMoments(city, draw);
  return <g ref={group} transform={`translate(${origin.x} ${origin.y}) scale(${shapeScale})`} />;
}
