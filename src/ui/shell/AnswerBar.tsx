import { ArrowRight, EyeOff, PanelLeft, PanelRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { isCity, isPlain, pipeCount } from '../../city/city';
import { rounded } from '../../city/decimal';
import { count, num, termsOf } from '../../city/words';
import { doubtsOf } from '../../read/choices';
import type { Answer } from '../../solver';
import { isCityFixed, modeOf } from '../../store/modes';
import { isAnswerHidden, pictureOf, reveal, toggleHiding } from '../../store/playback';
import { isPupilsPage } from '../../store/pupil';
import { answerOf, shownOf, showsPlainGraph } from '../../store/result';
import { useApp } from '../../store/state';
import { setView, useView } from '../../store/view';
import { type Run, costSoFar, treeCount } from '../../story/run';
import { CommandButton } from '../commands/CommandButton';
import { COMMANDS } from '../commands/commands';
import { Prose } from '../kit/Prose';
import { useLasting } from '../kit/useLasting';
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
      {!isPresenting && !isReadOnly && (
        <Fold name="the input panel" folded={inputFolded} toggle={() => setView({ inputFolded: !inputFolded })}>
          <PanelLeft />
        </Fold>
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
      {!isPresenting && !isPupil && (
        <Fold name="the side panel" folded={sideFolded} toggle={() => setView({ sideFolded: !sideFolded })}>
          <PanelRight />
        </Fold>
      )}
    </div>
  );
}

interface FoldProps {
  readonly name: string;
  readonly folded: boolean;
  readonly toggle: () => void;
  readonly children: ReactNode;
}

function Fold({ name, folded, toggle, children }: FoldProps): ReactNode {
  const label = `${folded ? 'Show' : 'Hide'} ${name}`;
  return (
    <button className="button icon fold" data-folded={folded} aria-label={label} title={label} onClick={toggle}>
      {children}
    </button>
  );
}

function AnswerText(): ReactNode {
  const { age, solution } = useApp(shownOf);
  const answer = useApp(answerOf);
  const isSlow = useLasting(age === 'waiting');
  const isHidden = useApp(isAnswerHidden);

  if (isHidden) return <Givens />;
  if (age === 'waiting' && (solution ? isSlow : !answer)) return <span className="answer-wait">Solving…</span>;
  const weighed = solution && isPlain(solution.city) ? solution.run : null;
  if (!answer && !weighed) return <span className="answer-wait">No answer yet</span>;
  const isStale = age === 'stale' && solution !== null;
  const expected = solution?.expected ?? null;
  const agrees = expected === (weighed ? costSoFar(weighed) : answer && num(answer.days));
  return (
    <>
      {weighed ? <Weight run={weighed} stale={isStale} /> : answer && <Figures answer={answer} stale={isStale} />}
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

/** In place of the answer, what it is worked out from. */
function Givens(): ReactNode {
  const city = useApp((state) => shownOf(state).solution?.city);
  const tried = useApp((state) => pictureOf(state)?.strength);
  if (!city) return null;
  const { building, pipe } = termsOf(city);
  const strength = isCity(city) ? `, D = ${num(tried ?? city.strength)}` : '';
  return (
    <span className="answer-wait">
      <Prose>{`${count(city.buildings, building)}, ${count(pipeCount(city), pipe)}${strength}`}</Prose>
    </span>
  );
}

function Figures({ answer, stale }: { readonly answer: Answer; readonly stale?: boolean }): ReactNode {
  return (
    <span className="answer-figures" data-stale={stale}>
      <strong>
        <Prose>{count(answer.days, 'day')}</Prose>
      </strong>{' '}
      <span className="answer-costs" data-long={answer.initialCost >= 1e7}>
        <span translate="no">{num(answer.initialCost)}</span> <ArrowRight /> <span className="unseen">→</span>{' '}
        <b translate="no">{num(answer.finalCost)}</b> a month
      </span>{' '}
    </span>
  );
}

function Weight({ run, stale }: { readonly run: Run; readonly stale: boolean }): ReactNode {
  const trees = treeCount(run);
  const isInDoubt = useApp((state) => doubtsOf(shownOf(state).solution).length > 0) && !stale;
  const exact = costSoFar(run);
  const weight = rounded(exact);
  const isRounded = weight !== exact;
  return (
    <span className="answer-figures" data-stale={stale}>
      <strong title={isRounded ? `Exactly ${exact}` : undefined}>
        <Prose>{`weight ${weight}`}</Prose>
        {isRounded && <small> (rounded)</small>}
      </strong>{' '}
      {isInDoubt ? (
        <span className="badge doubt">May be misread</span>
      ) : (
        <span className="answer-costs">
          {trees > 1 ? `a minimum spanning forest of ${num(trees)} trees` : 'a minimum spanning tree'}
        </span>
      )}{' '}
    </span>
  );
}
