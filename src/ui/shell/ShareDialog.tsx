import { type ReactNode, useEffect, useState } from 'react';
import { linkHere } from '../../store/links';
import { addressOf } from '../../store/outside/address';
import { shownTerms } from '../../store/result';
import { useApp } from '../../store/state';
import { closeDialog } from '../../store/view';
import { Dialog } from '../kit/Dialog';
import { exportAs } from './exports';

function downloadCity(): void {
  closeDialog();
  void exportAs('in');
}

/** The fallback for Share, when the clipboard refuses or the city is too large for a link. */
export function ShareDialog(): ReactNode {
  const [link, setLink] = useState<string | null>();
  const { city } = useApp(shownTerms);
  useEffect(() => void linkHere().then((link) => setLink(link && addressOf(link.fragment))), []);
  if (link === undefined) return null;
  return link ? (
    <Dialog close={closeDialog} title="Copy this link">
      <p>The browser did not let the page copy it for you.</p>
      <input
        className="field"
        aria-label="Link"
        readOnly
        data-autofocus
        value={link}
        onFocus={({ target }) => target.select()}
      />
    </Dialog>
  ) : (
    <Dialog close={closeDialog} title="Too large for a link">
      <p>Send it as a file instead. It opens with Open file, or by dropping it on the page.</p>
      <button className="button primary" data-autofocus onClick={downloadCity}>
        {`Download the ${city}`}
      </button>
    </Dialog>
  );
}
