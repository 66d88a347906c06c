import { type ReactNode, useMemo } from 'react';
import { count, num, pipeName, short } from '../../city/words';
import { seek } from '../../store/playback';
import { type Frame, daysDone } from '../../story/frame';
import { stepOfDay } from '../../story/landmarks';
import { VirtualList } from '../kit/VirtualList';
import { onDemand } from '../kit/onDemand';

const Chart = onDemand(() => import('../kit/Chart'));

const MOST_POINTS = 120;

/** The cost by day, and the swaps. */
export function DayList({ frame }: { readonly frame: Frame }): ReactNode {
  const { story, step } = frame;
  const { city, schedule } = story;
  const { days } = story.decision.answer;
  const { costAfter } = schedule;
  const done = daysDone(frame);
  const points = useMemo(() => {
    const gaps = Math.min(days, MOST_POINTS);
    return Array.from({ length: gaps + 1 }, (_, i) => Math.round((i * days) / gaps)).map(
      (day) => [day, costAfter[day]] as const,
    );
  }, [days, costAfter]);
  const row = (index: number): ReactNode => (
    <button
      className="list-row day-row"
      aria-current={step.kind === 'swap' && index === step.index}
      onClick={() => seek(stepOfDay(story, index + 1))}
    >
      <b>{days < 1000 ? `Day ${index + 1}` : num(index + 1)}</b>
      <span className="grow">
        <i className="on">on</i> {pipeName(city, schedule.activate[index])} <i className="off">off</i>{' '}
        {pipeName(city, schedule.deactivate[index])}
      </span>
      {city.buildings < 10_000 && <span className="note">saves {short(costAfter[index] - costAfter[index + 1])}</span>}
    </button>
  );
  const summary = `The monthly cost falls from ${num(costAfter[0])} to ${num(costAfter[days])} over ${count(days, 'day')}.`;
  return (
    <>
      <div className="list-heading day-chart">
        <Chart title="Cost by day" summary={summary} points={points} current={[done, costAfter[done]]} xName="day" />
      </div>
      <VirtualList label="Days" rows={days} current={done - 1} row={row} />
    </>
  );
}
