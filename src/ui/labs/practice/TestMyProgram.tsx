import { Copy, Download } from 'lucide-react';
import { type ReactNode, useMemo } from 'react';
import { hintOf, isRight } from '../../../check/diagnose';
import { type Finding, type Printed, TEST_CITIES, findingOf, observationOf } from '../../../check/nextCity';
import { cityFrom } from '../../../city/examples';
import { decide } from '../../../solver';
import { requestFile } from '../../../store/queue';
import { forgetPrinted, openNextTrap, openTrap, tellPrinted } from '../../../store/traps';
import { right, wrong } from '../../../teach/feedback';
import { copyText } from '../../commands/copy';
import { download } from '../../kit/download';
import { ExplanationPanel } from '../../timeline/ExplanationPanel';
import { FeedbackNote } from '../FeedbackNote';
import type { PanelProps } from '../LabFrame';
import { LeavePuzzle } from './LeavePuzzle';

function downloadTests(): void {
  const name = 'watermoo-tests.zip';
  requestFile({
    task: 'judgeZip',
    doing: () => `Writing ${name}`,
    request: () => undefined,
    onDone: (file) => download(name, file),
  });
}

const MARKS = { right: '✓', wrong: '✗', untried: '' };

function outcomeOf(told: Printed | undefined): keyof typeof MARKS {
  if (!told) return 'untried';
  return isRight(observationOf(told)) ? 'right' : 'wrong';
}

/** The student runs their own program on one city after another, and says what it printed. */
export function TestMyProgram({ context, trap }: PanelProps & { readonly trap: number }): ReactNode {
  const { printed } = context.choices;
  const { text } = TEST_CITIES[trap];
  const printedFor = (index: number): Printed | undefined => printed.find((told) => told.trap === index);
  const got = printedFor(trap)?.got;
  const outcome = outcomeOf(printedFor(trap));
  const finding = useMemo(() => findingOf(printed), [printed]);
  const answer = `The answer is ${decide(cityFrom(text)).answer.days}.`;
  const feedback = {
    untried: null,
    right: right(answer),
    wrong: wrong(`${answer} The map shows a step where your program may have gone wrong.`, 'Wrong.'),
  }[outcome];
  const isUndecided = finding.kind === 'undecided';
  return (
    <>
      {printed.length > 0 && (
        <div className="traps" role="group" aria-label="Cities tried">
          {[...new Set([...printed.map((told) => told.trap), trap])].map((index, place) => (
            <button
              key={index}
              aria-label={`City ${place + 1}, ${outcomeOf(printedFor(index))}`}
              aria-current={index === trap}
              data-outcome={outcomeOf(printedFor(index))}
              onClick={() => openTrap(index)}
            >
              {`${place + 1} ${MARKS[outcomeOf(printedFor(index))]}`}
            </button>
          ))}
        </div>
      )}
      <div aria-live="polite">
        <p className={isUndecided ? 'note' : 'callout'}>{describeFinding(finding, printed.length)}</p>
      </div>
      <div className="trap">
        <pre translate="no">{text}</pre>
        <div className="stack grow">
          <button className="button outlined" onClick={() => void copyText(text, 'Copied. Give it to your program.')}>
            <Copy /> Copy
          </button>
          <form key={`${trap} ${got}`} className="stack" action={(form) => tellPrinted(trap, String(form.get('got')))}>
            <label htmlFor="trap-got" className="note">
              What did your program print?
            </label>
            <div className="row">
              <input id="trap-got" name="got" className="field grow" defaultValue={got} required autoComplete="off" />
              <button className={`button ${got === undefined ? 'primary' : 'outlined'}`}>Check</button>
            </div>
          </form>
        </div>
      </div>
      <FeedbackNote feedback={feedback} />
      {outcome !== 'untried' && printed.length < TEST_CITIES.length && (
        <button className={`button ${isUndecided ? 'primary' : 'outlined'}`} onClick={openNextTrap}>
          {isUndecided ? 'Next city' : 'Try one more city'}
        </button>
      )}
      {outcome === 'wrong' && <ExplanationPanel />}
      <div className="row wraps practice-more">
        <button className="button outlined" onClick={downloadTests}>
          <Download /> Tests (.zip)
        </button>
        <button className="button" onClick={forgetPrinted}>
          Start over
        </button>
        <LeavePuzzle context={context} />
      </div>
    </>
  );
}

function describeFinding(finding: Finding, tried: number): string {
  switch (finding.kind) {
    case 'undecided':
      if (tried === 0) return 'Run your program on this city. Any mistake that we know shows up within five cities.';
      return finding.isAllRight
        ? 'Right so far, with more mistakes still to test for.'
        : 'Your program has a bug. More cities will help to tell which.';
    case 'cleared':
      return 'Your program makes none of the mistakes that we know. That does not prove it right, so also run Tests (.zip), which goes from one building to full size.';
    case 'known':
      return `The likely bug, which gives all ${tried} of your answers: ${hintOf(finding.method)}`;
    case 'unknown':
      return 'No mistake that we know gives these answers. Try some more cities, and trace your program on the smallest that it gets wrong.';
  }
}
