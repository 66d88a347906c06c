import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Context } from '../../store/modes/mode';
import { watch } from '../../store/place';
import { isEmbedded } from '../../store/saving/local';

interface Props {
  readonly title: string;
  readonly children: ReactNode;
}

/** The heading and the way out that every lab and lesson has. */
export function LabFrame({ title, children }: Props): ReactNode {
  return (
    <section className="lab stack" aria-labelledby="lab-title">
      <div className="row">
        <h2 id="lab-title" className="grow">
          {title}
        </h2>
        {!isEmbedded() && (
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
