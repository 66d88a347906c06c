import type { ReactNode } from 'react';
import { isCity } from '../../city/city';
import { num, termsOf } from '../../city/words';
import { ALGORITHMS } from '../../solver';
import { unsolvedPicture } from '../../story/picture';
import { frameAt } from '../../story/timeline';
import { Distances } from './Distances';
import { LETTER, columnWidths, sheetLayout } from './sheetLayout';
import { SheetMap, mapHeights } from './SheetMap';
import { Tables } from './Tables';
import { type Variant, goalOf } from './variant';

function instructionsOf({ run, method, worksheet, distancesHeight }: Variant): string {
  const { city } = run;
  const { building, pipe } = termsOf(city);
  return [
    `Find a ${goalOf(run)} by ${ALGORITHMS[method.algorithm].name}’s algorithm.`,
    worksheet.instruction,
    distancesHeight > 0 &&
      `As each ${building} joins, number its column, strike out its row and ring the entry of its ${pipe}.`,
    isCity(city) &&
      `Solid pipes are old, dashed ones are new, and old goes first in a tie. Then place the enhancer, with D = ${num(city.strength)}.`,
  ]
    .filter(Boolean)
    .join(' ');
}

const Blanks = ({ labels }: { readonly labels: readonly string[] }): ReactNode => (
  <p className="blanks">
    {labels.map((label) => (
      <span key={label}>{label}:</span>
    ))}
  </p>
);

/** The pages that a pupil fills in. */
export function QuestionSheet({ variant }: { readonly variant: Variant }): ReactNode {
  const { title, run, timeline, positions, worksheet, decisions, distancesHeight } = variant;
  // The last column, on ties, is for the key.
  const heading = decisions.heading.slice(0, -1);
  const widths = columnWidths({ heading, rows: decisions.rows }, LETTER.handwritten);
  const map = mapHeights(run.city, positions);
  const { across, pages } = sheetLayout({ rows: worksheet.rows, widths, map, distancesHeight });
  const answers = isCity(run.city) ? ['Enhancer on', 'Lowest cost', 'Days'] : ['Total weight'];
  return pages.map((rows, page) => (
    <section key={page} className="sheet">
      {page === 0 ? (
        <>
          <h1>{title}</h1>
          <Blanks labels={['Name']} />
          <p>{instructionsOf(variant)}</p>
          <SheetMap run={run} picture={unsolvedPicture(run.city)} positions={positions} />
          {distancesHeight > 0 && <Distances frame={frameAt(timeline, 0)} height={distancesHeight} />}
        </>
      ) : (
        <h2>{`${title}, page ${page + 1}`}</h2>
      )}
      <Tables heading={heading} rows={rows} widths={widths} across={across} />
      {page === pages.length - 1 && <Blanks labels={answers} />}
    </section>
  ));
}
