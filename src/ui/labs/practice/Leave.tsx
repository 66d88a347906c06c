import type { ReactNode } from 'react';
import { termsOf } from '../../../city/words';
import { leavePuzzle } from '../../../store/place';
import type { PanelProps } from '../LabFrame';

/** The way back from a city that Practice brought. */
export function Leave({ context: { opened, run } }: PanelProps): ReactNode {
  return (
    opened.kind === 'puzzle' && (
      <button className="button" onClick={leavePuzzle}>
        {opened.from.opened.kind === 'own' ? `My ${termsOf(run.city).city}` : 'Go back'}
      </button>
    )
  );
}
