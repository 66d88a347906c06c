import { type ReactNode, useState } from 'react';
import { type CityShape, MOST_BUILDINGS, type Recipe, type TieAmount } from '../../city/generate';
import { MAX_COST } from '../../city/limits';
import { num } from '../../city/words';
import { generate } from '../../store/input';
import { showsPlainGraph } from '../../store/result';
import { now } from '../../store/state';
import { closeDialog } from '../../store/view';
import { Dialog } from '../kit/Dialog';
import { NumberField } from '../kit/NumberField';

const SHAPES: Record<CityShape, string> = { towns: 'Scattered towns', grid: 'Street grid', complete: 'Complete' };
const TIES: Record<TieAmount, string> = { none: 'None', some: 'Some', many: 'Many', all: 'All costs equal' };

const options = (names: Record<string, string>): ReactNode =>
  Object.entries(names).map(([value, name]) => (
    <option key={value} value={value}>
      {name}
    </option>
  ));

/** The dialog reopens on the last recipe, with the next seed. */
let nextRecipe: Recipe = { buildings: 10, shape: 'towns', ties: 'some', strength: 3, seed: 1 };

function make(recipe: Recipe): void {
  nextRecipe = { ...recipe, seed: (recipe.seed + 1) % MAX_COST };
  closeDialog();
  generate(recipe);
}

export function RandomDialog(): ReactNode {
  const [recipe, setRecipe] = useState(() => ({ ...nextRecipe, isPlain: showsPlainGraph(now()) }));
  const change = (part: Partial<Recipe>): void => setRecipe({ ...recipe, ...part });
  const most = MOST_BUILDINGS[recipe.shape];
  const setShape = (shape: CityShape): void =>
    change({ shape, buildings: Math.min(recipe.buildings, MOST_BUILDINGS[shape]) });
  return (
    <Dialog close={closeDialog} title={recipe.isPlain ? 'Random graph' : 'Random city'}>
      <form
        className="stack"
        onSubmit={(event) => {
          event.preventDefault();
          make(recipe);
        }}
      >
        <div className="form-grid">
          <label htmlFor="random-kind">Kind</label>
          <select
            id="random-kind"
            className="field"
            value={recipe.isPlain ? 'plain' : 'city'}
            onChange={({ target }) => change({ isPlain: target.value === 'plain' })}
          >
            {options({ city: 'Contest city', plain: 'Plain graph' })}
          </select>
          <label htmlFor="random-buildings">
            {recipe.isPlain ? 'Vertices' : 'Buildings'} <span className="note">up to {num(most)}</span>
          </label>
          <NumberField
            key={most}
            id="random-buildings"
            data-autofocus
            value={recipe.buildings}
            min={1}
            max={most}
            onValue={(buildings) => change({ buildings })}
          />
          <label htmlFor="random-shape">Shape</label>
          <select
            id="random-shape"
            className="field"
            value={recipe.shape}
            onChange={({ target }) => setShape(target.value as CityShape)}
          >
            {options(SHAPES)}
          </select>
          <label htmlFor="random-ties">Ties</label>
          <select
            id="random-ties"
            className="field"
            value={recipe.ties}
            onChange={({ target }) => change({ ties: target.value as TieAmount })}
          >
            {options(recipe.isPlain ? { ...TIES, all: 'All weights equal' } : TIES)}
          </select>
          {!recipe.isPlain && (
            <>
              <label htmlFor="random-strength">Enhancer D</label>
              <NumberField
                id="random-strength"
                value={recipe.strength}
                min={0}
                max={MAX_COST}
                onValue={(strength) => change({ strength })}
              />
            </>
          )}
          <label htmlFor="random-seed">Seed</label>
          <NumberField
            id="random-seed"
            value={recipe.seed}
            min={0}
            max={MAX_COST}
            onValue={(seed) => change({ seed })}
          />
        </div>
        <p className="note">The same settings always give the same result. Undo brings yours back.</p>
        <button className="button primary">Make the {recipe.isPlain ? 'graph' : 'city'}</button>
      </form>
    </Dialog>
  );
}
