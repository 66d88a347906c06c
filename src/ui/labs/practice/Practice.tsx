import { Dices } from 'lucide-react';
import type { ReactNode } from 'react';
import { SMALL } from '../../../city/size';
import { canPractise } from '../../../store/modes/practice';
import { choose, leavePuzzle } from '../../../store/place';
import { openPuzzle, startOver } from '../../../store/practice';
import { Choices } from '../../kit/Choices';
import { LabFrame, type PanelProps } from '../LabFrame';
import { Planner } from './Planner';
import { Predict } from './Predict';
import './practice.css';

const EXERCISES = { predict: 'Predict', planner: 'Be the planner' };

const anotherCity = (): void => openPuzzle(Math.floor(Math.random() * 2 ** 31));

export default function Practice({ context }: PanelProps): ReactNode {
  const {
    opened,
    choices: { exercise },
  } = context;
  const Exercise = exercise === 'predict' ? Predict : Planner;
  return (
    <LabFrame title="Practice">
      <Choices label="Exercise" options={EXERCISES} chosen={exercise} choose={(exercise) => choose({ exercise })} />
      {!canPractise(context) ? (
        <p className="callout">
          Practice is for cities of up to {SMALL.buildings} buildings and {SMALL.pipes} pipes. Take another city; yours
          is kept.
        </p>
      ) : (
        <Exercise context={context} />
      )}
      <div className="row wraps practice-more">
        <button className="button outlined" onClick={anotherCity}>
          <Dices /> Another city
        </button>
        <button className="button" onClick={() => startOver(context)}>
          Start over
        </button>
        {opened.kind === 'puzzle' && (
          <button className="button" onClick={leavePuzzle}>
            {opened.from.opened.kind === 'own' ? 'My city' : 'Go back'}
          </button>
        )}
      </div>
    </LabFrame>
  );
}
