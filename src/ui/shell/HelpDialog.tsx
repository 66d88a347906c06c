import type { ReactNode } from 'react';
import { prefer, usePreferences } from '../../store/preferences';
import { closeDialog } from '../../store/view';
import { COMMANDS, type Command, keyName } from '../commands/commands';
import { Dialog } from '../kit/Dialog';
import { Legend } from '../map/Legend';
import { usePalette } from '../map/palette';
import { fullLegend } from '../map/shapes/legend';
import '../kit/dialogs.css';

const KEYS: readonly Pick<Command, 'label' | 'keys'>[] = [
  ...Object.values<Command>(COMMANDS).filter(({ keys }) => keys),
  { label: 'Reach a building or pipe, and choose it', keys: ['Tab', 'Enter'] },
  { label: 'Move the focused building', keys: ['Shift+arrows'] },
];

export function HelpDialog(): ReactNode {
  const { characterKeys, theme } = usePreferences();
  return (
    <Dialog close={closeDialog} title="Help" wide>
      <p>
        A contest city pays each month for the pipes that are on. It can make one swap a day: one pipe goes on and one
        goes off. It also has one enhancer, which takes up to D off the cost of one pipe. What is the smallest number of
        days needed to connect every building at the lowest cost? This is Senior 4 of the 2017 Canadian Computing
        Competition (CEMC, University of Waterloo).
      </p>
      <p>
        For a textbook’s graph, paste its edges or its table of distances. It opens as a plain graph, with no enhancer
        and no days.
      </p>
      <div className="help-columns">
        <div className="stack">
          <h3>Keys</h3>
          <dl className="keys">
            {KEYS.map(({ label, keys }) => (
              <div key={label}>
                <dt>{label}</dt>
                <dd translate="no">
                  {keys?.map((key) => (
                    <kbd key={key}>{keyName(key)}</kbd>
                  ))}
                </dd>
              </div>
            ))}
          </dl>
        </div>
        <div className="stack">
          <h3>Legend</h3>
          <Legend entries={fullLegend(usePalette())} />
          <h3>Settings</h3>
          <label className="row">
            <input
              type="checkbox"
              checked={characterKeys}
              onChange={({ target }) => prefer({ characterKeys: target.checked })}
            />
            Use one-character shortcuts
          </label>
          <label className="row">
            Theme
            <select
              className="field"
              value={theme ?? ''}
              onChange={({ target }) => prefer({ theme: (target.value || null) as typeof theme })}
            >
              <option value="">As the system</option>
              <option value="light">Light</option>
              <option value="dark">Dark</option>
            </select>
          </label>
          <a href="./licences.txt" target="_blank" rel="noreferrer">
            Third-party licences
          </a>
        </div>
      </div>
    </Dialog>
  );
}
