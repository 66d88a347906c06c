import type { Positions } from '../../city/positions';
import type { Box } from '../../layout/geometry';
import type { WholeLayout } from '../../layout/whole';
import { memo } from '../../store/memo';
import type { Frame } from '../../story/chapter';
import { type Moment, endOf } from '../../story/motion/motion';
import type { Run } from '../../story/run';
import { frameAt } from '../../story/timeline';
import { LIGHT } from '../map/palette';
import { fittedMap } from '../map/poster/fittedMap';
import { type Context, renderCanvas } from '../map/render/canvas';
import { wholeCamera, wholePainter } from '../map/whole/painter';
import { DENSITY, type Layout, MAP_ALONE, PIXELS, SLIDE, WITH_EXPLANATION, WITH_PROGRESS } from './slide';
import { type Storyboard, isStepByStep } from './storyboard';

/** All that a film is made from. */
export interface Film {
  readonly storyboard: Storyboard;
  readonly run: Run;
  readonly positions: Positions | null;
  /** Only a large city has one. */
  readonly whole: WholeLayout | null;
  readonly hasWords: boolean;
}

function blankSlide(): OffscreenCanvasRenderingContext2D {
  const context = new OffscreenCanvas(PIXELS.width, PIXELS.height).getContext('2d', { willReadFrequently: true });
  if (!context) throw new Error('the browser has no memory for its canvas');
  context.scale(DENSITY, DENSITY);
  context.fillStyle = LIGHT.paper;
  context.fillRect(0, 0, SLIDE.width, SLIDE.height);
  return context;
}

function layoutOf({ storyboard, hasWords }: Film): Layout {
  if (!hasWords) return MAP_ALONE;
  return isStepByStep(storyboard.timeline) ? WITH_EXPLANATION : WITH_PROGRESS;
}

/** Paints a small or medium city. Each call repaints the whole slide, which erases the previous image. */
function mapPainter(context: Context, { storyboard, run, positions }: Film, box: Box): (moment: Moment) => void {
  const { timeline, clips } = storyboard;
  // The enhanced pipe has the widest label, so the map is fitted to the last picture.
  const { picture } = frameAt(timeline, clips[clips.length - 1].step);
  const { backdrop, shapesAt } = fittedMap({ adjacency: run.adjacency, picture, positions }, box);
  const background = blankSlide();
  renderCanvas(background, backdrop);
  return (moment) => {
    context.globalAlpha = 1;
    context.drawImage(background.canvas, 0, 0, SLIDE.width, SLIDE.height);
    renderCanvas(context, shapesAt(moment));
  };
}

/**
 * Also repaints the whole slide. One pipe of a large city is too small to animate, so only each step's end is shown.
 */
function largeMapPainter(context: Context, { run }: Film, whole: WholeLayout, box: Box): (moment: Moment) => void {
  const { k, x, y } = wholeCamera(whole, box);
  const camera = { k: DENSITY * k, x: DENSITY * x, y: DENSITY * y };
  const imageOf = memo(wholePainter(run.city, whole, { camera, ...PIXELS }, LIGHT));
  return ({ motion }) => context.putImageData(imageOf(endOf(motion)), 0, 0);
}

/** Gives the film's pixels for any moment of a step. */
export function filmPainter(film: Film): (frame: Frame, moment: Moment) => ImageData {
  const context = blankSlide();
  const layout = layoutOf(film);
  const paintMap = film.whole
    ? largeMapPainter(context, film, film.whole, layout.map)
    : mapPainter(context, film, layout.map);
  const around = memo((frame: Frame) => layout.around(context, frame, film.run));
  return (frame, moment) => {
    paintMap(moment);
    renderCanvas(context, around(frame));
    return context.getImageData(0, 0, PIXELS.width, PIXELS.height);
  };
}
