import type { ReactNode } from 'react';
import { pressIt } from '../../story/chapters/questions';
import { explain } from '../../story/timeline';
import { Prose } from '../kit/Prose';
import { LIGHT } from '../map/palette';
import { footerOf, legendShapes, titleOf } from '../map/poster/captions';
import { PaperMap } from '../map/poster/PaperMap';
import type { PosterProps } from '../map/poster/Poster';
import { Shapes } from '../map/render/Shapes';
import { legendOf } from '../map/shapes/legend';
import { Working } from '../timeline/working/Working';
import { ShrinkToFit } from './ShrinkToFit';

interface Props extends PosterProps {
  /** Whether to print the paragraphs after the first. */
  readonly hasDetail: boolean;
}

/** In the map's own units. */
const MAP = { height: 500, widthAlone: 1040, widthBeside: 660, margin: 44 };
const LEGEND = { left: 2, top: 4, width: 1000, height: 50 };

/** One step on paper: its words, the map, and the working as it stands. */
export function Slide({ frame, answer, hasDetail, ...content }: Props): ReactNode {
  const step = frame?.picture === content.picture ? frame : null;
  // Drop the sentence that asks the reader to press the map.
  const paragraphs = step ? explain(step).paragraphs.map((text) => text.replace(pressIt(step.picture.city), '')) : [];
  const list = step?.chapter.list(step);
  // The list's note shows the running total, which would give away the answer to the last question.
  const hasNote = !step?.timeline.isHiding;
  const width = list ? MAP.widthBeside : MAP.widthAlone;
  const { height, margin } = MAP;
  const box = { left: margin, top: margin, width: width - 2 * margin, height: height - 2 * margin };
  return (
    <article className="step" data-detail={hasDetail}>
      <ShrinkToFit className="step-words">
        <h1>{titleOf(step)}</h1>
        {paragraphs.slice(0, hasDetail ? undefined : 1).map((paragraph, index) => (
          <p key={index}>
            <Prose>{paragraph}</Prose>
          </p>
        ))}
      </ShrinkToFit>
      <div className="step-body">
        <svg viewBox={`0 0 ${width} ${height}`}>
          <PaperMap {...content} box={box} />
        </svg>
        {step && list && (
          <ShrinkToFit className="step-working">
            <header>
              {list.kind === 'pipes' && <b>{list.title}</b>} {list.kind !== 'days' && hasNote && list.note}
            </header>
            <Working frame={step} isHiding={step.timeline.isHiding} />
          </ShrinkToFit>
        )}
      </div>
      <svg className="step-legend" viewBox={`0 0 ${LEGEND.width} ${LEGEND.height}`}>
        <Shapes of={legendShapes(legendOf(content.picture, LIGHT), LEGEND)} />
      </svg>
      <footer>{footerOf(step, answer)}</footer>
    </article>
  );
}
