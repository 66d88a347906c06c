import { type ReactNode, useMemo } from 'react';
import { NONE } from '../../../city/city';
import { num, termsOf } from '../../../city/words';
import { Membership } from '../../../solver';
import { choosePipe } from '../../../store/playback';
import { sortedTitle } from '../../../story/chapters/kruskal';
import { reasonFor } from '../../../story/reasons';
import { classPicture } from '../../../story/treePictures';
import { Figures } from '../../kit/Figures';
import { Prose } from '../../kit/Prose';
import { VirtualList } from '../../kit/VirtualList';
import { PipeRow } from '../../timeline/PipeRow';
import type { PanelProps } from '../LabFrame';

const REMARKS: Record<number, string> = {
  [Membership.Every]: 'every',
  [Membership.Some]: 'some',
  [Membership.None]: 'none',
};

/** Marks each pipe as in every, some or no minimum spanning tree. */
export function PipeClasses({ context, membership }: PanelProps & { readonly membership: Uint8Array }): ReactNode {
  const { city, trace, turnOf, widest } = context.run;
  const chosen = context.progress.ties.chosenPipe;
  const picture = { ...classPicture(context.run, membership, NONE), spotlight: chosen };
  const totals = useMemo(() => {
    const totals = [0, 0, 0];
    membership.forEach((kind) => totals[kind]++);
    return totals.map(num);
  }, [membership]);
  const row = (turn: number): ReactNode => {
    const pipe = trace.order[turn];
    return (
      <PipeRow
        widest={widest}
        picture={picture}
        pipe={pipe}
        remark={REMARKS[membership[pipe]]}
        onPress={() => choosePipe(pipe)}
      />
    );
  };
  return (
    <>
      <p className="reason" aria-live="polite">
        <Prose>
          {chosen === NONE
            ? `Choose ${termsOf(city).aPipe}, here or on the map, to see why it is in every minimum spanning tree, in some, or in none.`
            : reasonFor(context.run, chosen).text}
        </Prose>
      </p>
      <Figures
        items={[
          ['In every', totals[Membership.Every]],
          ['In some', totals[Membership.Some]],
          ['In none', totals[Membership.None]],
        ]}
      />
      <div className="class-list">
        <VirtualList
          label={sortedTitle(city)}
          rows={trace.order.length}
          current={turnOf[picture.spotlight]}
          row={row}
        />
      </div>
    </>
  );
}
