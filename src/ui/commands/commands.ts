import {
  ChevronFirst,
  ChevronLast,
  ChevronLeft,
  ChevronRight,
  CircleHelp,
  Link,
  type LucideIcon,
  Minimize,
  Play,
  Presentation,
  Redo2,
  Scan,
  Search,
  Sparkles,
  SunMoon,
  TextQuote,
  Trash2,
  Undo2,
  ZoomIn,
  ZoomOut,
} from 'lucide-react';
import { newCity } from '../../store/input';
import { isDrawing } from '../../store/modes';
import { select } from '../../store/place';
import { LAST, seek, stepBy, togglePlay } from '../../store/playback';
import { prefer, themeOf, usePreferences } from '../../store/preferences';
import { now } from '../../store/state';
import { tidy } from '../../store/tidy';
import { openDialog, setView, useView } from '../../store/view';
import { redo, undo } from '../../store/work';
import { IS_APPLE } from '../kit/platform';
import { fitMap, zoomMap } from '../map/camera';
import { removeSelected } from '../map/draw/actions';
import { share } from './share';

export interface Command {
  readonly label: string;
  readonly icon: LucideIcon;
  /** Each is a `KeyboardEvent.key`, with the optional prefixes "Mod+" (Ctrl or ⌘) and "Shift+", in that order. */
  readonly keys?: readonly string[];
  /** The shortcut works only while the map shows the timeline. */
  readonly needsTimeline?: boolean;
  /** The shortcut does not work in an embedded page. */
  readonly fullPage?: boolean;
  readonly run: () => void;
}

function present(presenting: boolean): void {
  setView({ presenting });
  // A browser may refuse the full screen; the presentation then fills the window.
  if (presenting) void document.documentElement.requestFullscreen?.().catch(() => {});
  else if (document.fullscreenElement) void document.exitFullscreen();
}

export function startDrawing(isPlainGraph: boolean): void {
  newCity(isPlainGraph);
  scrollTo(0, 0);
}

function escape(): void {
  if (now().place.selection) select(null);
  else present(false);
}

/** One table feeds the buttons, the shortcuts and the help. */
export const COMMANDS = {
  play: { label: 'Play or pause', icon: Play, keys: [' '], needsTimeline: true, run: togglePlay },
  next: {
    label: 'Next step',
    icon: ChevronRight,
    keys: ['ArrowRight', 'PageDown'],
    needsTimeline: true,
    run: () => stepBy(1),
  },
  previous: {
    label: 'Previous step',
    icon: ChevronLeft,
    keys: ['ArrowLeft', 'PageUp'],
    needsTimeline: true,
    run: () => stepBy(-1),
  },
  first: { label: 'First step', icon: ChevronFirst, keys: ['Home'], needsTimeline: true, run: () => seek(0) },
  last: { label: 'Last step', icon: ChevronLast, keys: ['End'], needsTimeline: true, run: () => seek(LAST) },
  goTo: { label: 'Go to', icon: Search, keys: ['g'], needsTimeline: true, run: () => openDialog('goTo') },
  fit: { label: 'Fit the map', icon: Scan, keys: ['f'], run: fitMap },
  zoomIn: { label: 'Zoom in', icon: ZoomIn, keys: ['+', '='], run: () => zoomMap(1.5) },
  zoomOut: { label: 'Zoom out', icon: ZoomOut, keys: ['-'], run: () => zoomMap(1 / 1.5) },
  undo: { label: 'Undo', icon: Undo2, keys: ['Mod+z'], run: undo },
  // On a Mac, ⌘Y opens the browser's history.
  redo: { label: 'Redo', icon: Redo2, keys: ['Mod+Shift+z', ...(IS_APPLE ? [] : ['Mod+y'])], run: redo },
  remove: {
    label: 'Delete',
    icon: Trash2,
    keys: ['Delete', 'Backspace'],
    run: () => isDrawing(now()) && removeSelected(),
  },
  present: {
    label: 'Present',
    icon: Presentation,
    keys: ['p'],
    fullPage: true,
    run: () => present(!useView.getState().presenting),
  },
  escape: { label: 'Deselect, or stop presenting', icon: Minimize, keys: ['Escape'], run: escape },
  help: { label: 'Help', icon: CircleHelp, keys: ['?'], run: () => openDialog('help') },
  tidy: { label: 'Tidy', icon: Sparkles, run: tidy },
  mapText: { label: 'The map as text', icon: TextQuote, run: () => openDialog('mapText') },
  share: { label: 'Share', icon: Link, run: () => void share() },
  theme: {
    label: 'Switch theme',
    icon: SunMoon,
    run: () => prefer({ theme: themeOf(usePreferences.getState()) === 'dark' ? 'light' : 'dark' }),
  },
} satisfies Record<string, Command>;

const KEY_NAMES: Record<string, string> = {
  ' ': 'Space',
  ArrowLeft: '←',
  ArrowRight: '→',
  PageUp: 'Page Up',
  PageDown: 'Page Down',
  Escape: 'Esc',
};

export const keyName = (key: string): string =>
  (KEY_NAMES[key] ?? key).replace('Mod', IS_APPLE ? '⌘' : 'Ctrl').replace(/\b[a-z]$/, (letter) => letter.toUpperCase());
