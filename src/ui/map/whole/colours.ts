import { interpolateRgb } from 'd3-interpolate';
import { NONE } from '../../../city/city';
import type { WholeLayout } from '../../../layout/whole';
import { PIPE_STATES, type Picture, type PipeState, isBackgroundState } from '../../../story/picture';
import { stateLook } from '../look';
import type { Palette } from '../palette';

/** Colours as they lie in an image's memory. 0 means that nothing is drawn. */
export interface Colours {
  /** Per slot. `land` has one more entry, for the paper. */
  readonly land: Int32Array;
  readonly pipes: Int32Array;
  readonly dots: Int32Array;
  readonly oldPipes: Int32Array;
}

/** A mix of two colours, as a pixel. */
function pixelOf(from: string, to = from, share = 0): number {
  const channels = interpolateRgb(from, to)(share).match(/\d+/g)?.map(Number) ?? [];
  return new Int32Array(Uint8Array.of(...channels, 255).buffer)[0];
}

const SHADES = 4;

const grained = (from: string, to: string, share: number): Int32Array =>
  Int32Array.from({ length: SHADES }, (_, shade) => pixelOf(from, to, share + 0.04 * shade));

/** The number of strengths that a hue comes in. */
const STRENGTHS = 24;

interface Inks extends Record<'paper' | 'idleDot' | 'oldPipe', number> {
  /** These hold a few close shades, so that one building can be told from the next. */
  readonly alone: Int32Array;
  readonly unserved: Int32Array;
  /** These hold each hue at each strength. */
  readonly land: Int32Array;
  readonly servedLand: Int32Array;
  readonly pipe: Int32Array;
  readonly ofState: ReadonlyMap<PipeState, number>;
}

/** A district's colour grows stronger with its size, so that the large ones stand out from the crumbs. */
function inksOf(palette: Palette): Inks {
  const ramp = (colourOf: (hue: string, strength: number) => number): Int32Array =>
    Int32Array.from({ length: palette.hues.length * STRENGTHS }, (_, i) =>
      colourOf(palette.hues[Math.floor(i / STRENGTHS)], (i % STRENGTHS) / (STRENGTHS - 1)),
    );
  const tint = (hue: string, strength: number): string => interpolateRgb(palette.paper, hue)(0.17 + 0.25 * strength);
  const stateInk = (state: PipeState): number =>
    isBackgroundState(state) ? 0 : pixelOf(stateLook(state, true, palette).color);
  return {
    paper: pixelOf(palette.paper),
    alone: grained(palette.paper, palette.faint, 0.16),
    idleDot: pixelOf(palette.idle),
    unserved: grained(palette.oldLand, palette.oldPipe, 0),
    oldPipe: pixelOf(palette.oldPipe),
    land: ramp((hue, strength) => pixelOf(tint(hue, strength))),
    servedLand: ramp((hue, strength) => pixelOf(tint(hue, 0.5 + strength / 2))),
    pipe: ramp((hue, strength) => pixelOf(palette.paper, hue, 0.6 + 0.4 * strength)),
    ofState: new Map((Object.keys(PIPE_STATES) as PipeState[]).map((state) => [state, stateInk(state)])),
  };
}

/** Colours a layout for any picture, in three passes along its slots. The arrays that it gives are reused by the next call. */
export function colourer(layout: WholeLayout, palette: Palette): (picture: Picture) => Colours {
  const { building, parent, pipe, oldPipes } = layout;
  const count = building.length;
  const inks = inksOf(palette);
  const [pipes, dots, top, size] = Array.from({ length: 4 }, () => new Int32Array(count));
  const land = new Int32Array(count + 1).fill(inks.paper);
  const old = new Int32Array(oldPipes.length);
  const strengthPerLog = (STRENGTHS - 1) / Math.log(Math.max(2, count));

  /** A piece is a part of the tree whose pipes are all on. Each slot learns its piece's top slot. */
  function findPieces({ stateOf }: Picture): void {
    for (let slot = 0; slot < count; slot++) {
      const state = pipe[slot] === NONE ? 'off' : stateOf(pipe[slot]);
      if (state === 'accepted' || state === 'on') {
        top[slot] = top[parent[slot]];
        size[top[slot]]++;
      } else {
        top[slot] = slot;
        size[slot] = 1;
        pipes[slot] = state === 'waiting' || state === 'off' ? 0 : (inks.ofState.get(state) ?? 0);
      }
    }
  }

  /** In a plan every building has water, so there the land shows how it is served: by old pipes, or by those of the tree. */
  function colourPieces({ hueOf, districtOf }: Picture): void {
    for (let slot = 0; slot < count; slot++) {
      if (top[slot] !== slot) {
        land[slot] = land[top[slot]];
        pipes[slot] = dots[slot] = dots[top[slot]];
        continue;
      }
      const hue = hueOf(building[slot]);
      if (hue < 0 || (!districtOf && size[slot] === 1)) {
        land[slot] = (hue < 0 ? inks.alone : inks.unserved)[slot % SHADES];
        dots[slot] = inks.idleDot;
        continue;
      }
      const ink = hue * STRENGTHS + Math.round(strengthPerLog * Math.log(size[slot]));
      land[slot] = districtOf ? inks.land[ink] : inks.servedLand[ink];
      dots[slot] = inks.pipe[ink];
    }
  }

  function colourOldPipes({ stateOf }: Picture): void {
    for (let place = 0; place < old.length; place++) {
      const state = stateOf(oldPipes[place]);
      old[place] = state === 'on' ? inks.oldPipe : (inks.ofState.get(state) ?? 0);
    }
  }

  return (picture) => {
    findPieces(picture);
    colourPieces(picture);
    colourOldPipes(picture);
    return { land, pipes, dots, oldPipes: old };
  };
}
