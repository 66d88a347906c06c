import { canStep } from '../../store/playback';
import { usePreferences } from '../../store/preferences';
import { isEmbedded } from '../../store/saving/local';
import { now } from '../../store/state';
import { setView } from '../../store/view';
import { COMMANDS, type Command } from './commands';

export const isTextField = (target: EventTarget | null): boolean =>
  target instanceof Element &&
  target.matches('textarea, input:not([type=range], [type=checkbox], [type=radio], [type=file])');

/** Whether the focused control has its own use for the key. */
function isUsedByControl({ target, key }: KeyboardEvent): boolean {
  if (!(target instanceof Element)) return false;
  if (isTextField(target) || document.querySelector('dialog[open], [aria-expanded=true]')) return true;
  if (key === ' ') return target.matches('button, summary, select, input:not([type=range])');
  if (/^Page/.test(key) && target.closest('.player')) return false;
  return /^(Arrow|Home|End|Page)/.test(key) && target.matches('select, input');
}

/** Maps a non-Latin letter to the Latin letter on the same physical key, as the browser's own shortcuts do. */
const latinKey = ({ key, code }: KeyboardEvent): string =>
  /^(?!\p{Script=Latin})[\p{L}\p{M}]+$/u.test(key) && /^Key[A-Z]$/.test(code) ? code.slice(-1) : key;

function nameOf(event: KeyboardEvent): string {
  const { ctrlKey, metaKey, altKey, shiftKey } = event;
  const key = latinKey(event);
  const isCharacter = key.length === 1;
  const hasMod = ctrlKey || metaKey;
  // Shift is part of typing a character such as "?".
  const hasShift = shiftKey && (hasMod || !isCharacter);
  return [altKey && 'Alt', hasMod && 'Mod', hasShift && 'Shift', isCharacter ? key.toLowerCase() : key]
    .filter(Boolean)
    .join('+');
}

export function listenForShortcuts(): void {
  addEventListener('keydown', (event) => {
    if (event.defaultPrevented || !event.key || isUsedByControl(event)) return;
    const name = nameOf(event);
    const command = Object.values<Command>(COMMANDS).find(({ keys }) => keys?.includes(name));
    if (!command || (command.fullPage && isEmbedded())) return;
    if (command.needsTimeline && !canStep(now())) return;
    if (name.length === 1 && name !== ' ' && !usePreferences.getState().characterKeys) return;
    event.preventDefault();
    command.run();
  });
  addEventListener('fullscreenchange', () => {
    if (!document.fullscreenElement) setView({ presenting: false });
  });
}
