import type { ReactNode } from 'react';
import { SMALL } from '../../../city/size';
import './working.css';

/** The rows that are drawn: all of a small graph's, and otherwise the block that holds the current row. */
export function rowsAround(current: number, rows: number): number[] {
  const first = SMALL.pipes * Math.floor(Math.max(0, Math.min(current, rows - 1)) / SMALL.pipes);
  return Array.from({ length: Math.min(SMALL.pipes, rows - first) }, (_, index) => first + index);
}

/** In em, and on the generous side. */
function letterWidth(letter: string): number {
  if (/[ .,Iijl]/.test(letter)) return 0.32;
  if (/[a-z]/.test(letter)) return 0.6;
  if (/[\d–-]/.test(letter)) return 0.66;
  return /[A-LN-VX-Z]/.test(letter) ? 0.76 : 1;
}

/** In em: about the width of the widest text. */
export const widthOf = (texts: readonly string[]): number =>
  Math.max(0, ...texts.map((text) => Array.from(text, letterWidth).reduce((sum, width) => sum + width, 0)));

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
