import { FolderOpen, Library } from 'lucide-react';
import type { ReactNode } from 'react';
import { isCity } from '../../city/city';
import { MAX_COST } from '../../city/limits';
import { capital } from '../../city/words';
import { abandonStrength, openFile, setStrength } from '../../store/input';
import { toast } from '../../store/notices';
import { shownOf, shownTerms, showsPlainGraph } from '../../store/result';
import { useSaving } from '../../store/saving/autosave';
import { useApp } from '../../store/state';
import { openDialog } from '../../store/view';
import { endGesture } from '../../store/work';
import { FileButton } from '../kit/FileButton';
import { NumberField } from '../kit/NumberField';
import { CityText } from './CityText';
import { ProblemNote } from './ProblemNote';
import { ReadingNote } from './ReadingNote';
import './InputPanel.css';

const SAVING = { untouched: '', saving: 'Saving…', saved: 'Saved', failed: '' };

export function InputPanel(): ReactNode {
  const { solution, problem, age } = useApp(shownOf);
  const saving = useSaving((state) => state.status);
  const isPlainGraph = useApp(showsPlainGraph);
  const { city, cities } = useApp(shownTerms);
  return (
    <div className="input-panel">
      <div className="row">
        <h2 className="grow">
          <label htmlFor="city-input">{`${capital(city)} input`}</label>
        </h2>
        <span className="note">{SAVING[saving]}</span>
      </div>
      <p id="input-format" className="note">
        {isPlainGraph
          ? 'One edge a line: its two ends and its weight. Tables, CSV, DOT and GraphML are read too.'
          : 'Line 1: buildings, pipes, D. Then each pipe’s ends and cost, old first.'}
      </p>
      <CityText />
      {problem ? <ProblemNote problem={problem} /> : age !== 'stale' && solution && <ReadingNote solution={solution} />}
      {solution && isCity(solution.city) && age !== 'stale' && (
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
        <button className="button outlined" aria-label="My cities" onClick={() => openDialog('saved')}>
          <Library />
          {`My ${cities}`}
        </button>
      </div>
    </div>
  );
}
