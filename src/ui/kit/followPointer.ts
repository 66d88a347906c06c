interface Follower {
  readonly move?: (event: PointerEvent) => void;
  /** `release` is null if the drag was cancelled, or the pointer was released where the page could not see it. */
  readonly end: (release: PointerEvent | null) => void;
}

/** A primary-button press without Ctrl. On a Mac, Ctrl+click opens the context menu and no pointerup follows. */
export const isPlainPress = ({ button, ctrlKey }: MouseEvent): boolean => button === 0 && !ctrlKey;

/** Tracks a drag, and calls `end` exactly once. Returns a function that cancels the drag. */
export function followPointer(down: PointerEvent, { move, end }: Follower): () => void {
  const listening = new AbortController();
  const { signal } = listening;
  const stop = (release: PointerEvent | null): void => {
    if (signal.aborted) return;
    listening.abort();
    end(release);
  };
  const listen = (
    type: 'pointerdown' | 'pointermove' | 'pointerup' | 'pointercancel',
    handle: (event: PointerEvent) => void,
  ): void =>
    addEventListener(type, (event) => event !== down && event.pointerId === down.pointerId && handle(event), {
      signal,
      capture: true,
    });
  listen('pointermove', (event) => (event.pointerType === 'mouse' && event.buttons === 0 ? stop(null) : move?.(event)));
  listen('pointerup', stop);
  listen('pointercancel', () => stop(null));
  listen('pointerdown', () => stop(null));
  addEventListener('blur', () => stop(null), { signal });
  return () => stop(null);
}
