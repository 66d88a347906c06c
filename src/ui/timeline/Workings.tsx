import type { ReactNode } from 'react';
import { num } from '../../city/words';
import { progressOf, usePlayhead } from '../../store/playhead';
import { useApp } from '../../store/state';
import type { DayList, Frame } from '../../story/chapter';
import { useDayAndCost, useFrameAsOf, useToldFrame } from './inTime';
import './hood.css';

/** No line is lit under a question, or before the map has given its verdict. */
export function Pseudocode({ frame }: { readonly frame: Frame }): ReactNode {
  const isAsking = useApp(({ place }) => place.isAsking);
  const isUndecided = usePlayhead((playhead) => progressOf(playhead, 'evidence') < 1);
  return (
    <ol className="pseudocode" translate="no" aria-label="Pseudocode">
      {frame.chapter.pseudocode(frame).map(({ text, lit }, line) => (
        <li key={line} aria-current={lit && !isAsking && !isUndecided && 'step'}>
          {text}
        </li>
      ))}
    </ol>
  );
}

/** For a projector: the running total and the pseudocode. */
export function Workings(): ReactNode {
  const frame = useToldFrame();
  const list = frame?.chapter.list(frame);
  if (!frame || !list || frame.number === 0) return null;
  return (
    <div className="workings stack">
      {list.kind === 'days' ? <MonthlyCost list={list} frame={frame} /> : <Totals frame={frame} note={list.note} />}
      <Pseudocode frame={frame} />
    </div>
  );
}

function MonthlyCost({ list, frame }: { readonly list: DayList; readonly frame: Frame }): ReactNode {
  const [, cost] = useDayAndCost(list, frame);
  return <b>{num(Math.round(cost))} a month</b>;
}

function Totals({ frame, note }: { readonly frame: Frame; readonly note: string }): ReactNode {
  const known = useFrameAsOf(frame, 'verdict', 0.5);
  const list = known.chapter === frame.chapter && known.chapter.list(known);
  return <b>{list && list.kind !== 'days' ? list.note : note}</b>;
}
