import type { ReactNode } from 'react';
import { NONE } from '../../city/city';
import { frameOf, goTo, isAnswerHidden } from '../../store/playback';
import { useApp } from '../../store/state';
import { setView, useView } from '../../store/view';
import type { PipeList } from '../../story/chapter';
import type { Picture } from '../../story/picture';
import { VirtualList } from '../kit/VirtualList';
import { Days } from './Days';
import { PipeRow } from './PipeRow';
import { PrimTable } from './PrimTable';
import { UnderTheHood } from './UnderTheHood';

/** The current chapter's list, and under it the algorithm's own state. */
export function ChapterPanel(): ReactNode {
  const frame = useApp(frameOf);
  const hoodOpen = useView((view) => view.hoodOpen);
  const list = frame?.chapter.list(frame);
  if (!frame || !list) return null;
  return (
    <div className="chapter-panel" data-hood={hoodOpen}>
      <div className="chapter-list">
        {list.kind === 'days' ? (
          <Days list={list} frame={frame} />
        ) : list.kind === 'buildings' ? (
          <PrimTable list={list} frame={frame} />
        ) : (
          <Pipes key={list.title} list={list} picture={frame.picture} />
        )}
      </div>
      <details
        className="hood"
        open={hoodOpen}
        onToggle={({ currentTarget }) => setView({ hoodOpen: currentTarget.open })}
      >
        <summary>Under the hood</summary>
        {hoodOpen && <UnderTheHood frame={frame} />}
      </details>
    </div>
  );
}

function Pipes({ list, picture }: { readonly list: PipeList; readonly picture: Picture }): ReactNode {
  const { title, note, shortcut, current, widest } = list;
  const rows = useApp(isAnswerHidden) && list.isTelling ? current + 1 : list.rows;
  const row = (index: number): ReactNode => {
    const { target, ...entry } = list.row(index);
    return <PipeRow {...entry} picture={picture} widest={widest} onPress={() => goTo(target)} />;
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
      <VirtualList label={title} rows={rows} current={current} row={row} />
    </>
  );
}
