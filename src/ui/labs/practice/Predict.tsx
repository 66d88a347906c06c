import { Check, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { isPlain } from '../../../city/city';
import { capital, count, num, termsOf } from '../../../city/words';
import { ALGORITHMS } from '../../../solver';
import { predictStatusOf } from '../../../store/exercise';
import { play } from '../../../store/play';
import { canGuess } from '../../../store/practice';
import { pipeWithCost } from '../../../story/explanation';
import { costSoFar, treeCount } from '../../../story/run';
import { totalAt, totalsOf } from '../../../story/totals';
import { TEACHING } from '../../../teach/algorithms';
import { right } from '../../../teach/feedback';
import { Figures } from '../../kit/Figures';
import { Prose } from '../../kit/Prose';
import { FeedbackNote } from '../FeedbackNote';
import type { PanelProps } from '../LabFrame';

/** The learner runs the algorithm, by choosing pipes on the map. */
export function Predict({ context }: PanelProps): ReactNode {
  const { run, choices, progress } = context;
  const { city } = run;
  const terms = termsOf(city);
  const { mistakes, chosen } = progress.practice.prediction;
  const { role, prompt, taken, feedback, isDone } = predictStatusOf(context);
  const { canReject } = TEACHING[choices.algorithm].predict;
  const hasChosen = canGuess(context);
  const outcome = isPlain(city)
    ? `It weighs ${costSoFar(run)}.`
    : `It costs ${costSoFar(run)}, with ${count(run.trace.newPipes, 'new pipe')}.`;
  const ending = right(
    `${outcome} You made ${count(mistakes, 'mistake')}.`,
    `The ${treeCount(run) > 1 ? 'forest' : 'tree'} is complete.`,
  );
  const button = (label: string, icon: ReactNode, run: () => void): ReactNode => (
    <button className="button primary" aria-disabled={!hasChosen} onClick={run}>
      {icon} {label}
    </button>
  );
  return (
    <>
      {context.opened.kind !== 'lesson' && <p>{`You are ${ALGORITHMS[choices.algorithm].name}. ${role}`}</p>}
      <Figures
        items={[
          [capital(terms.districts), num(city.buildings - taken.length)],
          [`${capital(terms.cost)} so far`, totalAt(totalsOf(city, Int32Array.from(taken)), taken.length)],
          ['Mistakes', num(mistakes)],
        ]}
      />
      {!isDone && (
        <>
          <p className="practice-prompt" aria-live="polite">
            <Prose>{hasChosen ? `You chose ${pipeWithCost(city, chosen)}.` : prompt}</Prose>
          </p>
          <div className="choices verdicts">
            {button('Accept', <Check />, () => play(['accept', chosen]))}
            {canReject && button('Reject', <X />, () => play(['reject', chosen]))}
          </div>
        </>
      )}
      <FeedbackNote feedback={isDone ? ending : feedback} />
    </>
  );
}
