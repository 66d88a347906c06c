import type { ReactNode } from 'react';
import { NONE } from '../../city/city';
import { count, num } from '../../city/words';
import { seek, seekPipe, usePlayback } from '../../store/playback';
import type { Frame } from '../../story/frame';
import { nextTie } from '../../story/landmarks';
import { acceptedBefore } from '../../story/run';
import { VirtualList } from '../kit/VirtualList';
import { PipeRow } from './PipeRow';

/** Every pipe, cheapest first, with a bracket on each group of equal costs. */
export function SortedList({ frame: { story, step, picture } }: { readonly frame: Frame }): ReactNode {
  const { city, trace } = story;
  const tie = usePlayback((state) => nextTie(story, state.step));
  const turn =
    step.kind === 'today' || step.kind === 'sort' ? NONE : step.kind === 'examine' ? step.index : trace.examined - 1;
  const taken = acceptedBefore(story, turn + 1);
  const costAt = (index: number): number | undefined => city.cost[trace.order[index]];
  const row = (index: number): ReactNode => {
    const [above, below] = [costAt(index - 1) === costAt(index), costAt(index + 1) === costAt(index)];
    const pipe = trace.order[index];
    const place = above && below ? 'middle' : above ? 'last' : below ? 'first' : undefined;
    return <PipeRow story={story} picture={picture} pipe={pipe} onPress={() => seekPipe(story, pipe)} tie={place} />;
  };
  return (
    <>
      <div className="list-heading">
        <div className="grow">
          <h3>Pipes by cost</h3>
          <p className="note">
            {step.phase === 'Kruskal'
              ? `${count(city.buildings - taken, 'district')} · cost ${num(story.treeCosts[taken])}`
              : count(trace.order.length, 'pipe')}
          </p>
        </div>
        {tie !== NONE && (
          <button className="button outlined" onClick={() => seek(tie)}>
            Next tie
          </button>
        )}
      </div>
      <VirtualList
        label="Pipes by cost"
        rows={trace.order.length}
        current={story.turnOf[picture.spotlight] ?? turn}
        row={row}
      />
    </>
  );
}
