import { NEVER, rootOf } from '../../../city/districts';
import { count, num } from '../../../city/words';
import { type Frame, daysDone, turnOfFrame } from '../../../story/frame';
import { WATER } from '../../../story/merges';
import { type Overview, SIDE } from '../../../story/overview';
import { acceptedBefore } from '../../../story/run';
import type { Palette } from '../palette';

/** The overview includes the step's own merge. Today's plan connects everything, as the whole run does. */
function turnAt(frame: Frame): number {
  const { kind } = frame.step;
  return kind === 'today' ? NEVER : turnOfFrame(frame) + Number(kind === 'examine');
}

export function overviewCaption(frame: Frame): string {
  const { story } = frame;
  const day = daysDone(frame);
  if (day === story.decision.answer.days) return 'Every pipe is in place.';
  if (day >= 0) return `Day ${num(day)} of ${num(story.decision.answer.days)}. Grey buildings still await a new pipe.`;
  const districts = story.city.buildings - acceptedBefore(story, turnAt(frame));
  return districts === 1
    ? 'All connected: one district.'
    : `${count(districts, 'district')}, each one patch. Grey buildings are still alone.`;
}

/** A colour as ImageData holds it, on the little-endian machines that browsers run on. */
const pixelOf = (hex: string): number => parseInt(`ff${hex.slice(5, 7)}${hex.slice(3, 5)}${hex.slice(1, 3)}`, 16);

export function paintOverview(canvas: HTMLCanvasElement, overview: Overview, frame: Frame, palette: Palette): void {
  const { merges, trace } = frame.story;
  const image = new ImageData(SIDE, SIDE);
  const pixels = new Uint32Array(image.data.buffer);
  const [hues, grey] = [palette.hues.map(pixelOf), pixelOf(palette.faint)];
  const [day, turn] = [daysDone(frame), turnAt(frame)];
  for (let cell = 0; cell < pixels.length; cell++) {
    if (day >= 0) {
      pixels[cell] = overview.lastDay[cell] > day ? grey : hues[WATER];
    } else {
      const root = rootOf(trace.districts, overview.building[cell], turn);
      pixels[cell] = merges.foundedAt[root] < turn ? hues[merges.hue[root]] : grey;
    }
  }
  canvas.getContext('2d')?.putImageData(image, 0, 0);
}
