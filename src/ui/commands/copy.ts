import { toast } from '../../store/notices';

/** Copies text that is also on the screen, so that a browser which refuses leaves a way. */
export async function copyText(text: string, done: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    toast(done);
  } catch {
    toast('This browser will not copy here. Select the text, and copy it yourself.');
  }
}
