import { ChevronDown, Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { EXAMPLES } from '../../city/examples';
import { MODES, type ModeId } from '../../store/modes';
import { causeOf, raise } from '../../store/notices';
import { enter, watch } from '../../store/place';
import { shownOf, solutionOf } from '../../store/result';
import { useApp } from '../../store/state';
import { openDialog } from '../../store/view';
import { replaceCity } from '../../store/work';
import { CommandButton } from '../commands/CommandButton';
import { COMMANDS } from '../commands/commands';
import { Menu, type MenuItem } from '../kit/Menu';
import type { Format } from './exports';
import './Header.css';

const LABS = (Object.keys(MODES) as ModeId[]).filter((id) => MODES[id].name);

const CITIES: readonly MenuItem[] = [
  ...EXAMPLES.map(({ name, about, text, positions }) => ({
    label: name,
    about,
    run: () => replaceCity(text, positions),
  })),
  { label: 'Random city…', about: 'Any size, shape and ties', run: () => openDialog('random') },
  { label: 'Draw your own', about: 'Start from an empty map', run: COMMANDS.newCity.run },
];

function exportAs(format: Format): void {
  import('./exports')
    .then((exports) => exports.exportAs(format))
    .catch((error: unknown) => raise(`The export failed: ${causeOf(error)}`));
}

export function Header(): ReactNode {
  const mode = useApp(({ place }) => place.mode);
  const hasCity = useApp((state) => shownOf(state).age === 'current');
  const hasAnswer = useApp((state) => Boolean(solutionOf(state)?.story));
  const exports: MenuItem[] = [
    { label: 'Contest input (.in)', about: 'The city as text', run: () => exportAs('in') },
    { label: 'Schedule (CSV)', about: 'One row a day', disabled: !hasAnswer, run: () => exportAs('csv') },
    { label: 'Schedule (JSON)', about: 'With the answer', disabled: !hasAnswer, run: () => exportAs('json') },
    { label: 'This step (SVG)', about: 'The map with its legend', disabled: !hasCity, run: () => exportAs('svg') },
    { label: 'This step (PNG)', about: 'The same, for slides', disabled: !hasCity, run: () => exportAs('png') },
  ];
  return (
    <header className="header">
      <h1 translate="no">
        <img src="./icon.svg" alt="" />
        Watermoo
      </h1>
      <nav aria-label="Learn">
        <Menu items={CITIES}>
          Examples <ChevronDown />
        </Menu>
        <button className="button" aria-haspopup="dialog" onClick={() => openDialog('lessons')}>
          Lessons
        </button>
        {LABS.map((id) => (
          <button
            key={id}
            className="button"
            aria-pressed={mode === id}
            onClick={() => (mode === id ? watch() : enter(id))}
          >
            {MODES[id].name}
          </button>
        ))}
      </nav>
      <div className="header-tools">
        <CommandButton command={COMMANDS.share} labelled />
        <Menu items={exports}>
          <Download />
          <span className="button-label">Export</span>
        </Menu>
        <CommandButton command={COMMANDS.present} labelled />
        <CommandButton command={COMMANDS.help} />
        <CommandButton command={COMMANDS.theme} />
      </div>
    </header>
  );
}
