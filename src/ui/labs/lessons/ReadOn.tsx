import { ArrowDown } from 'lucide-react';
import { type ReactNode, type RefObject, useEffect, useState } from 'react';

/** The height of the buttons that lie over the foot of the panel. */
const COVERED = 44;

/** On a small screen the end of a passage, where its task is, may be out of sight with no scrollbar to say so. */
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
