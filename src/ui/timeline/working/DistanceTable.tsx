import type { ReactNode } from 'react';
import { type Graph, indices, pipeCount } from '../../../city/city';
import { buildingName, shortCost } from '../../../city/words';
import type { BuildingList, Frame } from '../../../story/chapter';
import { abbreviate } from './abbreviate';
import './working.css';

/** Up to this many buildings, the table is shown whole. */
export const MOST_IN_TABLE = 10;

/** The cheapest pipe between each pair of buildings, keyed by "row column". */
function cheapestPipes(city: Graph): Map<string, number> {
  const cheapest = new Map<string, number>();
  for (const pipe of indices(pipeCount(city))) {
    const from = city.from[pipe];
    const to = city.to[pipe];
    const rival = cheapest.get(`${from} ${to}`);
    if (from !== to && (rival === undefined || city.cost[pipe] < city.cost[rival]))
      cheapest.set(`${from} ${to}`, pipe).set(`${to} ${from}`, pipe);
  }
  return cheapest;
}

/**
 * Prim's algorithm on a distance table. When a building joins, its row is struck out, its column is numbered, and the
 * entry for its pipe is ringed. Long column names are rotated. Inside `data-tight="true"`, row names are abbreviated.
 */
export function DistanceTable({ list, frame }: { readonly list: BuildingList; readonly frame: Frame }): ReactNode {
  const { city, spotlight } = frame.picture;
  const entries = Array.from(indices(city.buildings), (building) => list.row(building));
  const names = entries.map((_, building) => buildingName(city, building));
  const abbreviations = abbreviate(names);
  const cheapest = cheapestPipes(city);
  const cell = (row: number, column: number): ReactNode => {
    const pipe = cheapest.get(`${row} ${column}`);
    if (pipe === undefined) return '–';
    const { joined, pipe: taken } = entries[row];
    const isRinged = joined > 0 && [city.from[taken], city.to[taken]].includes(column);
    return isRinged ? <mark aria-current={taken === spotlight}>{shortCost(city, pipe)}</mark> : shortCost(city, pipe);
  };
  return (
    <table className="distance-table" translate="no" data-upright={names.some(({ length }) => length > 2)}>
      <thead>
        <tr>
          <td />
          {entries.map(({ joined }, column) => (
            <th key={column} scope="col">
              <b className="distance-order">{joined || ''}</b> <span className="distance-name">{names[column]}</span>
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {entries.map(({ joined, was }, row) => (
          <tr key={row} data-struck={joined > 0}>
            <th scope="row" aria-label={joined > 0 ? `${names[row]}, struck out` : names[row]}>
              <span className="distance-name">{names[row]}</span>
              <abbr title={names[row]}>{abbreviations[row]}</abbr>
            </th>
            {entries.map((other, column) => (
              <td
                key={column}
                data-open={!joined && other.joined > 0}
                data-changed={was !== undefined && column === list.current}
              >
                {cell(row, column)}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
