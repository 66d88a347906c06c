import { FilePlus, Move, Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { type Graph, NONE, PLANT, isOld, isPlain, pipeBetween, pipeCount } from '../../city/city';
import { changePipe } from '../../city/edit';
import { buildingName, pipeRef, termsOf, verbatim } from '../../city/words';
import { draw, edit } from '../../store/drawing';
import { select } from '../../store/place';
import { shownOf } from '../../store/result';
import { type Selected, useApp } from '../../store/state';
import { CommandButton } from '../commands/CommandButton';
import { COMMANDS, startDrawing } from '../commands/commands';
import { Prose } from '../kit/Prose';
import { addBuildingInView } from '../map/draw/actions';
import './drawing.css';

/** Says what to do next while drawing, and holds the tools for what is selected. */
export function DrawBar({ city }: { readonly city: Graph }): ReactNode {
  const selection = useApp(({ place }) => place.selection);
  const isStale = useApp((state) => shownOf(state).age === 'stale');
  const [hint, tools] = isStale ? ['Mend the text, or undo, to go on drawing.'] : advice(city, selection);
  return (
    <div className="draw-bar">
      <p className="grow" aria-live="polite">
        <Prose>{hint}</Prose>
      </p>
      {tools}
    </div>
  );
}

function advice(city: Graph, selection: Selected | null): [hint: string, tools?: ReactNode] {
  const remove = <CommandButton command={COMMANDS.remove} labelled className="outlined" />;
  const terms = termsOf(city);
  const pipe = selection?.kind === 'pipe' ? pipeBetween(city, ...selection.ends) : NONE;
  if (selection?.kind === 'pipe' && pipe !== NONE) {
    const ages = [true, false].map((old) => (
      <button
        key={String(old)}
        className="button outlined"
        aria-pressed={isOld(city, pipe) === old}
        onClick={() => {
          if (isOld(city, pipe) !== old) edit(changePipe(selection.ends, { old }));
        }}
      >
        {old ? 'Old' : 'New'}
      </button>
    ));
    return [
      `Type the ${terms.cost} of ${terms.pipe} ${pipeRef(city, pipe)}.`,
      <>
        {!isPlain(city) && ages}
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
    const name = verbatim(buildingName(city, building));
    const joinHint = isPlain(city)
      ? 'Join it to another vertex, or rename it.'
      : `Choose another building to join to ${name}.`;
    return [
      moving ? `Choose a new place for ${terms.building} ${name}.` : joinHint,
      <>
        {isPlain(city) && !moving && <Rename key={building} name={buildingName(city, building)} building={building} />}
        {move}
        {(isPlain(city) ? city.buildings > 1 : building !== PLANT) && remove}
      </>,
    ];
  }
  const add = (
    <button className="button outlined" aria-label={`Add ${terms.building}`} onClick={addBuildingInView}>
      <Plus />
      <span className="button-label">Add {terms.building}</span>
    </button>
  );
  if (city.buildings === 1 && pipeCount(city) === 0) {
    const other = (
      <button className="button outlined" onClick={() => startDrawing(!isPlain(city))}>
        {isPlain(city) ? 'Contest city' : 'Plain graph'} instead
      </button>
    );
    return [
      `${isPlain(city) ? '' : 'This is the plant. '}Click or tap an empty spot to add a ${terms.building}.`,
      <>
        {add}
        {other}
      </>,
    ];
  }
  const aPipe = isPlain(city) ? 'an edge' : 'a pipe';
  if (pipeCount(city) === 0) return [`Add more, or drag from one ${terms.building} to another to lay ${aPipe}.`, add];
  return [
    `Drag between ${terms.buildings} to lay ${aPipe}. Choose ${aPipe} to change it.`,
    <>
      {add}
      <CommandButton
        command={{ label: 'Start empty', icon: FilePlus, run: () => startDrawing(isPlain(city)) }}
        labelled
        className="outlined"
      />
    </>,
  ];
}

/** Renames on Enter or blur, not on each keystroke, because a half-typed name may belong to another vertex. */
function Rename({ name, building }: { readonly name: string; readonly building: number }): ReactNode {
  const rename = (field: HTMLInputElement): void => {
    if (field.value !== name && draw({ kind: 'rename', building, name: field.value })) select(null);
    field.value = name;
  };
  return (
    <input
      className="field"
      aria-label={`Name of vertex ${name}`}
      defaultValue={name}
      autoComplete="off"
      enterKeyHint="done"
      onFocus={({ target }) => target.select()}
      onBlur={({ target }) => rename(target)}
      onKeyDown={({ key, currentTarget }) => {
        if (key === 'Enter') rename(currentTarget);
        if (key === 'Escape') {
          currentTarget.value = name;
          select(null);
        }
      }}
    />
  );
}
