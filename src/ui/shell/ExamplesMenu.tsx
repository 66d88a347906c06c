import { ChevronDown } from 'lucide-react';
import type { ReactNode } from 'react';
import { EXAMPLES, type Example, GRAPH_EXAMPLES } from '../../city/examples';
import { switchKind } from '../../store/input';
import { shownOf, showsPlainGraph, shownTerms } from '../../store/result';
import { useApp } from '../../store/state';
import { openDialog } from '../../store/view';
import { replaceCity } from '../../store/work';
import { startDrawing } from '../commands/commands';
import { Menu, type MenuItem } from '../kit/Menu';

const opener = ({ name, about, text, positions }: Example): MenuItem => ({
  label: name,
  about,
  run: () => replaceCity(text, positions, name),
});

/** The ways to get another graph without typing it: draw, generate, convert or open an example. */
export function ExamplesMenu(): ReactNode {
  const isPlainGraph = useApp(showsPlainGraph);
  const { city } = useApp(shownTerms);
  const { solution, age } = useApp(shownOf);
  const items: MenuItem[] = [
    { label: 'Draw your own', run: () => startDrawing(isPlainGraph) },
    { label: `Random ${city}…`, run: () => openDialog('random') },
    {
      label: isPlainGraph ? 'Make it a contest city' : 'Make it a plain graph',
      disabled: !solution || age === 'stale',
      run: switchKind,
    },
    ...[EXAMPLES, GRAPH_EXAMPLES].flatMap((group) =>
      group.map((example, index) => ({ ...opener(example), startsGroup: index === 0 })),
    ),
  ];
  return (
    <Menu items={items}>
      Examples <ChevronDown />
    </Menu>
  );
}
