import type { ReactNode } from 'react';
import { isCity } from '../../city/city';
import { num, termsOf } from '../../city/words';
import { ALGORITHMS } from '../../solver';
import { unsolvedPicture } from '../../story/picture';
import { frameAt } from '../../story/timeline';
import { Distances } from './Distances';
import { SheetMap } from './SheetMap';
import { Tables } from './Tables';
import type { Variant } from './variant';

function taskOf({ run: { city }, method, worksheet, distancesHeight }: Variant): string {
  const { building, pipe } = termsOf(city);
  return [
    `Find a minimum spanning tree by ${ALGORITHMS[method.algorithm].name}’s algorithm.`,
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
export function Sheet({ variant }: { readonly variant: Variant }): ReactNode {
  const { title, run, timeline, positions, worksheet, decisions, distancesHeight, layout } = variant;
  const { mapHeight, pages } = layout;
  return pages.map(({ rows, columns }, page) => {
    const first = pages.slice(0, page).reduce((sum, earlier) => sum + earlier.rows, 0);
    return (
      <section key={page} className="sheet">
        {page === 0 ? (
          <>
            <h1>{title}</h1>
            <Blanks labels={['Name']} />
            <p>{taskOf(variant)}</p>
            <SheetMap run={run} picture={unsolvedPicture(run.city)} positions={positions} height={mapHeight} />
            {distancesHeight > 0 && <Distances frame={frameAt(timeline, 0)} height={distancesHeight} />}
          </>
        ) : (
          <h2>{`${title}, page ${page + 1}`}</h2>
        )}
        <Tables
          {...decisions}
          heading={decisions.heading.slice(0, -1)}
          rows={worksheet.rows.slice(first, first + rows)}
          columns={columns}
        />
        {page === 0 && <Blanks labels={isCity(run.city) ? ['Enhancer on', 'Lowest cost', 'Days'] : ['Total weight']} />}
      </section>
    );
  });
}
