import { ChevronDown } from 'lucide-react';
import type { ReactNode } from 'react';
import { MODES } from '../../store/modes';
import { type ModeId } from '../../store/modes/progress';
import { enter, watch } from '../../store/navigation';
import { showsPlainGraph } from '../../store/result';
import { useApp } from '../../store/state';
import { Menu } from '../kit/Menu';

const NAMED = (Object.keys(MODES) as ModeId[]).filter((id) => MODES[id].name);

/** The modes that apply to the open graph. The labs share a menu, unless there is only one. */
export function ModeButtons(): ReactNode {
  const mode = useApp(({ place }) => place.mode);
  const isPlainGraph = useApp(showsPlainGraph);
  const offered = NAMED.filter((id) => !(isPlainGraph && MODES[id].isContestOnly));
  const labs = offered.filter((id) => MODES[id].labQuestion);
  const inMenu = labs.length > 1 ? labs : [];
  const toggle = (id: ModeId): void => (mode === id ? watch() : enter(id));
  const items = inMenu.map((id) => ({
    label: MODES[id].name ?? id,
    about: MODES[id].labQuestion,
    isOn: mode === id,
    run: () => toggle(id),
  }));
  return (
    <>
      {items.length > 0 && (
        <Menu items={items}>
          Labs <ChevronDown />
        </Menu>
      )}
      {offered
        .filter((id) => !inMenu.includes(id))
        .map((id) => (
          <button key={id} className="button" aria-pressed={mode === id} onClick={() => toggle(id)}>
            {MODES[id].name}
          </button>
        ))}
    </>
  );
}
