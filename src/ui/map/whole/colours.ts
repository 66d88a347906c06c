import { type Graph, NONE, pipeCount } from '../../../city/city';
import type { WholeLayout } from '../../../layout/whole';
import type { Picture } from '../../../story/picture';
import { type Inks, SHADES, STRENGTHS } from './inks';

/** In `pipeInk`, marks a tree pipe that is on. Such a pipe takes its district's colour. */
const JOINED = 1;

/**
 * The current colours of a large city, as packed pixels; 0 where nothing is drawn. An owner is anything that pixels can
 * belong to: a slot of the tree, or one of the layout's old pipes, numbered after the last slot.
 */
export class Colours {
  /** The colour of the area around each slot's building. One extra entry holds the paper's colour. */
  readonly land: Int32Array;
  readonly dots: Int32Array;
  /** Per owner. */
  readonly lines: Int32Array;
  /** The owners whose colours the last update changed. The first `changes` entries count. */
  readonly changed: Int32Array;
  changes = 0;

  private readonly ownerOf: Int32Array;
  /** Per slot: JOINED, or the colour of its pipe. */
  private readonly pipeInk: Int32Array;
  /**
   * A piece is a connected part of the tree whose pipes are all on. `top` gives each slot its piece's topmost slot. The
   * next three arrays are indexed by that slot: the piece's size, its size when last coloured, and its index in `Inks`.
   */
  private readonly top: Int32Array;
  private readonly size: Int32Array;
  private readonly inkedSize: Int32Array;
  private readonly ink: Int32Array;

  constructor(
    city: Graph,
    private readonly layout: WholeLayout,
    private readonly inks: Inks,
  ) {
    const { pipe, oldPipes } = layout;
    const perSlot = (): Int32Array => new Int32Array(pipe.length);
    this.land = new Int32Array(pipe.length + 1).fill(inks.paper, -1);
    this.lines = new Int32Array(pipe.length + oldPipes.length);
    this.changed = new Int32Array(this.lines.length);
    this.dots = perSlot();
    this.pipeInk = perSlot();
    this.top = perSlot();
    this.size = perSlot();
    this.inkedSize = perSlot();
    this.ink = perSlot();
    this.ownerOf = new Int32Array(pipeCount(city)).fill(NONE);
    for (let slot = 0; slot < pipe.length; slot++) if (pipe[slot] !== NONE) this.ownerOf[pipe[slot]] = slot;
    oldPipes.forEach((old, place) => (this.ownerOf[old] = pipe.length + place));
  }

  /** `pipes` holds the pipes whose state may differ from the last picture's; null if any may. */
  update(picture: Picture, pipes: Iterable<number> | null): void {
    this.changes = 0;
    if (pipes) for (const pipe of pipes) this.readPipe(picture, pipe);
    else {
      for (let pipe = 0; pipe < this.ownerOf.length; pipe++) this.readPipe(picture, pipe);
      this.inkedSize.fill(0);
    }
    this.findPieces();
    this.colourPieces(picture);
  }

  private readPipe({ stateOf, districtOf }: Picture, pipe: number): void {
    const owner = this.ownerOf[pipe];
    if (owner === NONE) return;
    const state = stateOf(pipe);
    const isOn = state === 'accepted' || state === 'on';
    if (owner < this.pipeInk.length) {
      this.pipeInk[owner] = isOn ? JOINED : this.inks.ofState[state];
      // Force a recolour, in case this slot is the top of a piece.
      this.inkedSize[owner] = 0;
      return;
    }
    const ink = isOn ? this.inks.oldPipe : this.inks.ofState[state];
    // Hide old pipes while an algorithm builds its tree, where they would only be clutter.
    const line = districtOf ? 0 : ink;
    if (line !== this.lines[owner]) this.changed[this.changes++] = owner;
    this.lines[owner] = line;
  }

  private findPieces(): void {
    const { top, size, pipeInk } = this;
    const { parent } = this.layout;
    size.fill(0);
    for (let slot = 0; slot < top.length; slot++) {
      top[slot] = pipeInk[slot] === JOINED ? top[parent[slot]] : slot;
      size[top[slot]]++;
    }
  }

  /** In a plan every building has water, so the land shows instead whether the building's tree pipe is on yet. */
  private colourPieces({ hueOf, districtOf }: Picture): void {
    const { top, size, inkedSize, ink, land, lines, inks } = this;
    const lands = districtOf ? inks.land : inks.servedLand;
    const strengthPerLog = (STRENGTHS - 1) / Math.log(Math.max(2, top.length));
    for (let slot = 0; slot < top.length; slot++) {
      if (top[slot] !== slot) {
        const line = inks.pipe[ink[top[slot]]];
        if (line !== lines[slot] || lands[ink[top[slot]]] !== land[slot])
          this.colour(slot, lands[ink[top[slot]]], line, line);
      } else if (size[slot] !== inkedSize[slot]) {
        // `hueOf` is slow. Pieces only grow, so a piece whose size is unchanged keeps its hue.
        inkedSize[slot] = size[slot];
        const hue = hueOf(this.layout.building[slot]);
        ink[slot] = Math.max(0, hue) * STRENGTHS + Math.round(strengthPerLog * Math.log(size[slot]));
        const idle = hue < 0 ? inks.alone : inks.unserved;
        if (hue >= 0 && (districtOf || slot === 0))
          this.colour(slot, lands[ink[slot]], this.pipeInk[slot], inks.pipe[ink[slot]]);
        else this.colour(slot, idle[slot % SHADES], this.pipeInk[slot], inks.idleDot);
      }
    }
  }

  private colour(slot: number, land: number, line: number, dot: number): void {
    if (land === this.land[slot] && line === this.lines[slot] && dot === this.dots[slot]) return;
    this.land[slot] = land;
    this.lines[slot] = line;
    this.dots[slot] = dot;
    this.changed[this.changes++] = slot;
  }
}
