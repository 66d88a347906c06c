import type { ReactNode } from 'react';
import { sizeClassOf } from '../../city/size';
import { setView, useView } from '../../store/view';
import type { Frame } from '../../story/chapter';
import { Days } from './Days';
import { useAnimatedFrame } from './animationHooks';
import { Pipes } from './Pipes';
import { PrimTable } from './PrimTable';
import { UnderTheHood } from './UnderTheHood';

function listOf(frame: Frame): ReactNode {
  const list = frame.chapter.list(frame);
  switch (list?.kind) {
    case 'pipes':
      return <Pipes list={list} frame={frame} />;
    case 'buildings':
      return <PrimTable list={list} frame={frame} />;
    case 'days':
      return <Days list={list} frame={frame} />;
    case undefined:
      return null;
  }
}

/** The current chapter's list, with the pseudocode and union-find in a collapsible section. */
export function ChapterPanel(): ReactNode {
  const frame = useAnimatedFrame();
  const hoodOpen = useView((view) => view.hoodOpen);
  const list = frame && listOf(frame);
  const isAskedFor = useView((view) => view.tab === 'list') || hoodOpen;
  if (!frame || !list) return null;
  // Before anything is decided, the list would only repeat a map that labels every pipe.
  if (frame.number === 0 && sizeClassOf(frame.timeline.city) === 'small' && !isAskedFor) return null;
  return (
    <div className="chapter-panel" data-hood={hoodOpen}>
      <div className="chapter-list">{list}</div>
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
