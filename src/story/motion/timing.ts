import { type Graph, NONE, otherEnd } from '../../city/city';
import type { Path } from '../paths';
import type { Beat, Wave } from './beat';

/** When a pipe or building changes, as fractions of the beat from 0 to 1. */
export interface Span {
  readonly start: number;
  readonly end: number;
  /** Set if the change runs along a pipe: the building that it starts from. Otherwise it is a fade. */
  readonly from?: number;
}

/** When each part of the map changes within one beat. */
export interface Timing {
  readonly ofPipe: (pipe: number) => Span;
  readonly ofBuilding: (building: number) => Span;
  /** For a stretch of a path that the map abbreviates to one line, identified by its first building. */
  readonly ofShortcut: (from: number) => Span;
}

/** The buildings and pipes on the map. Only these are timed, so no part of a beat is spent on what cannot be seen. */
export interface Drawn {
  readonly buildings: readonly number[];
  readonly pipes: readonly number[];
}

const THROUGHOUT: Span = { start: 0, end: 1 };
const FADING: Timing = { ofPipe: () => THROUGHOUT, ofBuilding: () => THROUGHOUT, ofShortcut: () => THROUGHOUT };

/** How long a building takes to change. The unit is the time that a wave takes to cross one pipe. */
const BUILDING_TIME = 0.45;
/** The length of a pulse of water, in pipes. */
export const PULSE_LENGTH = 0.7;
/** The least share of a sweep for which each pipe is lit. */
const FLASH = 0.22;
/** The share of a carry at which the enhancer lands. */
export const LANDING = 0.8;

export const shareIn = ({ start, end }: Span, progress: number): number =>
  progress >= Math.min(1, end) ? 1 : Math.max(0, (progress - start) / (end - start));

export function timingOf(beat: Beat, drawn: Drawn): Timing {
  const { city, enhanced } = beat.picture;
  switch (beat.kind) {
    case 'fade':
      return FADING;
    case 'grow':
      return {
        ...FADING,
        ofPipe: (pipe) => (beat.startOf(pipe) === NONE ? THROUGHOUT : { ...THROUGHOUT, from: beat.startOf(pipe) }),
      };
    case 'spread':
      return waveTiming(city, beat, drawn, BUILDING_TIME);
    case 'ripple':
      return waveTiming(city, beat, drawn, PULSE_LENGTH);
    case 'drain':
      return reversed(city, waveTiming(city, beat, drawn, BUILDING_TIME));
    case 'trace':
      return pathTiming(beat.path, drawn, 0);
    case 'flow':
      return pathTiming(beat.path, drawn, PULSE_LENGTH);
    case 'sweep':
      return sweepTiming(drawn.pipes.toSorted((a, b) => beat.turnOf(a) - beat.turnOf(b)));
    case 'carry':
      return { ...FADING, ofPipe: (pipe) => (pipe === enhanced ? { start: LANDING, end: 1 } : THROUGHOUT) };
  }
}

/** A wave crosses every pipe in the same time. `tail` is extra time after the last pipe, in units of one crossing. */
function waveTiming(city: Graph, { isSource, along }: Wave, drawn: Drawn, tail: number): Timing {
  const pipesAt = new Map<number, number[]>(drawn.buildings.map((building) => [building, []]));
  for (const pipe of drawn.pipes.filter(along)) {
    pipesAt.get(city.from[pipe])?.push(pipe);
    pipesAt.get(city.to[pipe])?.push(pipe);
  }
  const depthOf = new Map(drawn.buildings.filter(isSource).map((source) => [source, 0]));
  const enteredFrom = new Map<number, number>();
  let length = tail;
  // A map's iterator also visits the entries that are added meanwhile, which makes this a breadth-first search.
  for (const [here, depth] of depthOf) {
    for (const pipe of pipesAt.get(here) ?? []) {
      if (enteredFrom.has(pipe)) continue;
      enteredFrom.set(pipe, here);
      length = depth + 1 + tail;
      if (!depthOf.has(otherEnd(city, pipe, here))) depthOf.set(otherEnd(city, pipe, here), depth + 1);
    }
  }
  const spanAt = (building: number, lasts: number): Span => {
    const depth = depthOf.get(building);
    return depth === undefined ? THROUGHOUT : { start: depth / length, end: (depth + lasts) / length };
  };
  return {
    ...FADING,
    ofBuilding: (building) => spanAt(building, tail),
    ofPipe(pipe) {
      const from = enteredFrom.get(pipe);
      return from === undefined ? THROUGHOUT : { ...spanAt(from, 1), from };
    },
  };
}

function reversed(city: Graph, { ofPipe, ofBuilding }: Timing): Timing {
  const backwards = ({ start, end }: Span): Span => ({ start: 1 - end, end: 1 - start });
  return {
    ...FADING,
    ofBuilding: (building) => backwards(ofBuilding(building)),
    ofPipe(pipe) {
      const span = ofPipe(pipe);
      return span.from === undefined ? span : { ...backwards(span), from: otherEnd(city, pipe, span.from) };
    },
  };
}

/** Each leg, from one drawn building of the path to the next, takes the same time. */
function pathTiming(path: Path, drawn: Drawn, tail: number): Timing {
  const isDrawn = new Set(drawn.buildings);
  const places = [...path.pipes.keys()].filter((place) => isDrawn.has(path.buildings[place]));
  const length = places.length + tail;
  const byPipe = new Map<number, Span>();
  const byStart = new Map<number, Span>();
  places.forEach((place, leg) => {
    const span = { start: leg / length, end: (leg + 1) / length, from: path.buildings[place] };
    byPipe.set(path.pipes[place], span);
    byStart.set(span.from, span);
  });
  return {
    ...FADING,
    ofPipe: (pipe) => byPipe.get(pipe) ?? THROUGHOUT,
    ofShortcut: (from) => byStart.get(from) ?? THROUGHOUT,
  };
}

function sweepTiming(order: readonly number[]): Timing {
  const flash = Math.max(FLASH, 2 / (order.length + 1));
  const gap = (1 - flash) / Math.max(1, order.length - 1);
  const spans = new Map(order.map((pipe, place) => [pipe, { start: place * gap, end: place * gap + flash }]));
  return { ...FADING, ofPipe: (pipe) => spans.get(pipe) ?? THROUGHOUT };
}
