import type { ReactNode } from 'react';
import { SMALL } from '../../../city/size';
import './working.css';

/** The rows that are drawn: all of a small graph's, and otherwise the block that holds the current row. */
export function rowsAround(current: number, rows: number): number[] {
  const first = SMALL.pipes * Math.floor(Math.max(0, Math.min(current, rows - 1)) / SMALL.pipes);
  return Array.from({ length: Math.min(SMALL.pipes, rows - first) }, (_, index) => first + index);
}

/** In em: about the width of the longest text. */
export const widthOf = (texts: readonly string[]): number => 0.62 * Math.max(0, ...texts.map(({ length }) => length));

interface Props {
  readonly label: string;
  /** In em: the least width of a column. */
  readonly width: number;
  readonly children: ReactNode;
}

/** A list in as many columns as its container has room for. */
export const Columns = ({ label, width, children }: Props): ReactNode => (
  <ol className="working-list" aria-label={label} style={{ columnWidth: `${width}em` }}>
    {children}
  </ol>
);
