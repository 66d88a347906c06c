import { type ReactNode, useEffect, useState } from 'react';
import { shareLink } from '../../store/links';
import { exportAs } from './exports';
import { Dialog, closeDialog } from '../kit/Dialog';

/** For when Share cannot simply copy a link. */
export default function ShareDialog(): ReactNode {
  const [link, setLink] = useState<string | null>();
  useEffect(() => void shareLink().then(setLink), []);
  if (link === undefined) return null;
  return link ? (
    <Dialog title="Copy this link">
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
    <Dialog title="Too large for a link">
      <p>Send this city as a file instead. It opens with Open file, or by dropping it on the page.</p>
      <button className="button primary" data-autofocus onClick={() => (closeDialog(), void exportAs('in'))}>
        Download the city
      </button>
    </Dialog>
  );
}
