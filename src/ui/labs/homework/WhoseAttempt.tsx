import type { ReactNode } from 'react';
import { count } from '../../../city/words';
import { attemptsOnOffer, takeUp } from '../../../store/attempts';
import type { Attempt } from '../../../store/saving/attempts';
import { formatTime } from '../../kit/formatTime';
import type { PanelProps } from '../LabFrame';
import './homework.css';

function describe({ moves, savedAt }: Attempt): string {
  const when = savedAt && formatTime(savedAt);
  return [count(moves.length, 'choice'), when].filter(Boolean).join(', ');
}

/** Asks whether homework that was begun on this computer is the pupil's own. */
export function WhoseAttempt({ context }: PanelProps): ReactNode {
  const attempts = attemptsOnOffer(context.opened);
  if (attempts.length === 0 && context.opened.kind === 'lesson') return null;
  return (
    <div className="callout stack whose" role="group" aria-label="Whose attempt">
      <p>{`Someone has already started this ${context.opened.kind === 'lesson' ? 'lesson' : 'homework'} on this computer. Was it you?`}</p>
      {attempts.map((attempt) => (
        <button key={attempt.id} className="button outlined" onClick={() => takeUp(context, attempt)}>
          Carry on <span className="note">{describe(attempt)}</span>
        </button>
      ))}
      <button className="button outlined" onClick={() => takeUp(context, null)}>
        Someone else
      </button>
    </div>
  );
}
