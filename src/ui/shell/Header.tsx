import { ChevronDown, Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { EXAMPLES } from '../../city/examples';
import { replaceCity } from '../../store/city';
import { causeOf, raise } from '../../store/notices';
import { useSolution } from '../../store/solution';
import { enter, openDialog, useView, watch } from '../../store/view';
import { CommandButton } from '../commands/CommandButton';
import { COMMANDS } from '../commands/commands';
import type { Format } from './exports';
import { Menu, type MenuItem } from '../kit/Menu';
import './Header.css';

const LABS = [
  { kind: 'ties', label: 'Ties' },
  { kind: 'enhancer', label: 'Enhancer' },
  { kind: 'practice', label: 'Practice' },
] as const;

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
    .catch((error: unknown) => raise({ text: `The export failed: ${causeOf(error)}` }));
}

export function Header(): ReactNode {
  const mode = useView((view) => view.mode.kind);
  const hasCity = useSolution(({ solution, problem }) => solution !== null && problem === null);
  const hasAnswer = useSolution(({ solution }) => Boolean(solution?.story)) && hasCity;
  const exports: MenuItem[] = [
    { label: 'Contest input (.in)', about: 'The city as text', run: () => exportAs('in') },
    { label: 'Schedule (CSV)', about: 'One row a day', disabled: !hasAnswer, run: () => exportAs('csv') },
    { label: 'Schedule (JSON)', about: 'With the answer', disabled: !hasAnswer, run: () => exportAs('json') },
    { label: 'This step (SVG)', about: 'The map with its legend', disabled: !hasCity, run: () => exportAs('svg') },
    { label: 'This step (PNG)', about: 'The same, for slides', disabled: !hasCity, run: () => exportAs('png') },
  ];
  return (
    <header className="header">
      <h1>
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
        {LABS.map(({ kind, label }) => (
          <button
            key={kind}
            className="button"
            aria-pressed={mode === kind}
            onClick={() => (mode === kind ? watch() : enter({ kind }))}
          >
            {label}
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
