import type { ReactNode } from 'react';
import { isPlain } from '../../../city/city';
import { ageOf, pipeName, shortCost } from '../../../city/words';
import type { Frame, PipeEntry, PipeList } from '../../../story/chapter';
import { type PipeState, stateName } from '../../../story/picture';
import { Columns, rowsAround, widthOf } from './Columns';
import { Mark, type MarkKind } from './Mark';
import { PipeEnds } from './PipeEnds';

const MARKS: Partial<Record<PipeState, MarkKind>> = {
  accepted: 'tick',
  provisional: 'tick',
  came: 'tick',
  on: 'tick',
  rejected: 'cross',
  looping: 'cross',
  off: 'cross',
  pointed: 'arrow',
};

/** The width, in em, of a row's bracket, mark and gaps. */
const EXTRA_WIDTH = 2.5;

interface Props {
  readonly list: PipeList;
  readonly frame: Frame;
  /** Leaves out the rows that would give something away. */
  readonly isHiding?: boolean;
  readonly onPress?: (entry: PipeEntry) => void;
}

/** A chapter's pipes as an exam lists them: a tick or a cross for each verdict, and a bracket on each tie. */
export function SortedList({ list, frame, isHiding, onPress }: Props): ReactNode {
  const { picture } = frame;
  const { city } = picture;
  const rows = isHiding && list.isSpoiler ? list.current + 1 : list.rows;
  const entries = rowsAround(list.current, rows).map((index) => {
    const entry = list.row(index);
    return { ...entry, index, remark: entry.remark ?? (isPlain(city) ? '' : ageOf(city, entry.pipe)) };
  });
  const costWidth = widthOf(entries.map(({ pipe }) => shortCost(city, pipe)));
  const nameWidth = widthOf(entries.map(({ pipe, remark }) => `${pipeName(city, pipe)} ${remark}`.trim()));
  const Row = onPress ? 'button' : 'div';
  return (
    <Columns label={list.title} width={costWidth + nameWidth + EXTRA_WIDTH}>
      {entries.map(({ index, pipe, target, tie, remark }) => {
        const state = picture.stateOf(pipe);
        // A pipe's starting state, on or off, is not a verdict and gets no mark.
        const isUntried = index > list.current && (state === 'off' || frame.number === 0);
        return (
          <li
            key={index}
            aria-current={index === list.current && pipe === picture.spotlight}
            data-latest={index === list.current}
            data-tie={tie}
          >
            <Row className="working-row" onClick={onPress && (() => onPress({ pipe, target }))}>
              <b className="working-cost" translate="no" style={{ minWidth: `${costWidth}em` }}>
                {shortCost(city, pipe)}
              </b>{' '}
              <span className="working-name" style={{ flexBasis: `${nameWidth}em` }}>
                <PipeEnds city={city} pipe={pipe} /> {remark && <span className="working-remark">{remark}</span>}
              </span>
              <Mark kind={isUntried ? undefined : MARKS[state]} label={stateName(city, state)} />
            </Row>
          </li>
        );
      })}
    </Columns>
  );
}
