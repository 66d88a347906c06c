import { PanelsTopLeft } from 'lucide-react';
import type { ReactNode } from 'react';
import { isCityFixed } from '../../store/pupil';
import { useApp } from '../../store/state';
import { setView, useView } from '../../store/view';
import { COMMANDS } from '../commands/commands';
import { Menu, type MenuItem } from '../kit/Menu';

/** The less common view commands: zoom, the map as text, hiding panels and the theme. */
export function ViewMenu(): ReactNode {
  const inputFolded = useView((view) => view.inputFolded);
  const sideFolded = useView((view) => view.sideFolded);
  const hasNoInput = useApp(isCityFixed);
  const items: MenuItem[] = [
    COMMANDS.zoomIn,
    COMMANDS.zoomOut,
    COMMANDS.mapText,
    {
      label: 'Hide the input panel',
      startsGroup: true,
      disabled: inputFolded || hasNoInput,
      run: () => setView({ inputFolded: true }),
    },
    { label: 'Hide the side panel', disabled: sideFolded, run: () => setView({ sideFolded: true }) },
    COMMANDS.theme,
  ];
  return (
    <Menu items={items}>
      <PanelsTopLeft />
      <span className="button-label">View</span>
    </Menu>
  );
}
