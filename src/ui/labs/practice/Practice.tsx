import { Dices } from 'lucide-react';
import type { ReactNode } from 'react';
import { SMALL } from '../../../city/size';
import { termsOf } from '../../../city/words';
import { canPractise, storyToPlan } from '../../../store/modes/practice';
import { choose, leavePuzzle } from '../../../store/place';
import { openPuzzle, startOver } from '../../../store/practice';
import { Choices } from '../../kit/Choices';
import { MethodBar } from '../../timeline/MethodBar';
import { LabFrame, type PanelProps } from '../LabFrame';
import { Planner } from './Planner';
import { Predict } from './Predict';
import './practice.css';

const EXERCISES = { predict: 'Predict', planner: 'Be the planner' };

export default function Practice({ context }: PanelProps): ReactNode {
  const {
    opened,
    choices: { exercise },
  } = context;
  const planned = storyToPlan(context);
  const terms = termsOf(context.run.city);
  const another = (): void => openPuzzle(Math.floor(Math.random() * 2 ** 31), !context.story);
  return (
    <LabFrame title="Practice">
      {context.story && (
        <Choices label="Exercise" options={EXERCISES} chosen={exercise} choose={(exercise) => choose({ exercise })} />
      )}
      {!canPractise(context) ? (
        <p className="callout">
          Practice is for up to {SMALL.buildings} {terms.buildings} and {SMALL.pipes} {terms.pipes}. Take another{' '}
          {terms.city}; yours is kept.
        </p>
      ) : planned ? (
        <Planner context={context} story={planned} />
      ) : (
        <>
          <MethodBar />
          <Predict context={context} />
        </>
      )}
      <div className="row wraps practice-more">
        <button className="button outlined" onClick={another}>
          <Dices /> Another {terms.city}
        </button>
        <button className="button" onClick={() => startOver(context)}>
          Start over
        </button>
        {opened.kind === 'puzzle' && (
          <button className="button" onClick={leavePuzzle}>
            {opened.from.opened.kind === 'own' ? `My ${terms.city}` : 'Go back'}
          </button>
        )}
      </div>
    </LabFrame>
  );
}
