import { Code } from 'lucide-react';
import type { ReactNode } from 'react';
import { num } from '../../city/words';
import { pressRow } from '../../store/playback';
import { setView, useView } from '../../store/view';
import type { DayList, Frame } from '../../story/chapter';
import { FittedTable } from './FittedTable';
import { AutoScroll } from './AutoScroll';
import { useDayAndCost, useFrameAsOf, useAnimatedFrame } from './animationHooks';
import { Pseudocode } from './Pseudocode';
import { Working, fitsTable } from './working/Working';
import './present.css';

/** The smallest font size, in pixels, that the back row of a classroom can read. */
const PROJECTED_FONT_SIZE = 22;

/** For a projector: the running total, and under it the exam's working or the pseudocode. */
export function ProjectedWorking(): ReactNode {
  const frame = useAnimatedFrame();
  return frame && <WorkingAtFrame frame={frame} />;
}

function WorkingAtFrame({ frame }: { readonly frame: Frame }): ReactNode {
  const showsCode = useView((view) => view.showsPseudocode);
  const list = frame.chapter.list(frame);
  // Stay in time with the map: a pipe is ticked in the verdict phase, a building or a day in the consequence phase.
  const judged = useFrameAsOf(frame, 'verdict', 0.5);
  const followed = useFrameAsOf(frame, 'consequence', 0.05);
  const known = list?.kind === 'pipes' ? judged : followed;
  const shown = known.chapter.list(known);
  if (!list || !shown) return null;
  const { city, isHiding } = frame.timeline;
  const working = <Working frame={known} coming={frame} isHiding={isHiding} onPress={pressRow} />;
  const placed =
    shown.kind === 'buildings' && fitsTable(city) ? (
      <FittedTable abbreviateBelow={PROJECTED_FONT_SIZE} refitOn={city}>
        {working}
      </FittedTable>
    ) : (
      <AutoScroll>{working}</AutoScroll>
    );
  return (
    <div className="workings">
      <b>
        {shown.kind === 'days' ? <MonthlyCost list={list.kind === 'days' ? list : shown} frame={frame} /> : shown.note}
      </b>
      <button
        className="button outlined icon"
        aria-label="Pseudocode"
        title="Pseudocode"
        aria-pressed={showsCode}
        onClick={() => setView({ showsPseudocode: !showsCode })}
      >
        <Code aria-hidden />
      </button>
      {showsCode ? <Pseudocode frame={frame} /> : placed}
    </div>
  );
}

function MonthlyCost({ list, frame }: { readonly list: DayList; readonly frame: Frame }): ReactNode {
  const [, cost] = useDayAndCost(list, frame);
  return `${num(Math.round(cost))} a month`;
}
