import type { ReactNode } from 'react';
import type { SceneProps } from './SceneShapes';

/** What lies behind the pipes: a wash over each district, and the lights on the current pipe and its loop. */
export function Backdrop({ sketch, picture, palette, overCanvas }: SceneProps): ReactNode {
  const { city, spotlight, loop } = picture;
  const corner = (building: number): string => `${sketch.at(building).x} ${sketch.at(building).y}`;
  const way = (pipe: number): string =>
    sketch.curves.get(pipe)?.d ?? `M${corner(city.from[pipe])}L${corner(city.to[pipe])}`;
  // A shortened loop has stretches that are no pipe.
  const litLoop = sketch.loop?.length
    ? `M${sketch.loop.map(corner).join('L')}`
    : overCanvas
      ? ''
      : (loop?.pipes
          .filter((pipe) => sketch.pipes.includes(pipe))
          .map(way)
          .join('') ?? '');
  const washes = new Map<number, string>();
  for (const pipe of picture.districtOf && !overCanvas ? sketch.pipes : []) {
    if (picture.stateOf(pipe) !== 'accepted') continue;
    const hue = picture.hueOf(city.from[pipe]);
    if (hue !== picture.hueOf(city.to[pipe])) continue;
    washes.set(hue, (washes.get(hue) ?? '') + way(pipe));
  }
  const light = (name: string, path: string, color: string): ReactNode => {
    return (
      <g key={`${name} ${spotlight}`} className={name}>
        <path d={path} stroke={palette.lightEdge} strokeWidth={20} />
        <path d={path} stroke={color} strokeWidth={18} />
      </g>
    );
  };
  return (
    <g fill="none" strokeLinecap="round" strokeLinejoin="round">
      {[...washes].map(([hue, path]) => (
        <path key={hue} d={path} stroke={palette.hues[hue]} strokeOpacity={0.1} strokeWidth={54} />
      ))}
      {litLoop !== '' && light('loop-light', litLoop, palette.loop)}
      {sketch.pipes.includes(spotlight) && light('spotlight', way(spotlight), palette.spotlight)}
    </g>
  );
}
