import { type CSSProperties, type ReactNode, useLayoutEffect, useRef, useState } from 'react';
import './Menu.css';

export interface MenuItem {
  readonly label: string;
  readonly about?: string;
  readonly disabled?: boolean;
  /** Makes the item a toggle. The menu's button is highlighted while any item is on. */
  readonly isOn?: boolean;
  /** Draws a rule above the item. */
  readonly startsGroup?: boolean;
  readonly run: () => void;
}

interface Props {
  readonly children: ReactNode;
  readonly items: readonly MenuItem[];
}

/** A dropdown menu. It avoids the Popover API, which the oldest supported browsers lack. */
export function Menu({ children, items }: Props): ReactNode {
  const opener = useRef<HTMLButtonElement>(null);
  const list = useRef<HTMLDivElement>(null);
  const [anchor, setAnchor] = useState<DOMRect | null>(null);
  const close = (): void => {
    opener.current?.focus({ preventScroll: true });
    setAnchor(null);
  };

  useLayoutEffect(() => {
    if (!anchor) return undefined;
    const listening = new AbortController();
    const { signal } = listening;
    const leave = ({ type, target }: Event): void => {
      if (!(target instanceof Node) || opener.current?.contains(target) || list.current?.contains(target)) return;
      // Safari focuses a clicked button's nearest focusable ancestor, which must not count as leaving the menu.
      if (type === 'pointerdown' || !target.contains(list.current)) setAnchor(null);
    };
    addEventListener('pointerdown', leave, { signal, capture: true });
    addEventListener('focusin', leave, { signal });
    addEventListener('keydown', ({ key }) => key === 'Escape' && close(), { signal });
    return () => listening.abort();
  }, [anchor]);

  return (
    <>
      <button
        ref={opener}
        className="button"
        aria-expanded={anchor !== null}
        data-on={items.some(({ isOn }) => isOn)}
        onClick={({ currentTarget }) => (anchor ? close() : setAnchor(currentTarget.getBoundingClientRect()))}
      >
        {children}
      </button>
      {anchor && (
        <div
          ref={list}
          className="menu"
          style={{ '--left': `${anchor.left}px`, '--top': `${anchor.bottom}px` } as CSSProperties}
        >
          {items.map(({ label, about, disabled, isOn, startsGroup, run }) => (
            <button
              key={label}
              disabled={disabled}
              aria-pressed={isOn}
              data-starts-group={startsGroup}
              onClick={() => {
                // Close first, so that a dialog opened by the item returns the focus to the menu's button.
                close();
                run();
              }}
            >
              {label} {about && <span className="note">{about}</span>}
            </button>
          ))}
        </div>
      )}
    </>
  );
}
