import type { ReactNode } from 'react';
import { modeOf } from '../../store/modes';
import { isCityFixed } from '../../store/pupil';
import { useApp } from '../../store/state';
import { setView, useView } from '../../store/view';
import './side.css';

/** Chooses the one panel that a narrow screen shows. */
export function Tabs(): ReactNode {
  const tab = useView((view) => view.tab);
  const mode = useApp(modeOf);
  if (useApp(isCityFixed)) return null;
  const tabs = [...mode.tabs, ['input', 'Input'] as const];
  return (
    <div className="tabs" role="group" aria-label="Panels">
      {tabs.map(([name, label]) => (
        <button
          key={name}
          className="button"
          aria-pressed={tab === name}
          onClick={() => setView({ tab: name, inputFolded: false, sideFolded: false })}
        >
          {label}
        </button>
      ))}
    </div>
  );
}
