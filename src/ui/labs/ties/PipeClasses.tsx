import { type ReactNode, useMemo } from 'react';
import { num, termsOf } from '../../../city/words';
import { Membership } from '../../../solver';
import { classPicture } from '../../../store/modes/ties';
import { choosePipe } from '../../../store/playback';
import { sortedTitle } from '../../../story/chapters/kruskal';
import { treeCount } from '../../../story/run';
import type { TieComparison } from '../../../workers/tasks/labs';
import { Figures } from '../../kit/Figures';
import { VirtualList } from '../../kit/VirtualList';
import { PipeRow } from '../../timeline/PipeRow';
import type { PanelProps } from '../LabFrame';

const REMARKS: Record<number, string> = {
  [Membership.Every]: 'every',
  [Membership.Some]: 'some',
  [Membership.None]: 'none',
};

/** Marks each pipe as in every, some or no minimum spanning tree. */
export function PipeClasses({ context, comparison }: PanelProps & { readonly comparison: TieComparison }): ReactNode {
  const { city, trace, turnOf, widest } = context.run;
  const { membership } = comparison;
  const [terms, tree] = [termsOf(city), treeCount(context.run) > 1 ? 'forest' : 'tree'];
  const picture = classPicture(context, comparison);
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
      <p>
        {!membership.includes(Membership.Some)
          ? `This ${terms.city} has just one minimum spanning ${tree}, so no tie rule can change it.`
          : `This ${terms.city} has more than one minimum spanning ${tree}. A tie rule only chooses among the ${terms.pipes} that are in some of them.`}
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
