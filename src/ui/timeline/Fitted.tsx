import { type ReactNode, useLayoutEffect, useRef } from 'react';
import { useSize } from '../kit/useSize';
import './prim.css';

/** Each try takes this much off the type size. Borders do not shrink with the type, so no one ratio is exact. */
const STEP = 0.5;
const SMALLEST = 9;

interface Props {
  /** In pixels: the type size below which the rows' names are abbreviated to make room. */
  readonly comfortable: number;
  /** Changes whenever the table's size may have. */
  readonly of: unknown;
  readonly children: ReactNode;
}

/** Sets a distance table in the largest type at which it is whole, up to the size that it inherits. */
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
