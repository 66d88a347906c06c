import { ArrowDown } from 'lucide-react';
import { type ReactNode, type RefObject, useEffect, useState } from 'react';

/** The height, in pixels, of the sticky buttons that cover the bottom of the panel. */
const COVERED = 44;

/** A button that scrolls down. On a small screen a passage's task may be out of sight, with no scrollbar to show it. */
export function ReadOn({
  end,
  hasTask,
}: {
  readonly end: RefObject<HTMLElement | null>;
  readonly hasTask: boolean;
}): ReactNode {
  const [isBelow, setBelow] = useState(false);
  useEffect(() => {
    if (!end.current) return undefined;
    const observer = new IntersectionObserver(
      (entries) =>
        entries.forEach(({ boundingClientRect, rootBounds }) =>
          setBelow(boundingClientRect.top > (rootBounds?.bottom ?? Infinity)),
        ),
      { root: end.current.closest('.side-panel'), rootMargin: `9999px 0px -${COVERED}px` },
    );
    observer.observe(end.current);
    return () => observer.disconnect();
  }, [end]);
  const readOn = (): void => {
    const panel = end.current?.closest('.side-panel');
    panel?.scrollBy(0, panel.clientHeight - 2 * COVERED);
  };
  return (
    isBelow && (
      <button className={`button ${hasTask ? 'primary' : 'outlined'}`} onClick={readOn}>
        <ArrowDown aria-hidden /> Read on
      </button>
    )
  );
}
