import type { ReactNode } from 'react';
import { capital, count, list } from '../../../city/words';
import type { Preview } from '../../../workers/tasks/propose';

interface Props {
  readonly preview: Preview;
  readonly isOutOfDate: boolean;
}

function summaryOf(preview: Preview): string {
  if (preview.kind === 'graph') {
    const { vertices, edges, components } = preview;
    return list([count(vertices, 'vertex'), count(edges, 'edge'), count(components, 'component')]);
  }
  return preview.line === null ? capital(preview.cause) : `Line ${preview.line}: ${preview.cause}`;
}

/** The result of the chosen settings: the graph's size and first edges, or the error. */
export function ReadingPreview({ preview, isOutOfDate }: Props): ReactNode {
  return (
    <section className="read-as-preview" aria-label="Preview">
      <p className={preview.kind === 'graph' || isOutOfDate ? undefined : 'callout bad'} aria-live="polite">
        {isOutOfDate ? 'Reading the text…' : summaryOf(preview)}
      </p>
      {preview.kind === 'graph' && !isOutOfDate && preview.edges > 0 && (
        <table>
          <thead>
            <tr>
              <th>From</th>
              <th>To</th>
              <th>Weight</th>
            </tr>
          </thead>
          <tbody translate="no">
            {preview.firstEdges.map((cells, edge) => (
              <tr key={edge}>
                {cells.map((cell, column) => (
                  <td key={column}>{cell}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      )}
      {preview.kind === 'graph' && !isOutOfDate && preview.edges > preview.firstEdges.length && (
        <p className="note">and {count(preview.edges - preview.firstEdges.length, 'more edge')}</p>
      )}
    </section>
  );
}
