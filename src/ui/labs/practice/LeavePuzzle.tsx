import type { ReactNode } from 'react';
import { termsOf } from '../../../city/words';
import { backToCity } from '../../../store/practice';
import type { Opened } from '../../../store/state';
import type { PanelProps } from '../LabFrame';

/** Returns from a practice city to whatever was open before it. */
export function LeavePuzzle({ context: { opened, run } }: PanelProps): ReactNode {
  if (opened.kind !== 'puzzle') return null;
  const labels: Partial<Record<Opened['kind'], string>> = {
    own: `My ${termsOf(run.city).city}`,
    lesson: 'Back to the lesson',
  };
  return (
    <button className="button" onClick={backToCity}>
      {labels[opened.from.opened.kind] ?? 'Go back'}
    </button>
  );
}
