import { linkHere } from '../../store/links';
import { toast } from '../../store/notices';
import { addressOf } from '../../store/outside/address';
import { openDialog } from '../../store/view';

const COPIED = {
  lesson: 'Link copied. It opens on this lesson.',
  step: 'Link copied. It opens on this step.',
  city: 'Link copied. It opens on this city.',
};

/** Copies a link. Where there is none, or the browser will not copy it, a dialog takes over. */
export async function share(): Promise<void> {
  const link = await linkHere();
  if (!link) return openDialog('share');
  try {
    await navigator.clipboard.writeText(addressOf(link.fragment));
    toast(COPIED[link.opensOn]);
  } catch {
    openDialog('share');
  }
}
