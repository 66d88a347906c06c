import type { ReactNode } from 'react';
import { capital, count, num } from '../../city/words';
import { doubtsOf } from '../../read/choices';
import { rewrite } from '../../store/input';
import type { Problem } from '../../workers/tasks/solve';
import { showLine } from './CityText';
import { ReadAsOffer } from './readAs/ReadAsOffer';

const MOST_OFFERED = 50;

/** Says why the text cannot be read as one city, and offers fixes. */
export function ProblemNote({ problem }: { readonly problem: Problem }): ReactNode {
  if (problem.kind === 'several') {
    return (
      <div className="callout problem stack" role="alert">
        <p>
          <strong>This text holds {num(problem.cities.length)} cities.</strong> Pick one:
        </p>
        {problem.cities.slice(0, MOST_OFFERED).map(({ title, line, buildings, pipes }, index) => (
          <button key={index} className="button outlined" onClick={() => rewrite({ kind: 'pick', index })}>
            {title || `The city on line ${line}`}{' '}
            <span className="note">
              {count(buildings, 'building')}, {count(pipes, 'pipe')}
            </span>
          </button>
        ))}
      </div>
    );
  }
  const { line, cause, repairs } = problem;
  // Offer no repair while the encoding is in doubt, because a repair would decode the bytes with a guessed encoding.
  const offered = doubtsOf(problem).some(({ key }) => key === 'encoding') ? [] : repairs;
  return (
    <div className="callout bad problem stack" role="alert">
      <p>
        {line === null ? (
          capital(cause)
        ) : (
          <>
            <button className="problem-line" title="Show this line" onClick={() => showLine(line)}>
              <strong>Line {line}</strong>
            </button>
            : {cause}
          </>
        )}
      </p>
      <ReadAsOffer outcome={problem} />
      {offered.map(({ id, label }) => (
        <button key={id} className="button outlined" onClick={() => rewrite({ kind: 'repair', id })}>
          {label}
        </button>
      ))}
    </div>
  );
}
