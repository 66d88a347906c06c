import { Copy } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { isPupilsPage } from '../../../store/pupil';
import { isEmbedded } from '../../../store/saving/local';
import { useApp } from '../../../store/state';
import { testMyProgram } from '../../../store/traps';
import { LANGUAGES, type Language, type Piece, type Stage, programUpTo } from '../../../teach/solutions/pieces';
import cpp from '../../../teach/solutions/s4.cpp?raw';
import python from '../../../teach/solutions/s4.py?raw';
import { copyText } from '../../commands/copy';
import { Dialog } from '../../kit/Dialog';

const SOLUTIONS: Record<Language, string> = { Python: python, 'C++': cpp };

/** The test input and expected output for one stage of the program, with buttons that show the code so far. */
export function ProgramPiece({ piece: { stage, input, output } }: { readonly piece: Piece }): ReactNode {
  return (
    <>
      <dl className="lesson-test">
        <dt className="note">Input</dt>
        <dd>
          <Code>{input}</Code>
        </dd>
        <dt className="note">Expected output</dt>
        <dd>
          <Code>{output}</Code>
        </dd>
      </dl>
      <div className="choices">
        <ShowProgram stage={stage} />
      </div>
    </>
  );
}

/** Buttons that show the complete solutions. */
export function Solutions(): ReactNode {
  const isPupil = useApp(isPupilsPage);
  return (
    <div className="choices">
      <ShowProgram stage="rescue" />
      {!isEmbedded() && !isPupil && (
        <button className="button outlined" onClick={testMyProgram}>
          Test my program
        </button>
      )}
    </div>
  );
}

function ShowProgram({ stage }: { readonly stage: Stage }): ReactNode {
  const [shown, show] = useState<Language | null>(null);
  const program = shown ? programUpTo(stage, shown, SOLUTIONS[shown]) : '';
  return (
    <>
      {LANGUAGES.map((language) => (
        <button key={language} className="button outlined" aria-haspopup="dialog" onClick={() => show(language)}>
          {`Show ${language}`}
        </button>
      ))}
      {shown && (
        <Dialog
          title={`${stage === 'rescue' ? 'A solution' : 'The program so far'} in ${shown}`}
          close={() => show(null)}
          wide
        >
          <pre className="lesson-code" translate="no" tabIndex={0}>
            {program}
          </pre>
          <div className="row">
            <button className="button outlined" onClick={() => void copyText(program, 'Copied.')}>
              <Copy /> Copy
            </button>
          </div>
        </Dialog>
      )}
    </>
  );
}

const Code = ({ children }: { readonly children: string }): ReactNode => (
  <pre className="lesson-code" translate="no">
    {children}
  </pre>
);
