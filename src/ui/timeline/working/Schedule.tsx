import type { ReactNode } from 'react';
import { num, pipeName } from '../../../city/words';
import type { DayList, Frame } from '../../../story/chapter';
import { Columns, rowsAround, widthOf } from './Columns';
import { Mark } from './Mark';
import { PipeEnds } from './PipeEnds';

/** The width, in em, of a row's mark and gaps. */
const EXTRA_WIDTH = 2;

interface Props {
  readonly list: DayList;
  readonly frame: Frame;
  /** The day to mark, counted from 0. */
  readonly current: number;
  /** Leaves out the days to come. */
  readonly isHiding?: boolean;
}

/** Each day's swap, ticked once it is done. */
export function Schedule({ list, frame, current, isHiding }: Props): ReactNode {
  const { city } = frame.picture;
  const { activate, deactivate } = list.schedule;
  const latest = Math.min(Math.max(current, list.done - 1), activate.length - 1);
  const days = rowsAround(latest, isHiding ? list.done : activate.length);
  const dayWidth = widthOf(days.map((day) => `Day ${num(day + 1)}`));
  const swapWidth = widthOf(
    days.map((day) => `on ${pipeName(city, activate[day])} off ${pipeName(city, deactivate[day])}`),
  );
  return (
    <Columns label="Days" width={dayWidth + swapWidth + EXTRA_WIDTH}>
      {days.map((day) => (
        <li key={day} aria-current={day === current} data-latest={day === latest}>
          <div className="working-row">
            <b style={{ minWidth: `${dayWidth}em` }}>Day {num(day + 1)}</b>{' '}
            <span className="working-name" style={{ flexBasis: `${swapWidth}em` }}>
              <span className="whole">
                <span className="working-remark">on</span> <PipeEnds city={city} pipe={activate[day]} />
              </span>{' '}
              <span className="whole">
                <span className="working-remark">off</span> <PipeEnds city={city} pipe={deactivate[day]} />
              </span>
            </span>
            <Mark kind={day < list.done ? 'tick' : undefined} label="done" />
          </div>
        </li>
      ))}
    </Columns>
  );
}
