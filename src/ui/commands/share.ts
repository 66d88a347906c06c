import { shareLink } from '../../store/links';
import { toast } from '../../store/notices';
import { usePlayback } from '../../store/playback';
import { openDialog, useView } from '../../store/view';

/** Copies a link. Where there is none, or the browser will not copy it, a dialog takes over. */
export async function share(): Promise<void> {
  const link = await shareLink();
  if (!link) return openDialog('share');
  try {
    await navigator.clipboard.writeText(link);
    const { kind } = useView.getState().mode;
    toast(
      `Link copied. It opens on this ${kind === 'lesson' ? 'lesson' : kind === 'watch' || usePlayback.getState().story?.whatIf ? 'step' : 'city'}.`,
    );
  } catch {
    openDialog('share');
  }
}
