import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Context } from '../../store/modes/mode';
import { watch } from '../../store/navigation';
import { isPupilsPage } from '../../store/pupil';
import { isEmbedded } from '../../store/saving/local';
import { useApp } from '../../store/state';

interface Props {
  readonly title: string;
  readonly children: ReactNode;
}

/** The heading and Close button of a lab or lesson. */
export function LabFrame({ title, children }: Props): ReactNode {
  const isPupil = useApp(isPupilsPage);
  return (
    <section className="lab stack" aria-labelledby="lab-title">
      <div className="row">
        <h2 id="lab-title" className="grow">
          {title}
        </h2>
        {!isEmbedded() && !isPupil && (
          <button className="button icon" aria-label="Close this panel" title="Close" onClick={watch}>
            <X />
          </button>
        )}
      </div>
      {children}
    </section>
  );
}

export interface PanelProps {
  readonly context: Context;
}
