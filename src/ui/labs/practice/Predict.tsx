import { Check, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { isPlain } from '../../../city/city';
import { buildingRef, capital, count, num, termsOf } from '../../../city/words';
import { ALGORITHMS, inTree } from '../../../solver';
import type { Context } from '../../../store/modes/mode';
import { isPredicted, predictedRunOf, standingOf } from '../../../store/modes/practice';
import { canGuess, play } from '../../../store/practice';
import { pipeWithCost } from '../../../story/explanation';
import { costSoFar, treeCount } from '../../../story/run';
import { totalAt, totalsOf } from '../../../story/totals';
import type { Standing } from '../../../teach/cuts';
import { type Feedback, onPrediction, right } from '../../../teach/feedback';
import { Figures } from '../../kit/Figures';
import { Prose } from '../../kit/Prose';
import { FeedbackNote } from '../FeedbackNote';
import type { PanelProps } from '../LabFrame';

/** What differs from one algorithm to another. */
interface Task {
  readonly role: string;
  readonly prompt: string;
  readonly taken: readonly number[];
  readonly said: Feedback | null;
}

function kruskalTask(context: Context): Task {
  const { pipe, aPipe } = termsOf(context.run.city);
  const { examined, chosen, told } = context.progress.prediction;
  const run = predictedRunOf(context);
  return {
    role: `Choose the ${pipe} that comes next, then accept or reject it.`,
    prompt: `Choose ${aPipe} on the map.`,
    taken: examined.filter((pipe) => inTree(run.trace, pipe)),
    said:
      (examined.includes(chosen) ? onPrediction({ kind: 'examined' }, run, examined.length, chosen) : told)?.feedback ??
      null,
  };
}

function wayOutTask({ run: { city }, choices, progress }: Context, { taken, asking }: Standing): Task {
  const { pipe, district } = termsOf(city);
  const name = buildingRef(city, Math.max(0, asking));
  const said = progress.prediction.told?.feedback ?? null;
  return choices.algorithm === 'prim'
    ? {
        role: `Grow the tree, one ${pipe} at a time.`,
        prompt: `Choose the next ${pipe} for the tree of ${name}.`,
        taken,
        said,
      }
    : {
        role: `In each round, choose for every ${district} in turn.`,
        prompt: `Choose the ${pipe} that the ${district} of ${name} points at.`,
        taken,
        said,
      };
}

/** The learner runs the algorithm, by choosing pipes on the map. */
export function Predict({ context }: PanelProps): ReactNode {
  const { run, choices, progress } = context;
  const { city } = run;
  const terms = termsOf(city);
  const { mistakes, chosen } = progress.prediction;
  const [standing, isDone, hasChosen] = [standingOf(context), isPredicted(context), canGuess(context)];
  const { role, prompt, taken, said } = standing ? wayOutTask(context, standing) : kruskalTask(context);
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
      <p>{`You are ${ALGORITHMS[choices.algorithm]}. ${role}`}</p>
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
            {!standing && button('Reject', <X />, () => play(['reject', chosen]))}
          </div>
        </>
      )}
      <FeedbackNote feedback={isDone ? ending : said} />
    </>
  );
}
