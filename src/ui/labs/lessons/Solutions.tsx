import { Copy } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { isPupilsPage } from '../../../store/pupil';
import { isEmbedded } from '../../../store/saving/local';
import { useApp } from '../../../store/state';
import { testMyProgram } from '../../../store/traps';
import cpp from '../../../teach/solutions/s4.cpp?raw';
import python from '../../../teach/solutions/s4.py?raw';
import { copyText } from '../../commands/copy';
import { Dialog } from '../../kit/Dialog';

const SOLUTIONS = { Python: python, 'C++': cpp };

/** Whole programs, on request. */
export function Solutions(): ReactNode {
  const [shown, show] = useState<keyof typeof SOLUTIONS | null>(null);
  const isPupil = useApp(isPupilsPage);
  return (
    <div className="choices">
      {(['Python', 'C++'] as const).map((language) => (
        <button key={language} className="button outlined" aria-haspopup="dialog" onClick={() => show(language)}>
          {`Show ${language}`}
        </button>
      ))}
      {!isEmbedded() && !isPupil && (
        <button className="button outlined" onClick={testMyProgram}>
          Test my program
        </button>
      )}
      {shown && (
        <Dialog title={`A solution in ${shown}`} close={() => show(null)} wide>
          <pre className="lesson-code" translate="no" tabIndex={0}>
            {SOLUTIONS[shown]}
          </pre>
          <div className="row">
            <button className="button outlined" onClick={() => void copyText(SOLUTIONS[shown], 'Copied.')}>
              <Copy /> Copy
            </button>
          </div>
        </Dialog>
      )}
    </div>
  );
}
