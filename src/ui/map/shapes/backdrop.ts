import { interpolateRgb } from 'd3-interpolate';
import type { Picture, PipeState } from '../../../story/picture';
import { hueOfPipe } from '../look';
import type { Palette } from '../palette';
import { circle } from './shape';
import { type Paint, UNPAINTED, routeOf, strokeTween } from './strokes';
import { type BeatContext, type Tween, fadeTween, keyedPart, layer } from './tween';

// The layers behind the pipes: a pale wash over each district, and the bands that highlight pipes.

const ROUND = { fill: 'none', strokeLinecap: 'round', strokeLinejoin: 'round' };
const WASH_WIDTH = 54;

export function washLayer({ scene, before, after, timing, palette, overCanvas }: BeatContext): Tween {
  // The tints are opaque, so that they do not darken where two pipes meet.
  const tints = palette.hues.map((hue) => interpolateRgb(palette.paper, hue)(0.12));
  const washOf = ({ districtOf }: Picture, hue: number): Paint =>
    districtOf && hue >= 0 ? { color: tints[hue], width: WASH_WIDTH } : UNPAINTED;
  const pipes = scene.pipes.map((pipe) => {
    const [first, last] = [before, after].map((picture) =>
      picture.stateOf(pipe) === 'accepted' ? washOf(picture, hueOfPipe(picture, pipe)) : UNPAINTED,
    );
    return keyedPart(
      scene,
      'pipe',
      pipe,
      strokeTween(routeOf(scene, after.city, pipe), first, last, timing.ofPipe(pipe)),
    );
  });
  const buildings = scene.buildings.map((building) => {
    const [first, last] = [before, after].map((picture) => washOf(picture, picture.hueOf(building)));
    const disc = fadeTween(
      first.width > 0 ? first : { ...last, width: 0 },
      last.width > 0 ? last : { ...first, width: 0 },
      timing.ofBuilding(building),
      ({ color, width }) => (width > 0 ? circle(scene.at(building), width / 2, { fill: color }) : null),
    );
    return keyedPart(scene, 'building', building, disc);
  });
  return layer('washes', ROUND, overCanvas ? [] : [...buildings, ...pipes]);
}

type Band = 'spotlight' | 'accepted' | 'rejected' | 'loop' | 'lit';

/** A band's paint, and that of its outline. */
function bandPaints(band: Band | null, palette: Palette): Record<'fill' | 'edge', Paint> {
  if (!band) return { fill: UNPAINTED, edge: UNPAINTED };
  const [fill, edge, width] = (
    {
      spotlight: [palette.spotlight, palette.lightEdge, 19],
      accepted: [palette.accepted, palette.good, 19],
      rejected: [palette.rejected, palette.bad, 19],
      loop: [palette.loop, palette.lightEdge, 15],
      lit: [palette.spotlight, palette.spotlight, 11],
    } as const
  )[band];
  return { fill: { color: fill, width }, edge: { color: edge, width: width + 2.5 } };
}

/** In a swap, the incoming pipe gets the accepted band, and the outgoing pipe the rejected band. */
const BAND_OF_STATE: Partial<Record<PipeState, Band>> = {
  filling: 'accepted',
  came: 'accepted',
  draining: 'rejected',
  went: 'rejected',
};

function bandsIn({ spotlight, verdict, loop, isLit, stateOf }: Picture): (pipe: number) => Band | null {
  const onLoop = new Set(loop?.pipes);
  return (pipe) => {
    if (pipe === spotlight) return verdict ?? BAND_OF_STATE[stateOf(pipe)] ?? 'spotlight';
    if (onLoop.has(pipe)) return BAND_OF_STATE[stateOf(pipe)] ?? 'loop';
    return isLit?.(pipe) ? 'lit' : null;
  };
}

/** All the outlines go under all the fills, so that bands which meet have one outline. */
export function bandLayers({ scene, before, after, timing, palette }: BeatContext): Tween[] {
  const bands = [before, after].map(bandsIn);
  const pipes = [...scene.pipes, ...(scene.beacons ?? [])].filter((pipe) => bands.some((bandOf) => bandOf(pipe)));
  return (['edge', 'fill'] as const).map((side) => {
    const lit = pipes.map((pipe) => {
      const [first, last] = bands.map((bandOf) => bandPaints(bandOf(pipe), palette)[side]);
      return keyedPart(
        scene,
        'pipe',
        pipe,
        strokeTween(routeOf(scene, after.city, pipe), first, last, timing.ofPipe(pipe)),
      );
    });
    const shortened = scene.shortcuts.map(({ from, to }) => {
      const [first, last] = [before, after].map(
        ({ loop }) => bandPaints(loop?.buildings.includes(from) ? 'loop' : null, palette)[side],
      );
      const route = { start: from, from: scene.at(from), to: scene.at(to) };
      return keyedPart(scene, 'shortcut', from, strokeTween(route, first, last, timing.ofShortcut(from)));
    });
    return layer(`band ${side}s`, ROUND, [...shortened, ...lit]);
  });
}
