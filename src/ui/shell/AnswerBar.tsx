import { EyeOff, PanelLeft, PanelRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { isCity, isPlain, pipeCount } from '../../city/city';
import { rounded } from '../../city/decimal';
import { count, num, termsOf } from '../../city/words';
import { doubtsOf } from '../../read/choices';
import type { Answer } from '../../solver';
import { modeOf } from '../../store/modes';
import { isAnswerHidden, pictureOf, reveal, toggleHiding } from '../../store/playback';
import { isCityFixed, isPupilsPage } from '../../store/pupil';
import { answerOf, shownOf, showsPlainGraph } from '../../store/result';
import { useApp } from '../../store/state';
import { setView, useView } from '../../store/view';
import { afterDays, beforeWeight } from '../../story/headline';
import { type Run, costSoFar, treeCount } from '../../story/run';
import { CommandButton } from '../commands/CommandButton';
import { COMMANDS } from '../commands/commands';
import { Prose } from '../kit/Prose';
import { useDelayedFlag } from '../kit/useDelayedFlag';
import { TestOffer } from '../labs/practice/TestOffer';
import './AnswerBar.css';

export function AnswerBar(): ReactNode {
  const isPresenting = useView((view) => view.presenting);
  const inputFolded = useView((view) => view.inputFolded);
  const sideFolded = useView((view) => view.sideFolded);
  const isPlainGraph = useApp(showsPlainGraph);
  const { rivalsAnswer, hidesAnswer } = useApp(modeOf);
  const isReadOnly = useApp(isCityFixed);
  const isPupil = useApp(isPupilsPage);
  const isHiding = useApp(({ place }) => place.choices.isHiding);
  const isHidden = useApp(isAnswerHidden);
  return (
    <div className="answer-bar">
      {inputFolded && !isPresenting && !isReadOnly && (
        <ShowPanelButton label="Show the input panel" run={() => setView({ inputFolded: false })}>
          <PanelLeft />
        </ShowPanelButton>
      )}
      <div className="answer-middle">
        {rivalsAnswer && !isPlainGraph && !isHidden && <span className="answer-wait">True answer:</span>}
        <div className="answer" role="status" aria-label="Answer">
          <AnswerText />
        </div>
        {isHidden && !hidesAnswer && (
          <button className="link" onClick={reveal}>
            Show answer
          </button>
        )}
        {!isPresenting && <TestOffer />}
      </div>
      {!hidesAnswer && !isReadOnly && (
        <button
          className="button icon"
          aria-label="Hide answers"
          title="Hide answers"
          aria-pressed={isHiding}
          onClick={toggleHiding}
        >
          <EyeOff />
        </button>
      )}
      {isPresenting && <CommandButton command={{ ...COMMANDS.escape, label: 'Stop presenting' }} />}
      {sideFolded && !isPresenting && !isPupil && (
        <ShowPanelButton label="Show the side panel" run={() => setView({ sideFolded: false })}>
          <PanelRight />
        </ShowPanelButton>
      )}
    </div>
  );
}

interface ShowPanelProps {
  readonly label: string;
  readonly run: () => void;
  readonly children: ReactNode;
}

function ShowPanelButton({ label, run, children }: ShowPanelProps): ReactNode {
  return (
    <button className="button icon unfold" aria-label={label} title={label} onClick={run}>
      {children}
    </button>
  );
}

function AnswerText(): ReactNode {
  const { age, solution } = useApp(shownOf);
  const answer = useApp(answerOf);
  const isSlow = useDelayedFlag(age === 'waiting');
  const isHidden = useApp(isAnswerHidden);

  if (isHidden) return <CitySummary />;
  if (age === 'waiting' && (solution ? isSlow : !answer)) return <span className="answer-wait">Solving…</span>;
  const weighed = solution && isPlain(solution.city) ? solution.run : null;
  if (!answer && !weighed) return <span className="answer-wait">No answer yet</span>;
  const isStale = age === 'stale' && solution !== null;
  const expected = solution?.expected ?? null;
  const agrees = expected === (weighed ? costSoFar(weighed) : answer && num(answer.days));
  return (
    <>
      {weighed ? <Weight run={weighed} stale={isStale} /> : answer && <Days answer={answer} stale={isStale} />}
      {isStale ? (
        <span className="badge bad">Out of date</span>
      ) : (
        expected !== null && (
          <span className={agrees ? 'badge good' : 'badge bad'}>
            {agrees ? 'Agrees with' : 'Differs from'} the expected {expected}
          </span>
        )
      )}
    </>
  );
}

/** Shown while the answer is hidden: the city's size and D. */
function CitySummary(): ReactNode {
  const city = useApp((state) => shownOf(state).solution?.city);
  const tried = useApp((state) => pictureOf(state)?.strength);
  if (!city) return null;
  const { building, pipe } = termsOf(city);
  const hasEnhancer = isCity(city) && (city.strength > 0 || tried !== undefined);
  const strength = hasEnhancer ? `, D = ${num(tried ?? city.strength)}` : '';
  return (
    <span className="answer-wait">
      <Prose>{`${count(city.buildings, building)}, ${count(pipeCount(city), pipe)}${strength}`}</Prose>
    </span>
  );
}

function Days({ answer, stale }: { readonly answer: Answer; readonly stale: boolean }): ReactNode {
  return (
    <>
      <p className="headline" data-stale={stale} data-long={answer.initialCost >= 1e7}>
        <strong>
          <Prose>{count(answer.days, 'day')}</Prose>
        </strong>{' '}
        <Prose>{afterDays(answer)}</Prose>
      </p>{' '}
    </>
  );
}

function Weight({ run, stale }: { readonly run: Run; readonly stale: boolean }): ReactNode {
  const isInDoubt = useApp((state) => doubtsOf(shownOf(state).solution).length > 0) && !stale;
  const exact = costSoFar(run);
  const weight = rounded(exact);
  const isRounded = weight !== exact;
  return (
    <>
      <p className="headline" data-stale={stale} data-long={weight.length > 9}>
        <Prose>{beforeWeight(treeCount(run))}</Prose>{' '}
        <strong title={isRounded ? `Exactly ${exact}` : undefined}>
          <Prose>{`weight ${weight}`}</Prose>
        </strong>
        {isRounded && ' (rounded)'}
      </p>{' '}
      {isInDoubt && <span className="badge doubt">May be misread</span>}
    </>
  );
}
