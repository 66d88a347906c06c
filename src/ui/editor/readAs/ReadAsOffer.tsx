import type { ReactNode } from 'react';
import { doubtsOf, settingsOf } from '../../../read/choices';
import { openReadAs } from '../../../store/readAs';
import type { Problem, Solution } from '../../../workers/tasks/solve';

/** The way into the dialog, after any question that has yet to be answered there. */
export function ReadAsOffer({ outcome }: { readonly outcome: Solution | Problem }): ReactNode {
  if (settingsOf(outcome).length === 0) return null;
  return (
    <>
      {doubtsOf(outcome).map(({ key, doubt }) => (
        <p key={key}>
          <b>{doubt?.reason}</b>
        </p>
      ))}
      <button className="button outlined" onClick={openReadAs}>
        Read as…
      </button>
    </>
  );
}
