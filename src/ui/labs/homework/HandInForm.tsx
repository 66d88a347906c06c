import { type FormEvent, type ReactNode, useState } from 'react';
import { count } from '../../../city/words';
import { LONGEST_NAME } from '../../../link/handIn';
import { handInFragment } from '../../../store/homework';
import { causeOf, raise, toast } from '../../../store/notices';
import { addressOf } from '../../../store/outside/address';
import type { Mistake } from '../../../teach/practice/state';
import { copy } from '../../commands/share';
import { Prose } from '../../kit/Prose';
import type { PanelProps } from '../LabFrame';
import './homework.css';

interface Props extends PanelProps {
  readonly mistakes: readonly Mistake[];
  readonly isOpen: boolean;
}

export const NO_PROOF = 'This is practice, and it cannot stop cheating: anyone can start again, or give any name.';

export function MistakeList({ mistakes }: Pick<Props, 'mistakes'>): ReactNode {
  return (
    <>
      <b>{mistakes.length === 0 ? 'No mistakes.' : `${count(mistakes.length, 'mistake')}:`}</b>
      {mistakes.length > 0 && (
        <ol className="slips" aria-label="Mistakes">
          {mistakes.map(({ text }, index) => (
            <li key={index}>
              <Prose>{text}</Prose>
            </li>
          ))}
        </ol>
      )}
    </>
  );
}

/** For a browser that will not let the page copy a link. */
export function UncopiedLink({ address }: { readonly address: string }): ReactNode {
  return (
    <input
      className="field"
      aria-label="Copy this link"
      readOnly
      value={address}
      onFocus={({ target }) => target.select()}
    />
  );
}

/** Shows the pupil each mistake, and makes the link that goes back to the teacher. */
export function HandInForm({ context, mistakes, isOpen }: Props): ReactNode {
  const [uncopied, setUncopied] = useState('');
  function handIn(event: FormEvent<HTMLFormElement>): void {
    event.preventDefault();
    const name = String(new FormData(event.currentTarget).get('pupil'));
    const address = handInFragment(context, name).then((fragment) =>
      fragment ? addressOf(fragment) : Promise.reject(new Error('it is too long')),
    );
    copy(address)
      .then(
        () => toast('Link copied. Send it to your teacher.'),
        () => address.then(setUncopied),
      )
      .catch((error: unknown) => raise(`The link could not be made: ${causeOf(error)}`));
  }
  return (
    <details className="hand-in" open={isOpen}>
      <summary>Hand in</summary>
      <form className="stack" onSubmit={handIn}>
        <MistakeList mistakes={mistakes} />
        <div className="row wraps">
          <input
            name="pupil"
            className="field grow"
            aria-label="Your name"
            placeholder="Your name"
            maxLength={LONGEST_NAME}
            autoComplete="off"
          />
          <button className="button primary">Copy hand-in link</button>
        </div>
        {uncopied && <UncopiedLink address={uncopied} />}
      </form>
    </details>
  );
}
