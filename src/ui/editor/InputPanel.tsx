import { Dices, FolderOpen, Library } from 'lucide-react';
import type { ReactNode } from 'react';
import { MAX_COST } from '../../city/limits';
import { abandonStrength, openFile, setStrength } from '../../store/input';
import { toast } from '../../store/notices';
import { shownOf } from '../../store/result';
import { useSaving } from '../../store/saving/autosave';
import { useApp } from '../../store/state';
import { openDialog } from '../../store/view';
import { endGesture } from '../../store/work';
import { CommandButton } from '../commands/CommandButton';
import { COMMANDS } from '../commands/commands';
import { FileButton } from '../kit/FileButton';
import { NumberField } from '../kit/NumberField';
import { CityText } from './CityText';
import { ProblemNote } from './ProblemNote';
import './InputPanel.css';

const SAVING = { untouched: '', saving: 'Saving…', saved: 'Saved', failed: '' };

export function InputPanel(): ReactNode {
  const { solution, problem, age } = useApp(shownOf);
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
        age !== 'stale' &&
        solution?.notices.map((notice) => (
          <p key={notice} className="callout">
            {notice}
          </p>
        ))
      )}
      {solution && age !== 'stale' && (
        <label className="row input-strength">
          Enhancer D
          <NumberField
            className="grow"
            value={solution.city.strength}
            min={0}
            max={MAX_COST}
            onValue={setStrength}
            revert={abandonStrength}
            onRefusal={toast}
            onBlur={endGesture}
          />
        </label>
      )}
      <div className="input-actions">
        <FileButton open={openFile}>
          <FolderOpen />
          Open file
        </FileButton>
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
