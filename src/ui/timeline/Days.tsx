import { type ReactNode, useMemo } from 'react';
import { count, num, pipeName, short } from '../../city/words';
import { seek } from '../../store/playback';
import type { DayList, Frame } from '../../story/chapter';
import { Chart } from '../kit/Chart';
import { VirtualList } from '../kit/VirtualList';
import { useDayAndCost } from './animationHooks';

const MOST_POINTS = 120;

interface Props {
  readonly list: DayList;
  readonly frame: Frame;
}

/** The cost by day, and the swaps. While answers are hidden, a swap is listed only once it is made. */
export function Days({ list, frame }: Props): ReactNode {
  const { schedule, done, first } = list;
  const { city, isHiding } = frame.timeline;
  const { costAfter } = schedule;
  const days = schedule.activate.length;
  const row = (index: number): ReactNode => (
    <button
      className="list-row day-row"
      aria-current={frame.number === first + index}
      onClick={() => seek(first + index)}
    >
      <b>{days < 1000 ? `Day ${index + 1}` : num(index + 1)}</b>
      <span className="grow">
        <i className="on">on</i> <span translate="no">{pipeName(city, schedule.activate[index])}</span>{' '}
        <i className="off">off</i> <span translate="no">{pipeName(city, schedule.deactivate[index])}</span>
      </span>
      {city.buildings < 10_000 && <span className="note">saves {short(costAfter[index] - costAfter[index + 1])}</span>}
    </button>
  );
  return (
    <>
      <div className="list-heading day-chart">
        <CostChart list={list} frame={frame} />
      </div>
      <VirtualList label="Days" rows={isHiding ? done : days} current={done - 1} row={row} />
    </>
  );
}

function CostChart({ list, frame }: Props): ReactNode {
  const { costAfter, activate } = list.schedule;
  const days = activate.length;
  const points = useMemo(() => {
    const gaps = Math.min(days, MOST_POINTS);
    return Array.from({ length: gaps + 1 }, (_, i) => Math.round((i * days) / gaps)).map(
      (day) => [day, costAfter[day]] as const,
    );
  }, [days, costAfter]);
  const summary = `The monthly cost falls from ${num(costAfter[0])} to ${num(costAfter[days])} over ${count(days, 'day')}.`;
  const current = useDayAndCost(list, frame);
  const figure = `${num(Math.round(current[1]))} a month`;
  return <Chart title="Cost by day" figure={figure} summary={summary} points={points} current={current} xName="day" />;
}
