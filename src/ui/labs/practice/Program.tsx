import { Copy, Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { type Observation, diagnose, hintOf, isRight } from '../../../check/diagnose';
import { TRAPS } from '../../../check/traps';
import { cityFrom } from '../../../city/examples';
import { decide } from '../../../solver';
import { askForFile } from '../../../store/queue';
import { forgetPrinted, observationsOf, openTrap, tellPrinted } from '../../../store/traps';
import { right, wrong } from '../../../teach/feedback';
import { copyText } from '../../commands/copy';
import { download } from '../../kit/download';
import { ExplanationPanel } from '../../timeline/ExplanationPanel';
import { FeedbackNote } from '../FeedbackNote';
import type { PanelProps } from '../LabFrame';
import { Leave } from './Leave';

function downloadTests(): void {
  const name = 'watermoo-tests.zip';
  askForFile({
    task: 'judgeZip',
    doing: () => `Writing ${name}`,
    request: () => undefined,
    onDone: (file) => download(name, file),
  });
}

/** The student runs their own program on each trap, and says what it printed. */
export function Program({ context, trap }: PanelProps & { readonly trap: number }): ReactNode {
  const { printed } = context.choices;
  const { text } = TRAPS[trap];
  const [observations, got] = [observationsOf(printed), printed[trap]];
  const days = decide(cityFrom(text)).answer.days;
  const isWrong = got !== undefined && got !== String(days);
  const isLast = trap === TRAPS.length - 1;
  const outcomeOf = (index: number): string => {
    const got = printed[index];
    return got === undefined ? 'untried' : isRight({ city: cityFrom(TRAPS[index].text), got }) ? 'right' : 'wrong';
  };
  return (
    <>
      <div className="traps" role="group" aria-label="Traps">
        {TRAPS.map((_, index) => (
          <button
            key={index}
            aria-label={`City ${index + 1}, ${outcomeOf(index)}`}
            aria-current={index === trap}
            data-outcome={outcomeOf(index)}
            onClick={() => openTrap(index)}
          >
            {{ right: '✓', wrong: '✗' }[outcomeOf(index)] ?? index + 1}
          </button>
        ))}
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
      <FeedbackNote
        feedback={
          got === undefined
            ? null
            : isWrong
              ? wrong(`The answer is ${days}. The map is on the step that decides it.`, 'Wrong.')
              : right(`The answer is ${days}.`)
        }
      />
      {got !== undefined && !isLast && (
        <button className="button primary" onClick={() => openTrap(trap + 1)}>
          Next city
        </button>
      )}
      <Diagnosis observations={observations} />
      {isWrong && <ExplanationPanel />}
      <div className="row wraps practice-more">
        <button className="button outlined" onClick={downloadTests}>
          <Download /> Tests (.zip)
        </button>
        <button className="button" onClick={forgetPrinted}>
          Start over
        </button>
        <Leave context={context} />
      </div>
    </>
  );
}

function Diagnosis({ observations }: { readonly observations: readonly Observation[] }): ReactNode {
  const [method, isFinished] = [diagnose(observations), observations.length === TRAPS.length];
  const said = method
    ? `This mistake fits ${isFinished ? 'every answer' : 'every answer so far'}: ${hintOf(method)}`
    : !observations.every(isRight)
      ? isFinished
        ? 'No one mistake that we know fits every answer. Trace your program on the smallest city that it gets wrong.'
        : 'Go on: the other cities may show which mistake it is.'
      : isFinished
        ? `No fault on these ${TRAPS.length} cities. That is not a proof: the tests in the zip go up to full size.`
        : observations.length === 0 &&
          'Run your program on this small city. Nothing that you write is run or sent from here.';
  return <div aria-live="polite">{said && <p className={method ? 'callout' : 'note'}>{said}</p>}</div>;
}
