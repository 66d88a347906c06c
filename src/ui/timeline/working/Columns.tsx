import type { ReactNode } from 'react';
import { SMALL } from '../../../city/size';
import './working.css';

/** The indices of the rows to render: all of them for a small graph, or else the block that holds the current row. */
export function rowsAround(current: number, rows: number): number[] {
  const first = SMALL.pipes * Math.floor(Math.max(0, Math.min(current, rows - 1)) / SMALL.pipes);
  return Array.from({ length: Math.min(SMALL.pipes, rows - first) }, (_, index) => first + index);
}

/** A generous estimate, in em. */
function letterWidth(letter: string): number {
  if (/[ .,Iijl]/.test(letter)) return 0.32;
  if (/[a-z]/.test(letter)) return 0.6;
  if (/[\d–-]/.test(letter)) return 0.66;
  return /[A-LN-VX-Z]/.test(letter) ? 0.76 : 1;
}

/** Estimates the width of the widest text, in em. */
export const widthOf = (texts: readonly string[]): number =>
  Math.max(0, ...texts.map((text) => Array.from(text, letterWidth).reduce((sum, width) => sum + width, 0)));

interface Props {
  readonly label: string;
  /** The minimum width of a column, in em. */
  readonly width: number;
  readonly children: ReactNode;
}

/** A list in as many columns as its container has room for. */
export const Columns = ({ label, width, children }: Props): ReactNode => (
  <ol className="working-list" aria-label={label} style={{ columnWidth: `${width}em` }}>
    {children}
  </ol>
);
