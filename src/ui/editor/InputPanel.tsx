import { Dices, FolderOpen, Library } from 'lucide-react';
import type { ReactNode } from 'react';
import { MAX_COST } from '../../city/limits';
import { endGesture } from '../../store/city';
import { openFile, setStrength } from '../../store/input';
import { useSaving } from '../../store/saving/autosave';
import { useSolution } from '../../store/solution';
import { openDialog } from '../../store/view';
import { CommandButton } from '../commands/CommandButton';
import { COMMANDS } from '../commands/commands';
import { NumberField } from '../kit/NumberField';
import { CityText } from './CityText';
import { ProblemNote } from './ProblemNote';
import './InputPanel.css';

const SAVING = { untouched: '', saving: 'Saving…', saved: 'Saved', failed: '' };

export function InputPanel(): ReactNode {
  const solution = useSolution((state) => state.solution);
  const problem = useSolution((state) => state.problem);
  const saving = useSaving((state) => state.status);
  return (
    <div className="input-panel">
      <div className="row">
        <h2 className="grow">
          <label htmlFor="city-input">City input</label>
        </h2>
        <span className="note">{SAVING[saving]}</span>
      </div>
      <p id="input-format" className="note">
        N buildings, M pipes and D. Then each pipe’s ends and cost, today’s N − 1 pipes first.
      </p>
      <CityText />
      {problem ? (
        <ProblemNote problem={problem} />
      ) : (
        solution?.notices.map((notice) => (
          <p key={notice} className="callout">
            {notice}
          </p>
        ))
      )}
      {solution && !problem && (
        <label className="row input-strength">
          Enhancer D
          <NumberField
            className="grow"
            value={solution.city.strength}
            min={0}
            max={MAX_COST}
            onValue={setStrength}
            onBlur={endGesture}
          />
        </label>
      )}
      <div className="input-actions">
        <label className="button outlined">
          <FolderOpen />
          Open file
          <input
            type="file"
            onChange={({ target }) => {
              const file = target.files?.[0];
              if (file) void openFile(file);
              target.value = '';
            }}
          />
        </label>
        <CommandButton command={COMMANDS.newCity} labelled className="outlined" />
        <button className="button outlined" aria-label="Random city" onClick={() => openDialog('random')}>
          <Dices />
          Random
        </button>
        <button className="button outlined" aria-label="My cities" onClick={() => openDialog('saved')}>
          <Library />
          My cities
        </button>
      </div>
    </div>
  );
}
