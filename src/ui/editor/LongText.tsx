import type { ReactNode } from 'react';
import { pipeCount } from '../../city/city';
import { count, num, termsOf } from '../../city/words';
import { rewrite } from '../../store/input';
import { resultOf, solutionOf } from '../../store/result';
import { useApp } from '../../store/state';

function sizeText(bytes: number): string {
  if (bytes < 1e3) return count(bytes, 'byte');
  return bytes < 1e6 ? `${num(Math.round(bytes / 1e3))} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
}

/** Stands in for text too long to show, or not yet decoded: its size, and its first lines or those around the mistake. */
export function LongText({ bytes }: { readonly bytes: number }): ReactNode {
  const result = useApp(resultOf);
  const solution = useApp(solutionOf);
  const preview = 'preview' in result ? result.preview : null;
  const mistake = result.kind === 'refused' && result.problem.kind === 'refused' ? result.problem.line : null;
  return (
    <div className="long-text">
      <p>
        {solution && (
          <b>
            {count(solution.city.buildings, termsOf(solution.city).building)},{' '}
            {count(pipeCount(solution.city), termsOf(solution.city).pipe)}
          </b>
        )}
        <span className="note">
          {sizeText(bytes)}
          {preview && `, ${count(preview.totalLines, 'line')}`}
        </span>
      </p>
      {preview && (
        <ol translate="no" aria-label="Preview of the text" tabIndex={0}>
          {preview.lines.map((text, index) => {
            const line = preview.firstLine + index;
            return (
              <li key={line} {...(line === mistake && { 'data-mistake': line, tabIndex: -1 })}>
                <span>{line}</span> <span>{text}</span>
              </li>
            );
          })}
        </ol>
      )}
      {preview && mistake !== null && (
        <LineEditor key={mistake} line={mistake} text={preview.lines[mistake - preview.firstLine]} />
      )}
    </div>
  );
}

/** Edits the line with the error. Not offered if the preview truncated that line. */
function LineEditor({ line, text }: { readonly line: number; readonly text?: string }): ReactNode {
  if (text === undefined || text.endsWith('…')) return null;
  return (
    <form
      className="row"
      onSubmit={(event) => {
        event.preventDefault();
        rewrite({ kind: 'line', line, text: String(new FormData(event.currentTarget).get('text')) });
      }}
    >
      <input
        className="field grow"
        name="text"
        aria-label={`Text of line ${line}`}
        defaultValue={text}
        autoComplete="off"
        spellCheck={false}
      />
      <button className="button outlined">Mend</button>
    </form>
  );
}
