import { type ReactNode, useMemo, useState } from 'react';
import { NONE } from '../../../city/city';
import { num } from '../../../city/words';
import { Membership } from '../../../solver';
import { type PipeState, plainPicture } from '../../../story/picture';
import type { Story } from '../../../story/story';
import { VirtualList } from '../../kit/VirtualList';
import { useOverlay } from '../../map/usePicture';
import { Figures } from '../../kit/Figures';
import { PipeRow } from '../../timeline/PipeRow';

const STATES: Record<number, PipeState> = {
  [Membership.Every]: 'every',
  [Membership.Some]: 'some',
  [Membership.None]: 'never',
};

/** Marks each pipe as in every, some or no minimum spanning tree. */
export function PipeClasses({
  story,
  membership,
}: {
  readonly story: Story;
  readonly membership: Uint8Array;
}): ReactNode {
  const { city, trace, turnOf } = story;
  const [spotlight, setSpotlight] = useState(NONE);
  const picture = useMemo(
    () => ({ ...plainPicture(city, ['every', 'some', 'never'], (pipe) => STATES[membership[pipe]]), spotlight }),
    [city, membership, spotlight],
  );
  useOverlay(picture, setSpotlight);
  const totals = useMemo(() => {
    const totals = [0, 0, 0];
    membership.forEach((kind) => totals[kind]++);
    return totals.map(num);
  }, [membership]);
  const row = (turn: number): ReactNode => {
    const pipe = trace.order[turn];
    return (
      <PipeRow
        story={story}
        picture={picture}
        pipe={pipe}
        remark={STATES[membership[pipe]].replace('never', 'none')}
        onPress={() => setSpotlight(pipe)}
      />
    );
  };
  return (
    <>
      <p>
        With ties, a city can have many minimum spanning trees. A tie rule only chooses among the pipes that are in some
        of them.
      </p>
      <Figures
        items={{
          'In every': totals[Membership.Every],
          'In some': totals[Membership.Some],
          'In none': totals[Membership.None],
        }}
      />
      <div className="class-list">
        <VirtualList label="Pipes by cost" rows={trace.order.length} current={turnOf[spotlight]} row={row} />
      </div>
    </>
  );
}
