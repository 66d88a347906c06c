import { type Graph, NONE, pipeCount } from '../../../city/city';
import type { WholeLayout } from '../../../layout/whole';
import type { Picture } from '../../../story/picture';
import { type Inks, SHADES, STRENGTHS } from './inks';

/** A pipe of the tree that is on. It has no ink of its own, since it takes that of its district. */
const JOINED = 1;

/**
 * The colours of a large city, as pixels; 0 where nothing is drawn. An owner is a slot, or else one of the layout's old
 * pipes, numbered on from the last slot.
 */
export class Colours {
  /** Per slot, and one more for the paper. */
  readonly land: Int32Array;
  readonly dots: Int32Array;
  /** Per owner. */
  readonly lines: Int32Array;
  /** The owners whose colours the last update changed. The first `changes` entries count. */
  readonly changed: Int32Array;
  changes = 0;

  private readonly ownerOf: Int32Array;
  /** Per slot: JOINED, or the ink of its pipe. */
  private readonly pipeInk: Int32Array;
  /** A piece is a part of the tree whose pipes are all on. Its size and its hue at its strength are filed under its top slot. */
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
      // It may be the top of a piece, whose own pipe has changed.
      this.inkedSize[owner] = 0;
      return;
    }
    const ink = isOn ? this.inks.oldPipe : this.inks.ofState[state];
    // An algorithm's picture is about its own tree, and today's pipes would only clutter it.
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

  /** In a plan every building has water, so there the land shows whether its own pipe of the tree is on yet. */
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
        // Asking for a hue is the slow part, and pieces only grow, so one of the same size is as it was.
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
