import type { ReactNode } from 'react';
import { num } from '../../../city/words';
import { watch } from '../../../store/navigation';
import { play } from '../../../store/play';
import { nextLevel } from '../../../store/practice';
import { isHomework } from '../../../store/state';
import type { Story } from '../../../story/story';
import { daysFeedback } from '../../../teach/practice/days';
import { Prose } from '../../kit/Prose';
import { FeedbackNote } from '../FeedbackNote';
import type { PanelProps } from '../LabFrame';

/** The learner gives only the answer, and a wrong one is traced to its mistake. */
export function HowManyDays({ context, story: { city } }: PanelProps & { readonly story: Story }): ReactNode {
  const { opened, choices, progress } = context;
  const { guess } = progress.practice;
  const feedback = guess === null ? null : daysFeedback(city, guess);
  return (
    <>
      <p>
        {opened.kind === 'puzzle' && <b>{`Level ${choices.level + 1}. `}</b>}
        <Prose>{`With D = ${num(city.strength)} and one swap a day, what is the smallest number of days needed to reach a cheapest plan? Paper may help.`}</Prose>
      </p>
      <form className="row" action={(form) => play(['days', Number(String(form.get('days')).normalize('NFKC'))])}>
        <label htmlFor="days-guess">Days</label>
        <input
          id="days-guess"
          name="days"
          defaultValue={guess ?? ''}
          className="field grow"
          inputMode="numeric"
          pattern="\s*[0-9０-９]{1,6}\s*"
          title="A whole number"
          required
          autoComplete="off"
        />
        <button className="button primary">Check</button>
      </form>
      <FeedbackNote feedback={feedback} />
      {feedback && !isHomework(opened) && opened.kind !== 'lesson' && (
        <div className="choices">
          <button className="button outlined" onClick={watch}>
            Show me the steps
          </button>
          {feedback.tone === 'good' && (
            <button className="button primary" onClick={() => nextLevel(context)}>
              A harder city
            </button>
          )}
        </div>
      )}
    </>
  );
}
