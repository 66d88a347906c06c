import { type ReactNode, useLayoutEffect, useRef } from 'react';
import { useSize } from '../kit/useSize';
import './prim.css';

/** In pixels. The size is found by trial, because borders do not scale with the font and a ratio would be inexact. */
const STEP = 0.5;
const SMALLEST = 9;

interface Props {
  /** Below this font size, in pixels, a table that is too wide abbreviates its row names. */
  readonly abbreviateBelow: number;
  /** The table is fitted again when this value changes. */
  readonly refitOn: unknown;
  readonly children: ReactNode;
}

/** Shrinks a distance table's font from the inherited size until the whole table fits. */
export function FittedTable({ abbreviateBelow, refitOn, children }: Props): ReactNode {
  const ref = useRef<HTMLDivElement>(null);
  const { width, height } = useSize(ref);
  useLayoutEffect(() => {
    const box = ref.current;
    if (box) fit(box, abbreviateBelow);
    void document.fonts.ready.then(() => box && fit(box, abbreviateBelow));
  }, [width, height, refitOn, abbreviateBelow]);
  return (
    <div ref={ref} className="fitted" role="region" aria-label="Distance table">
      {children}
    </div>
  );
}

function fit(box: HTMLElement, abbreviateBelow: number): void {
  const table = box.querySelector('table');
  if (!table) return;
  const isTooWide = (): boolean => table.offsetWidth > box.clientWidth;
  const isTooTall = (): boolean => table.offsetHeight > box.clientHeight;
  box.dataset.tight = 'false';
  for (let size = parseFloat(getComputedStyle(box).fontSize); size >= SMALLEST; size -= STEP) {
    table.style.fontSize = `${size}px`;
    if (size - STEP < abbreviateBelow && isTooWide()) box.dataset.tight = 'true';
    if (!isTooWide() && !isTooTall()) return;
  }
}
