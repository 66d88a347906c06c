import { openFile, pasteText } from '../../store/input';
import { isPupilsPage } from '../../store/pupil';
import { isEmbedded } from '../../store/saving/local';
import { now } from '../../store/state';
import { isTextField } from '../commands/shortcuts';

/**
 * Opens a file dropped anywhere on the page, or text pasted outside a field, as the city. Homework pages ignore both.
 */
export function listenForDropsAndPastes(): void {
  if (isEmbedded()) return;
  addEventListener('dragover', (event) => event.dataTransfer?.types.includes('Files') && event.preventDefault());
  addEventListener('drop', (event) => {
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    if (!isPupilsPage(now())) void openFile(file);
  });
  addEventListener('paste', (event) => {
    if (isTextField(event.target) || document.querySelector('dialog[open]')) return;
    const text = event.clipboardData?.getData('text');
    if (text && !isPupilsPage(now())) pasteText(text);
  });
}
