import { Move, Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { type City, NONE, PLANT, isOld, pipeBetween, pipeCount } from '../../city/city';
import { changePipe } from '../../city/edit';
import { buildingName, pipeName } from '../../city/words';
import { edit } from '../../store/drawing';
import { select } from '../../store/place';
import { shownOf } from '../../store/result';
import { type Selected, useApp } from '../../store/state';
import { CommandButton } from '../commands/CommandButton';
import { COMMANDS } from '../commands/commands';
import { addBuildingInView } from '../map/draw/actions';
import '../map/draw/draw.css';

/** Says what to do next while drawing, and holds the tools for what is selected. */
export function DrawBar({ city }: { readonly city: City }): ReactNode {
  const selection = useApp(({ place }) => place.selection);
  const isStale = useApp((state) => shownOf(state).age === 'stale');
  const [hint, tools] = isStale ? ['Mend the text, or undo, to go on drawing.'] : advice(city, selection);
  return (
    <div className="draw-bar">
      <p className="grow" aria-live="polite">
        {hint}
      </p>
      {tools}
    </div>
  );
}

function advice(city: City, selection: Selected | null): [hint: string, tools?: ReactNode] {
  const remove = <CommandButton command={COMMANDS.remove} labelled className="outlined" />;
  const pipe = selection?.kind === 'pipe' ? pipeBetween(city, ...selection.ends) : NONE;
  if (selection?.kind === 'pipe' && pipe !== NONE) {
    const ages = [true, false].map((old) => (
      <button
        key={String(old)}
        className="button outlined"
        aria-pressed={isOld(city, pipe) === old}
        onClick={() => isOld(city, pipe) === old || edit(changePipe(selection.ends, { old }))}
      >
        {old ? 'Old' : 'New'}
      </button>
    ));
    return [
      `Type the cost of pipe ${pipeName(city, pipe)}.`,
      <>
        {ages}
        {remove}
      </>,
    ];
  }
  if (selection?.kind === 'building' && selection.building < city.buildings) {
    const { building, moving = false } = selection;
    const move = (
      <button
        className="button outlined"
        aria-label="Place elsewhere"
        aria-pressed={moving}
        onClick={() => select({ ...selection, moving: !moving })}
      >
        <Move />
        <span className="button-label">Place</span>
      </button>
    );
    const hint = moving
      ? `Choose a new place for building ${buildingName(city, building)}.`
      : `Choose another building to join to ${buildingName(city, building)}.`;
    return [
      hint,
      <>
        {move}
        {building !== PLANT && remove}
      </>,
    ];
  }
  const add = (
    <button className="button outlined" aria-label="Add building" onClick={addBuildingInView}>
      <Plus />
      <span className="button-label">Add building</span>
    </button>
  );
  if (city.buildings === 1) return ['This is the plant. Click or tap an empty spot to add a building.', add];
  if (pipeCount(city) === 0) return ['Add more, or drag from one building to another to lay a pipe.', add];
  return [
    'Drag between buildings to lay a pipe. Choose a pipe to change it.',
    <>
      {add}
      <CommandButton command={{ ...COMMANDS.newCity, label: 'Start empty' }} labelled className="outlined" />
    </>,
  ];
}
