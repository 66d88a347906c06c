import { Dices } from 'lucide-react';
import type { ReactNode } from 'react';
import { NONE } from '../../../city/city';
import { SMALL } from '../../../city/size';
import { termsOf } from '../../../city/words';
import { canPractise, exerciseOf, trapOf } from '../../../store/exercise';
import { play } from '../../../store/play';
import { anotherPuzzle, chooseExercise } from '../../../store/practice';
import { isHomework } from '../../../store/state';
import { openDialog } from '../../../store/view';
import { EXERCISE_NAMES } from '../../../teach/practice/state';
import { Choices } from '../../kit/Choices';
import { MethodBar } from '../../timeline/MethodBar';
import { HandInForm } from '../homework/HandInForm';
import { WhoseAttempt } from '../homework/WhoseAttempt';
import { LabFrame, type PanelProps } from '../LabFrame';
import { HowManyDays } from './HowManyDays';
import { LeavePuzzle } from './LeavePuzzle';
import { Planner } from './Planner';
import { Predict } from './Predict';
import { TestMyProgram } from './TestMyProgram';
import './practice.css';

const EXERCISES = { ...EXERCISE_NAMES, program: 'Test my program' };

export function Practice({ context }: PanelProps): ReactNode {
  const trap = trapOf(context);
  return (
    <LabFrame title={isHomework(context.opened) ? 'Homework' : 'Practice'}>
      {context.story && !isHomework(context.opened) && (
        <Choices label="Exercise" options={EXERCISES} chosen={exerciseOf(context)} choose={chooseExercise} />
      )}
      {trap !== NONE ? <TestMyProgram context={context} trap={trap} /> : <Exercise context={context} />}
    </LabFrame>
  );
}

/** An exercise on the city that is open. */
function Exercise({ context }: PanelProps): ReactNode {
  const { story } = context;
  const isSet = isHomework(context.opened);
  const terms = termsOf(context.run.city);
  if (context.opened.kind === 'link' && context.opened.attempt === null) return <WhoseAttempt context={context} />;
  return (
    <>
      <ChosenExercise context={context} />
      {isSet && (
        <HandInForm
          context={context}
          mistakes={context.progress.practice.mistakes}
          isOpen={context.progress.practice.isFinished}
        />
      )}
      <div className="row wraps practice-more">
        {!isSet && (
          <button className="button outlined" onClick={() => anotherPuzzle(!story)}>
            <Dices /> Another {terms.city}
          </button>
        )}
        <button className="button" onClick={() => play(['over'])}>
          Start over
        </button>
        <LeavePuzzle context={context} />
        {!isSet && (
          <button className="button" aria-haspopup="dialog" onClick={() => openDialog('homework')}>
            Homework
          </button>
        )}
      </div>
    </>
  );
}

function ChosenExercise({ context }: PanelProps): ReactNode {
  const { story } = context;
  const exercise = exerciseOf(context);
  const terms = termsOf(context.run.city);
  if (!canPractise(context)) {
    return (
      <p className="callout">
        Practice is for up to {SMALL.buildings} {terms.buildings} and {SMALL.pipes} {terms.pipes}. Press Another{' '}
        {terms.city} for a smaller one. You can come back to yours.
      </p>
    );
  }
  if (story && exercise === 'days') return <HowManyDays context={context} story={story} />;
  if (story && exercise === 'planner') return <Planner context={context} story={story} />;
  return (
    <>
      <MethodBar />
      <Predict context={context} />
    </>
  );
}
