import { toast } from '../../store/notices';
import { IS_APPLE } from '../kit/platform';

/** In a frame, or a page that is longer than its window or zoomed, the map must not trap the user's scrolling. */
export const pageScrolls = (): boolean =>
  self !== top || document.documentElement.scrollHeight > innerHeight + 1 || (visualViewport?.scale ?? 1) > 1.01;

const HINTS = {
  wheel: `Hold ${IS_APPLE ? '⌘' : 'Ctrl'} and scroll to zoom the map.`,
  touch: 'Use two fingers to move the map.',
};
const hinted = new Set<string>();

/** Each is given once, since the user may well have meant to scroll. */
function hint(about: keyof typeof HINTS): void {
  if (!hinted.has(about)) toast(HINTS[about]);
  hinted.add(about);
}

/** A press on these is theirs. */
export const isOnBuildingOrField = ({ target }: Event): boolean =>
  (target as Element).closest('[data-building], input') !== null;

export const wheelScrolls = ({ ctrlKey, metaKey }: WheelEvent): boolean => !ctrlKey && !metaKey && pageScrolls();

/** Lets the page scroll, with a hint, or keeps it still. d3-zoom alone would let it move once the zoom is at its limit. */
export function shareWheel(event: WheelEvent): void {
  if (wheelScrolls(event)) hint('wheel');
  else event.preventDefault();
}

/** The same for a finger, which may be dragging a building. */
export function shareTouch(event: TouchEvent): void {
  if (event.touches.length === 1 && !isOnBuildingOrField(event) && pageScrolls()) hint('touch');
  else if (event.cancelable) event.preventDefault();
}
