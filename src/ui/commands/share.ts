import { linkHere } from '../../store/links';
import { toast } from '../../store/notices';
import { addressOf } from '../../store/outside/address';
import { shownTerms } from '../../store/result';
import { now } from '../../store/state';
import { openDialog } from '../../store/view';

/** Copies a link to the current view. Opens a dialog if the city is too large for a link or the clipboard refuses. */
export async function share(): Promise<void> {
  const link = linkHere();
  const address = link.then((made) => (made ? addressOf(made.fragment) : Promise.reject(new Error('too large'))));
  try {
    const [made] = await Promise.all([link, address, copy(address)]);
    if (!made) return;
    const opensOn = made.opensOn === 'city' ? shownTerms(now()).city : made.opensOn;
    toast(`Link copied. It opens on this ${opensOn}.`);
  } catch {
    openDialog('share');
  }
}

/**
 * Copies text that is still being computed. WebKit allows a clipboard write only during the click, so the write starts
 * at once with a promise. Older Firefox has no `ClipboardItem`, and has to wait for the string.
 */
export async function copy(text: Promise<string>): Promise<void> {
  if (typeof ClipboardItem === 'undefined') return navigator.clipboard.writeText(await text);
  const blob = text.then((words) => new Blob([words], { type: 'text/plain' }));
  // As an async function, a missing clipboard rejects instead of throwing, so `blob` is always awaited.
  const write = async (): Promise<void> => navigator.clipboard.write([new ClipboardItem({ 'text/plain': blob })]);
  await Promise.all([blob, write()]);
}
