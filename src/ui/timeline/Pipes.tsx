import { easeCubicInOut } from 'd3-ease';
import { type ReactNode, useRef } from 'react';
import { NONE, indices } from '../../city/city';
import { goTo, isAnswerHidden, pressRow } from '../../store/playback';
import { progressOf, usePlayhead } from '../../store/playhead';
import { useApp } from '../../store/state';
import type { Frame, PipeList } from '../../story/chapter';
import { useSize } from '../kit/useSize';
import { VirtualList, rowHeight } from '../kit/VirtualList';
import { useFrameAsOf, useProgress } from './animationHooks';
import { PipeRow } from './PipeRow';

interface Props {
  readonly list: PipeList;
  readonly frame: Frame;
}

/** The list as of the `known` frame, which may lag a step behind, with the current step's row already highlighted. */
function listSoFar(list: PipeList, frame: Frame, known: Frame): PipeList {
  const earlier = known !== frame && known.chapter === frame.chapter && known.chapter.list(known);
  if (!earlier || earlier.kind !== 'pipes') return list;
  return earlier.title === list.title ? { ...earlier, current: Math.min(list.current, earlier.rows - 1) } : earlier;
}

/** A chapter's list of pipes. A row and the totals change when the map gives its verdict. */
export function Pipes({ list: asked, frame }: Props): ReactNode {
  const known = useFrameAsOf(frame, 'verdict', 0.5);
  const list = listSoFar(asked, frame, known);
  const { title, note, current, widest } = list;
  const { shortcut } = asked;
  const picture = { ...known.picture, spotlight: frame.picture.spotlight };
  const rows = useApp(isAnswerHidden) && list.isSpoiler ? current + 1 : list.rows;
  const isSorting = usePlayhead((playhead) => progressOf(playhead, 'verdict') < 1);
  const row = (index: number): ReactNode => {
    const entry = list.row(index);
    return <PipeRow {...entry} picture={picture} widest={widest} onPress={() => pressRow(entry)} />;
  };
  return (
    <>
      <div className="list-heading">
        <div className="grow">
          <h3>{title}</h3>
          <p className="note">{note}</p>
        </div>
        {shortcut && shortcut.step !== NONE && (
          <button className="button outlined" onClick={() => goTo(shortcut)}>
            {shortcut.label}
          </button>
        )}
      </div>
      {isSorting && list.sortsInto ? (
        <Sorting list={list} rowOf={list.sortsInto} frame={frame} />
      ) : (
        <VirtualList key={title} label={title} rows={rows} current={current} row={row} />
      )}
    </>
  );
}

/** The fraction of the sort animation in which the rows slide. The brackets around ties fade in during the rest. */
const SLIDING = 0.8;

/** The rows slide from the order of the input into the order of cost. A row from far below starts just out of sight. */
function Sorting({ list, rowOf, frame }: Props & { readonly rowOf: (pipe: number) => number }): ReactNode {
  const ref = useRef<HTMLDivElement>(null);
  const { height } = useSize(ref);
  const progress = useProgress('verdict');
  const { picture } = useFrameAsOf(frame, 'question', 0.6);
  const rowPixels = rowHeight();
  const inView = [...indices(Math.min(list.rows, Math.ceil(height / rowPixels)))];
  const rows = new Set([...inView, ...inView.map(rowOf)]);
  const slid = easeCubicInOut(Math.min(1, progress / SLIDING));
  const brackets = { '--bracket': Math.max(0, (progress - SLIDING) / (1 - SLIDING)) };
  return (
    <div ref={ref} className="virtual-list sorting">
      <ol aria-label={list.title} style={{ height: list.rows * rowPixels, maxHeight: 4 * height, ...brackets }}>
        {[...rows].map((index) => {
          const { target, ...entry } = list.row(index);
          const from = Math.min(entry.pipe, inView.length + 1);
          const to = Math.min(index, inView.length + 1);
          return (
            <li
              key={index}
              style={{ height: rowPixels, top: rowPixels * (from + (to - from) * slid), zIndex: list.rows - index }}
            >
              <PipeRow {...entry} picture={picture} widest={list.widest} onPress={() => goTo(target)} />
            </li>
          );
        })}
      </ol>
    </div>
  );
}
