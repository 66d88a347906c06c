import { type ReactNode, useLayoutEffect, useRef } from 'react';
import { useSize } from '../kit/useSize';
import './present.css';

/** Scrolls a list to keep the row marked `data-latest` in view. */
export function AutoScroll({ children }: { readonly children: ReactNode }): ReactNode {
  const ref = useRef<HTMLDivElement>(null);
  const size = useSize(ref);
  useLayoutEffect(() => {
    if (ref.current) follow(ref.current);
  }, [children, size]);
  return (
    <div ref={ref} className="following" role="region" aria-label="Working" tabIndex={0}>
      {children}
    </div>
  );
}

/** If two or more columns fit, scrolls sideways by whole columns. Otherwise scrolls down by whole rows. */
function follow(box: HTMLElement): void {
  const rows = [...box.querySelectorAll('li')];
  const latest = rows.find((row) => row.dataset.latest === 'true') ?? rows.at(0);
  if (!latest) return;
  box.dataset.across = 'true';
  if (2 * latest.offsetWidth <= box.clientWidth) {
    box.scrollTo(latest.offsetLeft + latest.offsetWidth - box.clientWidth, 0);
    return;
  }
  box.dataset.across = 'false';
  const next = rows.at(rows.indexOf(latest) + 1) ?? latest;
  const leastTop = next.offsetTop + next.offsetHeight - box.clientHeight;
  const top = rows.find(({ offsetTop }) => offsetTop >= leastTop) ?? latest;
  box.scrollTo(0, Math.min(top.offsetTop, latest.offsetTop));
}
