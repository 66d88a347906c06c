import type { ReactNode } from 'react';
import { NONE } from '../../../city/city';
import { buildingName, shortCost, termsOf } from '../../../city/words';
import type { BuildingList, Frame } from '../../../story/chapter';
import { Columns, rowsAround, widthOf } from './Columns';
import { Mark } from './Mark';

/** The width, in em, of a row's cost, mark and gaps. */
const EXTRA_WIDTH = 6.5;

/** Prim's working where a distance table would be too large: each building's best pipe, ticked once it is taken. */
export function BestPipes({ list, frame }: { readonly list: BuildingList; readonly frame: Frame }): ReactNode {
  const { city, spotlight } = frame.picture;
  const buildings = rowsAround(list.current, city.buildings);
  const nameWidth = widthOf(buildings.map((building) => buildingName(city, building)));
  return (
    <Columns label={`Best ${termsOf(city).pipes}`} width={2 * nameWidth + EXTRA_WIDTH}>
      {buildings.map((building) => {
        const { joined, pipe } = list.row(building);
        const other = city.from[pipe] === building ? city.to[pipe] : city.from[pipe];
        return (
          <li
            key={building}
            aria-current={building === list.current && spotlight !== NONE}
            data-latest={building === list.current}
          >
            <div className="working-row">
              <span className="working-name grow">
                <b translate="no">{buildingName(city, building)}</b>{' '}
                {pipe !== NONE && (
                  <span className="working-remark">
                    from <span translate="no">{buildingName(city, other)}</span>
                  </span>
                )}
              </span>{' '}
              <b translate="no">{pipe === NONE ? !joined && '∞' : shortCost(city, pipe)}</b>
              <Mark kind={joined ? 'tick' : undefined} label="in the tree" />
            </div>
          </li>
        );
      })}
    </Columns>
  );
}
