import type { CSSProperties, ReactNode } from 'react';
import { NONE, indices, pipeCount } from '../../city/city';
import { sizeClassOf } from '../../city/size';
import { buildingName, costText, pipeName, shortCost, termsOf } from '../../city/words';
import { goTo } from '../../store/playback';
import { setView, useView } from '../../store/view';
import type { BuildingList, Frame } from '../../story/chapter';
import { VirtualList } from '../kit/VirtualList';
import { useFrameAsOf, useProgress } from './inTime';
import './prim.css';

interface Props {
  readonly list: BuildingList;
  readonly frame: Frame;
}

/** Prim's working: each building's best pipe, or for a small graph the distance table that exams ask for. */
export function PrimTable({ list: asked, frame: told }: Props): ReactNode {
  // The table changes when the new building takes the tree's colour.
  const frame = useFrameAsOf(told, 'consequence', 0.05);
  const earlier = frame === told ? null : frame.chapter.list(frame);
  const list = earlier?.kind === 'buildings' ? earlier : asked;
  const { city } = frame.timeline;
  const canShowMatrix = sizeClassOf(city) === 'small';
  const showsMatrix = useView((view) => view.matrixOpen) && canShowMatrix;
  const title = `Best ${termsOf(city).pipes}`;
  const labelOf = (pipe: number): string => `${pipeName(city, pipe)} (${costText(city, pipe)})`;
  const row = (building: number): ReactNode => {
    const { joined, pipe, was, target } = list.row(building);
    const isCurrent = joined > 0 && building === list.current && frame.steps.kind === 'grow';
    return (
      <button
        className="list-row prim-row"
        aria-current={isCurrent}
        data-inside={joined > 0}
        data-changed={was !== undefined}
        onClick={() => goTo(target)}
      >
        <b className="row-name" translate="no">
          {buildingName(city, building)}
        </b>
        <span className="grow row-name" translate="no">
          {pipe !== NONE ? labelOf(pipe) : joined ? '' : '∞'}
        </span>
        <span className="note">
          {joined
            ? isCurrent
              ? 'joins now'
              : 'in the tree'
            : was === undefined
              ? ''
              : `was ${was === NONE ? '∞' : shortCost(city, was)}`}
        </span>
      </button>
    );
  };
  return (
    <>
      <div className="list-heading">
        <div className="grow">
          <h3>{showsMatrix ? 'Distances' : title}</h3>
          <p className="note">{list.note}</p>
        </div>
        {canShowMatrix && (
          <button
            className="button outlined"
            aria-pressed={showsMatrix}
            onClick={() => setView({ matrixOpen: !showsMatrix })}
          >
            Distance table
          </button>
        )}
      </div>
      <Flashing>
        {showsMatrix ? (
          <Matrix list={list} frame={frame} />
        ) : (
          <VirtualList label={title} rows={city.buildings} current={list.current} row={row} />
        )}
      </Flashing>
    </>
  );
}

/** Flashes the changed cells among its children, which need not be drawn again for that. */
function Flashing({ children }: { readonly children: ReactNode }): ReactNode {
  const flash = { '--flash': Math.sin(Math.PI * useProgress('consequence')).toFixed(2) } as CSSProperties;
  return (
    <div className="flashing" style={flash}>
      {children}
    </div>
  );
}

/** A building that joins has its row struck out and its column numbered, and the entry that brought it is circled. */
function Matrix({ list, frame }: Props): ReactNode {
  const { city } = frame.timeline;
  const entries = Array.from(indices(city.buildings), (building) => list.row(building));
  const cheapest = new Map<string, number>();
  for (const pipe of indices(pipeCount(city)).sort((a, b) => city.cost[b] - city.cost[a] || b - a)) {
    const [a, b] = [city.from[pipe], city.to[pipe]];
    if (a !== b) cheapest.set(`${a} ${b}`, pipe).set(`${b} ${a}`, pipe);
  }
  const cell = (row: number, column: number): ReactNode => {
    const pipe = cheapest.get(`${row} ${column}`);
    if (pipe === undefined) return '–';
    return entries[row].joined > 0 && entries[row].pipe === pipe ? (
      <mark>{shortCost(city, pipe)}</mark>
    ) : (
      shortCost(city, pipe)
    );
  };
  return (
    <div className="matrix" translate="no" role="region" aria-label="Distance table" tabIndex={0}>
      <table>
        <thead>
          <tr>
            <td />
            {entries.map(({ joined }, column) => (
              <th key={column} scope="col">
                <small>{joined || ''}</small> <span>{buildingName(city, column)}</span>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {entries.map(({ joined, was }, row) => (
            <tr key={row} data-struck={joined > 0}>
              <th scope="row">
                <span>{buildingName(city, row)}</span>
                {joined > 0 && <span className="unseen">, struck out</span>}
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
    </div>
  );
}
