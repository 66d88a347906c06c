import type { ReactNode } from 'react';
import { confirmReading } from '../../../store/input';
import { choicesOf, closeReadAs } from '../../../store/readAs';
import { useApp } from '../../../store/state';
import { Dialog } from '../../kit/Dialog';
import { useDelayedFlag } from '../../kit/useDelayedFlag';
import { ReadingPreview } from './ReadingPreview';
import { SettingFields } from './SettingFields';
import './readAs.css';

export function ReadAsDialog(): ReactNode {
  const readAs = useApp(({ place }) => place.progress.readAs);
  const isSlow = useDelayedFlag(readAs?.isPending ?? false);
  if (!readAs) return null;
  const { proposal } = readAs;
  if (!proposal) {
    return (
      isSlow && (
        <Dialog key="waiting" close={closeReadAs} title="Read as…">
          <p className="note">Reading the text…</p>
        </Dialog>
      )
    );
  }
  const choices = choicesOf(readAs);
  return (
    <Dialog close={closeReadAs} title="Read as…">
      <form
        className="stack read-as"
        onSubmit={(event) => {
          event.preventDefault();
          confirmReading(choices);
        }}
      >
        <div className="stack read-as-questions" aria-live="polite">
          {proposal.questions.map(({ key, doubt }) => (
            <p key={key} id={`read-as-${key}-question`} className="callout doubt">
              {doubt?.reason}
            </p>
          ))}
        </div>
        <SettingFields settings={proposal.settings} questions={proposal.questions} choices={choices} />
        <ReadingPreview preview={proposal.preview} isOutOfDate={isSlow} />
        <div className="row">
          <p className="note grow">This edits the text, and can be undone.</p>
          <button type="button" className="button outlined" onClick={closeReadAs}>
            Cancel
          </button>
          <button className="button primary">Apply</button>
        </div>
      </form>
    </Dialog>
  );
}
