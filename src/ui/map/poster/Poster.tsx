import type { ReactNode } from 'react';
import { frameOf, highlightedBuilding, isAnswerHidden, pictureOf } from '../../../store/playback';
import { shownOf } from '../../../store/result';
import type { State } from '../../../store/state';
import type { Frame } from '../../../story/chapter';
import { explain } from '../../../story/timeline';
import { LIGHT } from '../palette';
import { Shapes } from '../render/Shapes';
import { legendOf } from '../shapes/legend';
import { answerLine, footerOf, legendShapes, plainText, titleOf } from './captions';
import type { MapContent } from './fittedMap';
import { PaperMap } from './PaperMap';

export interface PosterProps extends MapContent {
  readonly frame: Frame | null;
  /** Null while answers are hidden. */
  readonly answer: string | null;
}

const PAGE = { width: 1200, height: 800 };
const MAP = { left: 80, top: 230, width: 1040, height: 425 };
const MARGIN = 36;
const LEGEND = { left: MARGIN, top: PAGE.height - 80, width: PAGE.width - MARGIN };

/** The step that is on the screen, or null if the map does not show the open text's city. */
export function posterOf(state: State): PosterProps | null {
  const { age, solution, positions } = shownOf(state);
  const picture = pictureOf(state);
  if (age !== 'current' || !solution || !picture) return null;
  const answer = solution.run && !isAnswerHidden(state) ? answerLine(solution.run) : null;
  return {
    adjacency: solution.adjacency,
    picture,
    positions,
    highlighted: highlightedBuilding(state),
    frame: frameOf(state),
    answer,
  };
}

/** One step for an SVG or PNG file: its explanation, the map and the legend. It always uses the light palette. */
export function Poster({ frame, answer, ...content }: PosterProps): ReactNode {
  const step = frame?.picture === content.picture ? frame : null;
  const title = titleOf(step);
  // SVG does not wrap text.
  const lines = plainText(step ? explain(step).paragraphs.join(' ') : '').match(/\S.{0,124}(?=\s|$)|\S{125}/g) ?? [];
  return (
    <svg
      xmlns="http://www.w3.org/2000/svg"
      {...PAGE}
      viewBox={`0 0 ${PAGE.width} ${PAGE.height}`}
      fontFamily="Inter, 'Helvetica Neue', Arial, sans-serif"
    >
      <title>{title}</title>
      <rect {...PAGE} fill={LIGHT.paper} />
      <text x={MARGIN} y={56} fontSize={28} fontWeight={700} fill={LIGHT.ink}>
        {title}
      </text>
      {lines.map((line, index) => (
        <text key={index} x={MARGIN} y={88 + 23 * index} fontSize={17} fill={LIGHT.ink}>
          {line}
        </text>
      ))}
      <text x={PAGE.width - MARGIN} y={PAGE.height - 18} fontSize={13} textAnchor="end" fill={LIGHT.muted}>
        {footerOf(step, answer)}
      </text>
      <PaperMap {...content} box={MAP} />
      <Shapes of={legendShapes(legendOf(content.picture, LIGHT), LEGEND)} />
    </svg>
  );
}
