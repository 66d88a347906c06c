import { Crosshair, Hand, Pencil, TextQuote } from 'lucide-react';
import type { ReactNode } from 'react';
import { SMALL, sizeClassOf } from '../../city/size';
import { useCity } from '../../store/city';
import { toast } from '../../store/notices';
import { useSolution } from '../../store/solution';
import { enter, openDialog, setView, useView, watch } from '../../store/view';
import { CommandButton } from '../commands/CommandButton';
import { COMMANDS } from '../commands/commands';
import './MapTools.css';

export function MapTools({ bare }: { readonly bare: boolean }): ReactNode {
  const size = useSolution(({ solution }) => solution && sizeClassOf(solution.city));
  const canUndo = useCity(({ history }) => history.past.length > 0);
  const canRedo = useCity(({ history }) => history.future.length > 0);
  const mode = useView((view) => view.mode.kind);
  const following = useView((view) => view.following);
  const draw = (): void =>
    size === 'small'
      ? enter({ kind: 'draw' })
      : toast(`Drawing is for cities of up to ${SMALL.buildings} buildings and ${SMALL.pipes} pipes.`);
  return (
    <div className="map-tools" data-bare={bare}>
      {!bare && mode !== 'lesson' && (
        <>
          <button
            className="button"
            aria-label="Move"
            aria-pressed={mode !== 'draw'}
            onClick={() => mode === 'draw' && watch()}
          >
            <Hand />
            <span className="button-label">Move</span>
          </button>
          <button className="button" aria-pressed={mode === 'draw'} onClick={draw}>
            <Pencil />
            Draw
          </button>
          <CommandButton command={COMMANDS.undo} disabled={!canUndo} />
          <CommandButton command={COMMANDS.redo} disabled={!canRedo} />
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
      <CommandButton command={COMMANDS.zoomOut} />
      <CommandButton command={COMMANDS.zoomIn} />
      <CommandButton command={COMMANDS.fit} />
      <button
        className="button icon"
        aria-label="The map as text"
        title="The map as text"
        onClick={() => openDialog('mapText')}
      >
        <TextQuote />
      </button>
    </div>
  );
}
