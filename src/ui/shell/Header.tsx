import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { causeOf, raise } from '../../store/notices';
import { isAnswerHidden } from '../../store/playback';
import { shownOf, showsPlainGraph, solutionOf } from '../../store/result';
import { useApp } from '../../store/state';
import { openDialog } from '../../store/view';
import { CommandButton } from '../commands/CommandButton';
import { COMMANDS } from '../commands/commands';
import { Menu, type MenuItem } from '../kit/Menu';
import { ExamplesMenu } from './ExamplesMenu';
import { exportAs, exportDecisions, exportGraph } from './exports';
import { ModeButtons } from './ModeButtons';
import { ViewMenu } from './ViewMenu';
import './Header.css';

const GRAPH_EXPORTS: readonly MenuItem[] = [
  { label: 'Edge list (.txt)', about: 'One edge a line', run: () => exportGraph('txt') },
  { label: 'Edges (CSV)', about: 'For a spreadsheet', run: () => exportGraph('csv') },
  { label: 'Graphviz (DOT)', about: 'With the vertices in place', run: () => exportGraph('dot') },
  { label: 'GraphML', about: 'For Gephi, yEd or NetworkX', run: () => exportGraph('graphml') },
];

/** Wraps a menu item so that a failed export shows an alert. */
const reportingFailure = (item: MenuItem): MenuItem => ({
  ...item,
  async run() {
    try {
      await item.run();
    } catch (error) {
      raise(`The export failed: ${causeOf(error)}`);
    }
  },
});

export function Header(): ReactNode {
  const hasCity = useApp((state) => shownOf(state).age === 'current');
  const hasAnswer = useApp((state) => Boolean(solutionOf(state)?.run) && !isAnswerHidden(state));
  const isPlainGraph = useApp(showsPlainGraph);
  const cityExports = [
    { label: 'Contest input (.in)', about: 'The input as text', run: () => exportAs('in') },
    { label: 'Schedule (CSV)', about: 'One row a day', disabled: !hasAnswer, run: () => exportAs('csv') },
    { label: 'Schedule (JSON)', about: 'With the answer', disabled: !hasAnswer, run: () => exportAs('json') },
  ];
  const exports: MenuItem[] = [
    { label: 'Print…', about: 'A worksheet, slides or a handout', disabled: !hasCity, run: () => openDialog('print') },
    { label: 'Film…', about: 'A video of the run', disabled: !hasCity, run: () => openDialog('film') },
    ...(isPlainGraph && hasCity ? GRAPH_EXPORTS : cityExports),
    { label: 'Decisions (CSV)', about: 'One row each', disabled: !hasAnswer, run: () => exportDecisions('csv') },
    {
      label: 'Decisions (Markdown)',
      about: 'The same, for notes',
      disabled: !hasAnswer,
      run: () => exportDecisions('md'),
    },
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
        <ExamplesMenu />
        <button className="button" aria-haspopup="dialog" onClick={() => openDialog('lessons')}>
          Lessons
        </button>
        <ModeButtons />
      </nav>
      <div className="header-tools">
        <CommandButton command={COMMANDS.share} labelled />
        <Menu items={exports.map(reportingFailure)}>
          <Download />
          <span className="button-label">Export</span>
        </Menu>
        <CommandButton command={COMMANDS.present} labelled />
        <ViewMenu />
        <CommandButton command={COMMANDS.help} />
      </div>
    </header>
  );
}

/** The header of a homework page. It has no menus, and the title links to the full app. */
export function PupilHeader(): ReactNode {
  return (
    <header className="header">
      <h1 translate="no">
        <img src="./icon.svg" alt="" />
        <a href={location.pathname}>Watermoo</a>
      </h1>
      <div className="header-tools">
        <CommandButton command={COMMANDS.theme} />
      </div>
    </header>
  );
}
