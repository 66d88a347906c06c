import { toast } from '../../store/notices';
import { IS_APPLE } from '../kit/platform';

/**
 * Whether the page itself may scroll: it is in an iframe, is taller than its window, or is pinch-zoomed. The map must
 * not then trap the user's scrolling.
 */
export const pageScrolls = (): boolean =>
  self !== top || document.documentElement.scrollHeight > innerHeight + 1 || (visualViewport?.scale ?? 1) > 1.01;

const HINTS = {
  wheel: `Hold ${IS_APPLE ? '⌘' : 'Ctrl'} and scroll to zoom the map.`,
  touch: 'Use two fingers to move the map.',
};
const hinted = new Set<string>();

/** Each hint is shown only once, since the user may well have meant to scroll the page. */
function hint(about: keyof typeof HINTS): void {
  if (!hinted.has(about)) toast(HINTS[about]);
  hinted.add(about);
}

/** A press on a building or a field does not pan the map. */
export const isOnBuildingOrField = ({ target }: Event): boolean =>
  (target as Element).closest('[data-building], input') !== null;

export const wheelScrolls = ({ ctrlKey, metaKey }: WheelEvent): boolean => !ctrlKey && !metaKey && pageScrolls();

/**
 * Either lets the wheel scroll the page, with a hint, or prevents that. d3-zoom alone would let the page scroll once
 * the zoom is at its limit.
 */
export function shareWheel(event: WheelEvent): void {
  if (wheelScrolls(event)) hint('wheel');
  else event.preventDefault();
}

/** Like `shareWheel`, for touch. A finger that is dragging a building never scrolls the page. */
export function shareTouch(event: TouchEvent): void {
  if (event.touches.length === 1 && !isOnBuildingOrField(event) && pageScrolls()) hint('touch');
  else if (event.cancelable) event.preventDefault();
}
