import { Check, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { isPlain } from '../../../city/city';
import { capital, count, num, termsOf } from '../../../city/words';
import { isPredicted, predictedRunOf } from '../../../store/modes/practice';
import { canGuess, guess } from '../../../store/practice';
import { pipeWithCost } from '../../../story/explanation';
import { acceptedBefore, costSoFar, treeCount } from '../../../story/run';
import { onPrediction, right } from '../../../teach/feedback';
import { Figures } from '../../kit/Figures';
import { Prose } from '../../kit/Prose';
import { FeedbackNote } from '../FeedbackNote';
import type { PanelProps } from '../LabFrame';

/** The learner runs Kruskal: chooses the next pipe, and accepts or rejects it. */
export function Predict({ context }: PanelProps): ReactNode {
  const { city } = context.run;
  const terms = termsOf(city);
  const { examined, mistakes, chosen, told } = context.progress.prediction;
  const [run, turn, isDone, hasChosen] = [
    predictedRunOf(context),
    examined.length,
    isPredicted(context),
    canGuess(context),
  ];
  const said = examined.includes(chosen) ? onPrediction({ kind: 'examined' }, run, turn, chosen) : told;
  const taken = acceptedBefore(run, turn);
  const outcome = isPlain(city)
    ? `It weighs ${costSoFar(run)}.`
    : `It costs ${costSoFar(run)}, with ${count(run.trace.newPipes, 'new pipe')}.`;
  const ending = `${outcome} You made ${count(mistakes, 'mistake')}.`;
  return (
    <>
      <p>You are Kruskal. Choose the {terms.pipe} that comes next, then accept or reject it.</p>
      <Figures
        items={[
          [capital(terms.districts), num(city.buildings - taken)],
          [`${capital(terms.cost)} so far`, costSoFar(run, taken)],
          ['Mistakes', num(mistakes)],
        ]}
      />
      {!isDone && (
        <>
          <p className="practice-prompt" aria-live="polite">
            <Prose>
              {!hasChosen
                ? `Choose ${isPlain(city) ? 'an edge' : 'a pipe'} on the map.`
                : `You chose ${pipeWithCost(city, chosen)}.`}
            </Prose>
          </p>
          <div className="choices">
            <button className="button primary" aria-disabled={!hasChosen} onClick={() => guess(context, true)}>
              <Check /> Accept
            </button>
            <button className="button primary" aria-disabled={!hasChosen} onClick={() => guess(context, false)}>
              <X /> Reject
            </button>
          </div>
        </>
      )}
      <FeedbackNote
        feedback={
          isDone
            ? right(ending, `The ${treeCount(run) > 1 ? 'forest' : 'tree'} is complete.`)
            : (said?.feedback ?? null)
        }
      />
    </>
  );
}
