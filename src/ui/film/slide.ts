import { num } from '../../city/words';
import type { Box } from '../../layout/geometry';
import type { Frame } from '../../story/chapter';
import type { Run } from '../../story/run';
import { explain, stepCount } from '../../story/timeline';
import { LIGHT } from '../map/palette';
import { answerLine, legendShapes } from '../map/poster/captions';
import type { Context } from '../map/render/canvas';
import { legendOf } from '../map/shapes/legend';
import { type Shape, present } from '../map/shapes/shape';
import { type TextStyle, explanationShapes, textAt, widthOf } from './words';

// Where the map goes in a film, and the words around it.

/** The film is laid out at this size, and has `DENSITY` pixels to each unit. */
export const SLIDE = { width: 1280, height: 720 };
export const DENSITY = 1.5;
export const PIXELS = { width: DENSITY * SLIDE.width, height: DENSITY * SLIDE.height };

export interface Layout {
  readonly map: Box;
  /** The shapes around the map. `context` is used only to measure text. */
  readonly around: (context: Context, frame: Frame, run: Run) => Shape[];
}

const MARGIN = 40;
const PANEL = { x: 820, y: 0, width: 460, height: SLIDE.height, fill: '#f3f1ea' };
const COLUMN = { left: PANEL.x + MARGIN, top: 92, width: PANEL.width - 2 * MARGIN, height: 560 };
const LEGEND = { left: MARGIN, top: 654, width: PANEL.x - MARGIN };

const CHAPTER: TextStyle = { fontSize: 20, fontWeight: 650, fill: LIGHT.hues[0] };
const HEADING: TextStyle = { ...CHAPTER, fontSize: 26 };
const PROGRESS: TextStyle = { fontSize: 26, fontWeight: 450, fill: LIGHT.ink };
const ASIDE: TextStyle = { fontSize: 18, fontWeight: 450, fill: LIGHT.muted };

/** Even a film without words shows the timeline's caveat, or viewers would take a what-if run for the real one. */
const caveatOf = ({ timeline: { caveat } }: Frame, y: number): Shape | null =>
  caveat ? textAt(caveat, MARGIN, y, { ...ASIDE, fontWeight: 600, fill: LIGHT.bad }) : null;

export const MAP_ALONE: Layout = {
  map: { left: 80, top: 80, width: 1120, height: 570 },
  around: (_, frame) => present([caveatOf(frame, 30)]),
};

export const WITH_EXPLANATION: Layout = {
  map: { left: 70, top: 90, width: 680, height: 510 },
  around: (context, frame) =>
    present([
      { tag: 'rect', attributes: PANEL },
      textAt(frame.chapter.name, COLUMN.left, 66, CHAPTER),
      textAt(`Step ${num(frame.number + 1)}`, COLUMN.left + COLUMN.width, 66, ASIDE, 'end'),
      ...explanationShapes(context, explain(frame), COLUMN),
      ...legendShapes(legendOf(frame.picture, LIGHT), LEGEND),
      caveatOf(frame, 30),
    ]),
};

export const WITH_PROGRESS: Layout = {
  map: { left: MARGIN, top: 96, width: SLIDE.width - 2 * MARGIN, height: 584 },
  around(context, frame, run) {
    const { name, overview } = frame.chapter;
    const isAnswer = frame.number === stepCount(frame.timeline) - 1 && !frame.timeline.caveat;
    return present([
      textAt(name, MARGIN, 42, HEADING),
      textAt(isAnswer ? answerLine(run) : overview(frame), MARGIN + widthOf(context, name, HEADING) + 20, 42, PROGRESS),
      caveatOf(frame, 74),
    ]);
  },
};
