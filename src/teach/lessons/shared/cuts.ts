import type { Graph } from '../../../city/city';
import { WATER } from '../../../story/merges';
import { type Beat, fade, growOne, spread, waveFrom } from '../../../story/motion/beat';
import { ALONE, type Picture, kruskalPicture, unmarkedPicture } from '../../../story/picture';
import type { Run } from '../../../story/run';

// Pictures of a cut, which has one side coloured.

export type Side = (building: number) => boolean;

export const isAcross = (graph: Graph, side: Side, pipe: number): boolean =>
  side(graph.from[pipe]) !== side(graph.to[pipe]);

export const withSide = (picture: Picture, side: Side): Picture => ({
  ...picture,
  hueOf: (building) => (side(building) ? WATER + 1 : ALONE),
  districtOf: null,
});

/** The district at a pipe's first end, just before Kruskal examines the pipe. */
export function districtAt(run: Run, pipe: number): Side {
  const { districtOf } = kruskalPicture(run, run.turnOf[pipe]);
  return (building) => districtOf?.(building) === districtOf?.(run.city.from[pipe]);
}

/** The cut that justifies accepting a pipe: the district at its first end, and every pipe that leaves the district. */
export function districtPicture(run: Run, pipe: number): Picture {
  const side = districtAt(run, pipe);
  const soFar = kruskalPicture(run, run.turnOf[pipe]);
  return {
    ...withSide(soFar, side),
    stateOf: (other) => (isAcross(run.city, side, other) ? 'across' : soFar.stateOf(other)),
    hasHalo: side,
    spotlight: pipe,
    legend: ['accepted', 'across'],
  };
}

/** Colour spreads through the district, the pipes across grow out of it, and the cheapest is picked. */
export function districtBeats(run: Run, shown: Picture): Beat[] {
  const { city, spotlight } = shown;
  const { stateOf } = kruskalPicture(run, run.turnOf[spotlight]);
  const coloured: Picture = { ...unmarkedPicture(shown), stateOf };
  const wave = waveFrom(city.from[spotlight], (pipe) => stateOf(pipe) === 'accepted');
  return [
    fade('question', { ...coloured, hueOf: () => ALONE, hasHalo: undefined }),
    spread('evidence', coloured, wave, 900),
    fade('evidence', unmarkedPicture(shown), 700),
    growOne('verdict', shown, spotlight, city.from[spotlight]),
  ];
}
