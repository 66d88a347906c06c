import { Crosshair, Pencil } from 'lucide-react';
import type { ReactNode } from 'react';
import { SMALL, sizeClassOf } from '../../city/size';
import { termsOf } from '../../city/words';
import { modeOf } from '../../store/modes';
import { enter, watch } from '../../store/navigation';
import { toast } from '../../store/notices';
import { isCityFixed, isPupilsPage } from '../../store/pupil';
import { shownOf } from '../../store/result';
import { useApp } from '../../store/state';
import { setView, useView } from '../../store/view';
import { canRedo, canUndo } from '../../store/work';
import { CommandButton } from '../commands/CommandButton';
import { COMMANDS } from '../commands/commands';
import './MapTools.css';

/** A city up to this size rarely needs zooming, so its zoom buttons appear only in the View menu. */
const FEW_BUILDINGS = 12;

export function MapTools({ bare }: { readonly bare: boolean }): ReactNode {
  const city = useApp((state) => shownOf(state).solution?.city);
  const size = city && sizeClassOf(city);
  const hasPast = useApp(canUndo);
  const hasFuture = useApp(canRedo);
  const { press } = useApp(modeOf);
  const isReadOnly = useApp(isCityFixed);
  const draws = press === 'draw';
  const following = useView((view) => view.following);
  const largeView = useView((view) => view.largeView);
  const hasViewMenu = !useApp(isPupilsPage) && !bare;
  const showsZoom = !hasViewMenu || (city !== undefined && city.buildings > FEW_BUILDINGS);
  function draw(): void {
    const { buildings, pipes } = termsOf(city);
    if (size === 'small') enter('draw');
    else toast(`Drawing is for up to ${SMALL.buildings} ${buildings} and ${SMALL.pipes} ${pipes}.`);
  }

  return (
    <div className="map-tools" data-bare={bare}>
      {!bare && !isReadOnly && (
        <>
          <button className="button" aria-pressed={draws} onClick={draws ? watch : draw}>
            <Pencil />
            Draw
          </button>
          <CommandButton command={COMMANDS.undo} disabled={!hasPast} />
          <CommandButton command={COMMANDS.redo} disabled={!hasFuture} />
          {size !== 'large' && <CommandButton command={COMMANDS.tidy} labelled />}
        </>
      )}
      <span className="grow" />
      {size === 'medium' && (
        <button
          className="button"
          aria-label="Follow the action"
          aria-pressed={following}
          onClick={() => setView({ following: !following })}
        >
          <Crosshair />
          <span className="button-label">Follow</span>
        </button>
      )}
      {size === 'large' && (
        <select
          className="field"
          aria-label="View"
          value={largeView}
          onChange={({ target }) => setView({ largeView: target.value as typeof largeView })}
        >
          <option value="auto">Auto</option>
          <option value="whole">{`Whole ${termsOf(city).city}`}</option>
          <option value="closeUp">Close-up</option>
        </select>
      )}
      {showsZoom && <CommandButton command={COMMANDS.zoomOut} />}
      {showsZoom && <CommandButton command={COMMANDS.zoomIn} />}
      <CommandButton command={COMMANDS.fit} />
      {!hasViewMenu && <CommandButton command={COMMANDS.mapText} />}
    </div>
  );
}
