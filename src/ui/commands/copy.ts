import { toast } from '../../store/notices';

/** Copies text and shows `done` in a toast. The text must be on screen, so users can copy it by hand if this fails. */
export async function copyText(text: string, done: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    toast(done);
  } catch {
    toast('This browser will not copy here. Select the text, and copy it yourself.');
  }
}
