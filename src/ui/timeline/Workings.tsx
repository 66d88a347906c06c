import type { ReactNode } from 'react';
import { num } from '../../city/words';
import { frameOf } from '../../store/playback';
import { useApp } from '../../store/state';
import type { Frame } from '../../story/chapter';
import './hood.css';

export function Pseudocode({ frame }: { readonly frame: Frame }): ReactNode {
  const isAsking = useApp(({ place }) => place.isAsking);
  return (
    <ol className="pseudocode" translate="no" aria-label="Pseudocode">
      {frame.chapter.pseudocode(frame).map(({ text, lit }, line) => (
        <li key={line} aria-current={lit && !isAsking && 'step'}>
          {text}
        </li>
      ))}
    </ol>
  );
}

/** For a projector: the running total and the pseudocode. */
export function Workings(): ReactNode {
  const frame = useApp(frameOf);
  const list = frame?.chapter.list(frame);
  if (!frame || !list || frame.number === 0) return null;
  return (
    <div className="workings stack">
      <b>{list.kind === 'days' ? `${num(list.schedule.costAfter[list.done])} a month` : list.note}</b>
      <Pseudocode frame={frame} />
    </div>
  );
}
