import type { CSSProperties, ReactNode } from 'react';
import { NONE } from '../../city/city';
import { sizeClassOf } from '../../city/size';
import { buildingName, costText, pipeName, shortCost, termsOf } from '../../city/words';
import { goTo } from '../../store/playback';
import { setView, useView } from '../../store/view';
import type { BuildingList, Frame } from '../../story/chapter';
import { VirtualList } from '../kit/VirtualList';
import { FittedTable } from './FittedTable';
import { useFrameAsOf, useProgress } from './animationHooks';
import { DistanceTable } from './working/DistanceTable';
import { fitsTable } from './working/Working';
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
  const canShowTable = sizeClassOf(city) === 'small';
  const showsTable = useView((view) => view.matrixOpen) && canShowTable;
  const title = `Best ${termsOf(city).pipes}`;
  const labelOf = (pipe: number): string => `${pipeName(city, pipe)} (${costText(city, pipe)})`;
  const row = (building: number): ReactNode => {
    const { joined, pipe, was, target } = list.row(building);
    const isCurrent = joined > 0 && building === list.current && frame.steps.kind === 'grow';
    function remark(): string {
      if (joined) return isCurrent ? 'joins now' : 'in the tree';
      if (was === undefined) return '';
      return `was ${was === NONE ? '∞' : shortCost(city, was)}`;
    }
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
          {pipe === NONE ? !joined && '∞' : labelOf(pipe)}
        </span>
        <span className="note">{remark()}</span>
      </button>
    );
  };
  return (
    <>
      <div className="list-heading">
        <div className="grow">
          <h3>{showsTable ? 'Distances' : title}</h3>
          <p className="note">{list.note}</p>
        </div>
        {canShowTable && (
          <button
            className="button outlined"
            aria-pressed={showsTable}
            onClick={() => setView({ matrixOpen: !showsTable })}
          >
            Distance table
          </button>
        )}
      </div>
      <Flashing>
        {showsTable ? (
          <Distances list={list} frame={frame} />
        ) : (
          <VirtualList label={title} rows={city.buildings} current={list.current} row={row} />
        )}
      </Flashing>
    </>
  );
}

/** Flashes the changed cells through a CSS variable, so that the children do not re-render on every frame. */
function Flashing({ children }: { readonly children: ReactNode }): ReactNode {
  const flash = { '--flash': Math.sin(Math.PI * useProgress('consequence')).toFixed(2) } as CSSProperties;
  return (
    <div className="flashing" style={flash}>
      {children}
    </div>
  );
}

/** In pixels. */
const READABLE_FONT_SIZE = 12;

/** A small table shrinks to fit, and a larger one scrolls. */
function Distances({ list, frame }: Props): ReactNode {
  const { city } = frame.timeline;
  const table = <DistanceTable list={list} frame={frame} />;
  return fitsTable(city) ? (
    <FittedTable abbreviateBelow={READABLE_FONT_SIZE} refitOn={city}>
      {table}
    </FittedTable>
  ) : (
    <div className="scrolled-table" role="region" aria-label="Distance table" tabIndex={0}>
      {table}
    </div>
  );
}
