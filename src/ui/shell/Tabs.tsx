import type { ReactNode } from 'react';
import { setView, useView } from '../../store/view';
import './side.css';

const NAMES = {
  watch: 'Story',
  draw: 'Story',
  ties: 'Compare',
  enhancer: 'Explore',
  practice: 'Task',
};

/** Chooses the one panel that a narrow screen shows. */
export function Tabs(): ReactNode {
  const tab = useView((view) => view.tab);
  const mode = useView((view) => view.mode.kind);
  if (mode === 'lesson') return null;
  const tabs = [
    ['side', NAMES[mode]],
    ...(mode === 'watch' ? [['list', 'List'] as const] : []),
    ['input', 'Input'],
  ] as const;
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
