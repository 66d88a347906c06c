import type { ReactNode } from 'react';
import { doubtsOf } from '../../read/choices';
import type { Solution } from '../../workers/tasks/solve';
import { ReadAsOffer } from './readAs/ReadAsOffer';

/** How the text was read, and what was skipped. */
export function ReadingNote({ solution }: { readonly solution: Solution }): ReactNode {
  if (solution.notices.length === 0) return null;
  return (
    <div className={doubtsOf(solution).length > 0 ? 'callout doubt stack reading' : 'callout stack reading'}>
      <p>{solution.notices.join(' ')}</p>
      <ReadAsOffer outcome={solution} />
    </div>
  );
}
