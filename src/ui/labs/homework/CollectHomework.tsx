import { Download } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { HAND_IN } from '../../../link/fragment';
import { markLinksIn } from '../../../link/marking';
import { causeOf, raise } from '../../../store/notices';
import { closeDialog, setView, useView } from '../../../store/view';
import {
  type ClassRow,
  type FoundLink,
  classCsv,
  classRows,
  exercisesIn,
  hardestDecisions,
} from '../../../teach/homework/classTable';
import { download } from '../../kit/download';
import { Prose } from '../../kit/Prose';
import { NO_PROOF } from './HandInForm';
import './homework.css';

const HARDEST_SHOWN = 5;

/** Marks the hand-in links in any text. */
export function CollectHomework(): ReactNode {
  const text = useView((view) => view.handIns);
  const [attempts, setAttempts] = useState<FoundLink[]>([]);
  const [chosen, choose] = useState<string>();
  useEffect(() => {
    let isWanted = true;
    markLinksIn(text).then(
      (found) => isWanted && setAttempts(found),
      (error: unknown) => raise(`Marking failed: ${causeOf(error)}`),
    );
    return () => {
      isWanted = false;
    };
  }, [text]);
  const exercises = exercisesIn(attempts);
  const exercise = exercises.find((it) => it.exercise === chosen) ?? exercises.at(0);
  const results = classRows(attempts, exercise?.exercise);
  const marked = results.filter(({ kind }) => kind === 'marked').length;
  const hardest = hardestDecisions(results).slice(0, HARDEST_SHOWN);
  return (
    <section className="collecting stack">
      <h3>Collect it</h3>
      <p className="note">Each pupil sends back a hand-in link, which is marked here. {NO_PROOF}</p>
      <textarea
        className="field hand-ins"
        aria-label="Hand-in links"
        placeholder="Paste any text that holds the hand-in links"
        data-autofocus
        spellCheck={false}
        value={text}
        onChange={({ target }) => setView({ handIns: target.value })}
      />
      {text.trim() !== '' && attempts.length === 0 && <p role="status">There is no hand-in link in this text.</p>}
      {results.length > 0 && (
        <>
          <div className="row wraps">
            {exercises.length > 1 ? (
              <select
                className="field grow"
                aria-label="Exercise"
                value={exercises.findIndex((it) => it === exercise)}
                onChange={({ target }) => choose(exercises[Number(target.value)].exercise)}
              >
                {exercises.map(({ title }, index) => (
                  <option key={index} value={index}>
                    {title}
                  </option>
                ))}
              </select>
            ) : (
              <h3 className="grow">{exercise?.title}</h3>
            )}
            <button className="button outlined" onClick={() => download('homework.csv', classCsv(results))}>
              <Download /> Download CSV
            </button>
          </div>
          <table className="results">
            <thead>
              <tr>
                {['Name', 'Finished', 'Mistakes', 'Hints'].map((name) => (
                  <th key={name} scope="col">
                    {name}
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {results.map((result, index) => (
                <Row key={index} {...result} number={index + 1} />
              ))}
            </tbody>
          </table>
        </>
      )}
      {hardest.length > 0 && (
        <>
          <h3>Most often wrong</h3>
          <ol className="slips" aria-label="Most often wrong">
            {hardest.map(({ key, label, attempts }) => (
              <li key={key}>
                <Prose>{`${label} (*${attempts} of ${marked}*)`}</Prose>
              </li>
            ))}
          </ol>
        </>
      )}
    </section>
  );
}

const WHY_UNMARKED = {
  damaged: 'Damaged or cut short',
  'not a hand-in': 'The exercise’s own link, not a hand-in',
  repeated: 'Repeated',
  'another exercise': 'For another exercise',
};

function Row({ kind, attempt, number }: ClassRow & { readonly number: number }): ReactNode {
  return (
    <tr>
      <th scope="row">
        {attempt ? (
          <a className="link" href={HAND_IN + attempt.code} translate="no" title="Replay it" onClick={closeDialog}>
            <bdi>{attempt.name || `Link ${number}`}</bdi>
          </a>
        ) : (
          `Link ${number}`
        )}
      </th>
      {kind === 'marked' ? (
        [attempt.isFinished ? 'Yes' : 'No', attempt.mistakes.length, attempt.hints].map((cell, column) => (
          <td key={column}>{cell}</td>
        ))
      ) : (
        <td colSpan={3} className="note">
          {WHY_UNMARKED[kind]}
        </td>
      )}
    </tr>
  );
}
