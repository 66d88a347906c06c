import type { ReactNode } from 'react';
import { doubtsOf, settingsOf } from '../../../read/choices';
import { openReadAs } from '../../../store/readAs';
import type { Problem, Solution } from '../../../workers/tasks/solve';

/** The "Read as…" button, below any unanswered questions about how to read the text. */
export function ReadAsOffer({ outcome }: { readonly outcome: Solution | Problem }): ReactNode {
  if (settingsOf(outcome).length === 0) return null;
  const doubts = doubtsOf(outcome);
  return (
    <>
      {doubts.map(({ key, doubt }) => (
        <p key={key}>
          <b>{doubt?.reason}</b>
        </p>
      ))}
      <button className={doubts.length > 0 ? 'button outlined' : 'input-link'} onClick={openReadAs}>
        Read as…
      </button>
    </>
  );
}
