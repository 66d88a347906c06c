interface Follower {
  readonly move?: (event: PointerEvent) => void;
  /** With null if the pointer was taken over, or let go where the page could not see it. */
  readonly end: (release: PointerEvent | null) => void;
}

/** With Ctrl, a Mac opens its menu, and the release never comes. */
export const isPlainPress = ({ button, ctrlKey }: MouseEvent): boolean => button === 0 && !ctrlKey;

/** Follows a pressed pointer until it ends, which it always does. The function returned ends it early. */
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
