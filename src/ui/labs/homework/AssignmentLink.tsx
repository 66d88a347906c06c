import { ExternalLink, Link } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { causeOf, raise } from '../../../store/notices';
import { addressOf } from '../../../store/outside/address';
import { copy } from '../../commands/share';
import { UncopiedLink } from './HandInForm';
import type { Assignment } from './assignments';

/** Copies an assignment's link, or opens it as a pupil would. */
export function AssignmentLink({ assignment }: { readonly assignment: Assignment }): ReactNode {
  const [address, setAddress] = useState<string | null>();
  const [outcome, setOutcome] = useState<'copied' | 'refused'>();
  useEffect(() => {
    let isWanted = true;
    assignment.link().then(
      (link) => isWanted && setAddress(link && addressOf(link)),
      (error: unknown) => raise(`The link could not be made: ${causeOf(error)}`),
    );
    return () => {
      isWanted = false;
    };
  }, [assignment]);
  if (address === null) return <p className="callout bad">The input is too long for a link.</p>;
  const copyLink = (link: string): Promise<void> =>
    copy(Promise.resolve(link)).then(
      () => setOutcome('copied'),
      () => setOutcome('refused'),
    );
  return (
    <>
      <div className="row wraps">
        <button className="button primary" disabled={!address} onClick={() => address && void copyLink(address)}>
          <Link /> Copy link
        </button>
        <a className="button outlined" href={address} target="_blank" rel="noreferrer">
          <ExternalLink /> Preview
        </a>
        <span className="note" aria-live="polite">
          {outcome === 'copied' && 'Link copied.'}
        </span>
      </div>
      {address && outcome === 'refused' && <UncopiedLink address={address} />}
    </>
  );
}
