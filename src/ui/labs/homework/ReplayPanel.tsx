import { ChevronLeft, ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { count } from '../../../city/words';
import { replayTo } from '../../../store/homework';
import { openDialog } from '../../../store/view';
import { Prose } from '../../kit/Prose';
import { useClicker } from '../../kit/useClicker';
import { FeedbackNote } from '../FeedbackNote';
import { LabFrame, type PanelProps } from '../LabFrame';
import { NO_PROOF, MistakeList } from './HandInForm';

/** A pupil's attempt, choice by choice. */
export function ReplayPanel({ context: { opened, progress } }: PanelProps): ReactNode {
  const replayed = progress.replay.scene;
  useClicker((by) => replayTo(replayed + by));
  if (opened.kind !== 'link' || !opened.replay) return null;
  const { name, title, scenes, isFinished, hints, mistakes } = opened.replay;
  const last = scenes.length - 1;
  return (
    <LabFrame title="Hand-in">
      <p>
        <b translate="no">
          <bdi>{name || 'No name'}</bdi>
        </b>
        <br />
        {`${title}. ${isFinished ? 'Finished' : 'Not finished'}, with ${count(mistakes.length, 'mistake')} and ${count(hints, 'hint')}.`}
      </p>
      <div className="row">
        <button
          className="button outlined"
          aria-label="Previous choice"
          aria-disabled={replayed === 0}
          onClick={() => replayTo(replayed - 1)}
        >
          <ChevronLeft />
        </button>
        <b className="grow replay-place">{`Choice ${replayed} of ${last}`}</b>
        <button
          className="button primary"
          aria-label="Next choice"
          aria-disabled={replayed === last}
          onClick={() => replayTo(replayed + 1)}
        >
          Next <ChevronRight />
        </button>
      </div>
      <p aria-live="polite">
        <Prose>{scenes[replayed].action}</Prose>
      </p>
      <FeedbackNote feedback={scenes[replayed].feedback} />
      <div className="hand-in stack">
        <MistakeList mistakes={mistakes} />
        <p className="note">{NO_PROOF}</p>
        <button className="button outlined" aria-haspopup="dialog" onClick={() => openDialog('homework')}>
          The whole class
        </button>
      </div>
    </LabFrame>
  );
}
