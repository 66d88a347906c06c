import { type ReactNode, useLayoutEffect, useRef, useState } from 'react';
import { useSize } from './useSize';
import './VirtualList.css';

interface Props {
  readonly label: string;
  readonly rows: number;
  /** The row to keep in the middle. */
  readonly current?: number;
  readonly row: (index: number) => ReactNode;
}

const ROW_REMS = 1.875;

/**
 * The greatest scroll range, in CSS pixels. Browsers cap an element's height in device pixels, well below two million
 * rows. In a longer list, each pixel of scrolling moves the rows by more than a pixel.
 */
const maxScrollRange = (): number => 16_000_000 / Math.max(2, devicePixelRatio);

export const rowHeight = (): number => ROW_REMS * parseFloat(getComputedStyle(document.documentElement).fontSize);

/** A list that renders only the rows in view. */
export function VirtualList({ label, rows, current = 0, row }: Props): ReactNode {
  const ref = useRef<HTMLDivElement>(null);
  const { height } = useSize(ref);
  const [frozenKeyBase, setFrozenKeyBase] = useState<number | null>(null);
  const [rowPixels] = useState(rowHeight);
  const [scrolled, setScrolled] = useState<{ current: number; top: number | null }>({ current, top: null });
  if (scrolled.current !== current) setScrolled({ current, top: null });

  const fullRange = Math.max(0, rows * rowPixels - height);
  const range = Math.min(fullRange, maxScrollRange());
  const scrollScale = range > 0 ? fullRange / range : 1;
  const centred = Math.round(Math.max(0, Math.min(range, ((current + 0.5) * rowPixels - height / 2) / scrollScale)));
  const top = Math.min(range, scrolled.top ?? centred);
  useLayoutEffect(() => {
    if (ref.current) ref.current.scrollTop = centred;
  }, [centred, current]);

  const first = Math.max(0, Math.floor((top * scrollScale) / rowPixels) - 2);
  const shown = Math.min(rows - first, Math.ceil(height / rowPixels) + 5);
  // Keys are relative to the first visible row, so a jump updates the existing elements instead of replacing them,
  // which is much faster. While the list has the focus, the keys are frozen so that the focus stays on its row.
  const keyBase = frozenKeyBase ?? first;
  return (
    <div
      ref={ref}
      className="virtual-list"
      onFocus={() => setFrozenKeyBase(keyBase)}
      onBlur={({ currentTarget, relatedTarget }) => {
        if (!currentTarget.contains(relatedTarget)) setFrozenKeyBase(null);
      }}
      onScroll={({ currentTarget: { scrollTop } }) => {
        if (Math.abs(scrollTop - top) >= 1) setScrolled({ current, top: scrollTop });
      }}
    >
      <ol aria-label={label} style={{ height: range + Math.min(height, rows * rowPixels) }}>
        {Array.from({ length: shown }, (_, offset) => first + offset).map((index) => (
          <li
            key={index - keyBase}
            aria-posinset={index + 1}
            aria-setsize={rows}
            style={{ height: rowPixels, top: top + index * rowPixels - top * scrollScale }}
          >
            {row(index)}
          </li>
        ))}
      </ol>
    </div>
  );
}
