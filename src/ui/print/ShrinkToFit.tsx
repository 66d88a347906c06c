import { type ReactNode, useLayoutEffect, useRef } from 'react';

/** In pixels: 7 points. */
const SMALLEST = 9.3;
const SHRINKS_BY = 0.94;

/** Paper cannot scroll, so this box shrinks its font until its content fits. `className` must give the box a size. */
export function ShrinkToFit({
  className,
  children,
}: {
  readonly className: string;
  readonly children: ReactNode;
}): ReactNode {
  const ref = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (ref.current) fit(ref.current);
  }, []);
  return (
    <div ref={ref} className={`shrunk ${className}`}>
      {children}
    </div>
  );
}

const overflows = (box: HTMLElement): boolean =>
  box.scrollHeight > box.clientHeight || box.scrollWidth > box.clientWidth;

function fit(box: HTMLElement): void {
  let size = parseFloat(getComputedStyle(box).fontSize);
  while (overflows(box) && size > SMALLEST) {
    size = Math.max(SMALLEST, size * SHRINKS_BY);
    box.style.fontSize = `${size}px`;
  }
  box.dataset.tight = String(overflows(box));
  keepRowsThatFit(box);
}

/** If a list still overflows, splits it into equal parts and shows only the part with the current row. */
function keepRowsThatFit(box: HTMLElement): void {
  const rows = [...box.querySelectorAll('li')];
  const current = rows.findIndex((row) => row.matches('[aria-current=true]'));
  const reached = current >= 0 ? current : rows.findLastIndex((row) => row.querySelector('[data-mark]'));
  for (let parts = 2; overflows(box) && parts <= rows.length; parts++) {
    const partOf = (index: number): number => Math.floor((Math.max(0, index) * parts) / rows.length);
    rows.forEach((row, index) => (row.hidden = partOf(index) !== partOf(reached)));
    box.dataset.part = 'true';
  }
}
