import { type ReactNode, useLayoutEffect, useRef } from 'react';
import { useSize } from '../kit/useSize';
import './prim.css';

/** In pixels. The size is found by trial, because borders do not scale with the font and a ratio would be inexact. */
const STEP = 0.5;
const SMALLEST = 9;

interface Props {
  /** Below this font size, in pixels, a table that is too wide abbreviates its row names. */
  readonly comfortable: number;
  /** The table is fitted again when this value changes. */
  readonly of: unknown;
  readonly children: ReactNode;
}

/** Shrinks a distance table's font from the inherited size until the whole table fits. */
export function Fitted({ comfortable, of, children }: Props): ReactNode {
  const ref = useRef<HTMLDivElement>(null);
  const { width, height } = useSize(ref);
  useLayoutEffect(() => {
    const box = ref.current;
    if (box) fit(box, comfortable);
    void document.fonts.ready.then(() => box && fit(box, comfortable));
  }, [width, height, of, comfortable]);
  return (
    <div ref={ref} className="fitted" role="region" aria-label="Distance table">
      {children}
    </div>
  );
}

function fit(box: HTMLElement, comfortable: number): void {
  const table = box.querySelector('table');
  if (!table) return;
  const isTooWide = (): boolean => table.offsetWidth > box.clientWidth;
  const isTooTall = (): boolean => table.offsetHeight > box.clientHeight;
  box.dataset.tight = 'false';
  for (let size = parseFloat(getComputedStyle(box).fontSize); size >= SMALLEST; size -= STEP) {
    table.style.fontSize = `${size}px`;
    if (size - STEP < comfortable && isTooWide()) box.dataset.tight = 'true';
    if (!isTooWide() && !isTooTall()) return;
  }
}
