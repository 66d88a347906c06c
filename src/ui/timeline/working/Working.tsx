import type { ReactNode } from 'react';
import { type Graph, NONE } from '../../../city/city';
import { sizeClassOf } from '../../../city/size';
import type { Frame, PipeEntry } from '../../../story/chapter';
import { BestPipes } from './BestPipes';
import { DistanceTable, MOST_IN_TABLE } from './DistanceTable';
import { Schedule } from './Schedule';
import { SortedList } from './SortedList';

export const fitsTable = (city: Graph): boolean => city.buildings <= MOST_IN_TABLE && sizeClassOf(city) === 'small';

interface Props {
  readonly frame: Frame;
  /** The step being animated, if `frame` still lags behind it. Its row is highlighted already. */
  readonly coming?: Frame;
  /** Leaves out whatever would give an answer away. */
  readonly isHiding?: boolean;
  readonly onPress?: (entry: PipeEntry) => void;
}

/** The written working that an exam asks for, as of a frame. It scales with its container's font size. */
export function Working({ frame, coming = frame, isHiding, onPress }: Props): ReactNode {
  const list = frame.chapter.list(frame);
  switch (list?.kind) {
    case 'pipes': {
      const next = coming.chapter.list(coming);
      const hasRow = next?.kind === 'pipes' && next.title === list.title && next.current < list.rows;
      const current = hasRow ? next.current : list.current;
      const marked = { ...frame, picture: { ...frame.picture, spotlight: coming.picture.spotlight } };
      return <SortedList list={{ ...list, current }} frame={marked} isHiding={isHiding} onPress={onPress} />;
    }
    case 'buildings':
      return fitsTable(frame.picture.city) ? (
        <DistanceTable list={list} frame={frame} />
      ) : (
        <BestPipes list={list} frame={frame} />
      );
    case 'days': {
      // While the next day's question is open, the spotlight has left this day, so no row is highlighted.
      const day = coming.number - list.first;
      const current = list.schedule.activate[day] === coming.picture.spotlight ? day : NONE;
      return <Schedule list={list} frame={frame} current={current} isHiding={isHiding} />;
    }
    case undefined:
      return null;
  }
}
