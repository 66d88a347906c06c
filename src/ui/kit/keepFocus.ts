/**
 * When the focused control is removed, as a repair button is once pressed, moves the focus to its nearest visible
 * ancestor. Otherwise the focus would fall back to the body, and a screen reader would go silent.
 */
export function keepFocus(): void {
  let path: EventTarget[] = [];
  let wasVisible = false;
  addEventListener('focusin', (event) => {
    path = event.composedPath();
    wasVisible = (event.target as Element).matches(':focus-visible');
  });
  addEventListener('pointerdown', (event) => {
    wasVisible = false;
    if (!event.composedPath().includes(path[0])) path = [];
  });

  new MutationObserver(() => {
    if (path.length === 0 || (path[0] as Node).isConnected || document.activeElement !== document.body) return;
    const holder = path.find((node) => node instanceof HTMLElement && node.offsetHeight > 0);
    if (!(holder instanceof HTMLElement)) return;
    if (!holder.hasAttribute('tabindex')) {
      holder.tabIndex = -1;
      holder.addEventListener('blur', () => holder.removeAttribute('tabindex'), { once: true });
    }
    holder.dataset.ring = String(wasVisible);
    holder.focus({ preventScroll: true });
  }).observe(document.body, { childList: true, subtree: true });
}
