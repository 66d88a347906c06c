import { create } from 'zustand';
import { NONE } from '../city/city';
import type { Ends } from '../city/edit';
import { sizeClassOf } from '../city/size';
import type { Picture } from '../story/picture';
import { goHome, useCity } from './city';
import { seek, usePlayback } from './playback';
import { useSolution } from './solution';

/** What the user is doing. It picks the side panel, and what a press on the map means. */
export type Mode =
  | { readonly kind: 'watch' | 'draw' | 'ties' | 'enhancer' | 'practice' }
  | { readonly kind: 'lesson'; readonly id: string };

export type Dialog = 'help' | 'lessons' | 'random' | 'saved' | 'goTo' | 'mapText' | 'share';

export type Selection =
  | { readonly kind: 'building'; readonly building: number; readonly moving?: boolean }
  | { readonly kind: 'pipe'; readonly ends: Ends; readonly editing?: boolean };

/** How a lab or a lesson takes over the map. */
export interface Overlay {
  /** Shown in place of the timeline's. */
  readonly picture?: Picture;
  readonly pickPipe?: (pipe: number) => void;
}

interface View {
  readonly mode: Mode;
  readonly dialog: Dialog | null;
  readonly selection: Selection | null;
  readonly overlay: Overlay;
  /** The building that the user asked to see, until the step changes. */
  readonly sought: number;
  /** Whether the camera follows the action in a medium city. */
  readonly following: boolean;
  readonly presenting: boolean;
  readonly inputFolded: boolean;
  readonly sideFolded: boolean;
  /** On a narrow screen the panels are tabs. */
  readonly tab: 'side' | 'list' | 'input';
}

const WATCH: Mode = { kind: 'watch' };

export const useView = create<View>(() => ({
  mode: WATCH,
  dialog: null,
  selection: null,
  overlay: {},
  sought: NONE,
  following: false,
  presenting: false,
  inputFolded: false,
  sideFolded: false,
  tab: 'side',
}));

export const setView = useView.setState;

/** A lab's picture stands in for the timeline, so the player rests. A lesson's only adds to one step. */
export const coversTimeline = ({ overlay, mode }: View): boolean =>
  overlay.picture !== undefined && mode.kind !== 'lesson';

export const openDialog = (dialog: Dialog | null): void => setView({ dialog });

export const select = (selection: Selection | null): void => setView({ selection });

export function enter(mode: Mode): void {
  const visit = useCity.getState().visit?.kind;
  setView({ mode, selection: null, tab: 'side', ...(mode.kind !== 'watch' && { sideFolded: false }) });
  const isOver = visit === 'lesson' ? mode.kind !== 'lesson' : visit === 'puzzle' && mode.kind === 'draw';
  if (isOver) goHome();
  seek(mode.kind === 'draw' ? 0 : usePlayback.getState().step);
}

export const watch = (): void => enter(WATCH);

/** Drops whatever no longer applies once the step or the city has changed. */
export function followPlayback(): void {
  usePlayback.subscribe(({ step, story, singled }, before) => {
    if (step === before.step && story === before.story && singled === before.singled) return;
    const { mode, sought } = useView.getState();
    if (sought !== NONE) setView({ sought: NONE });
    if (step > 0 && mode.kind === 'draw') setView({ mode: WATCH, selection: null });
  });
  useCity.subscribe(({ visit, history }, before) => {
    if (visit?.kind !== 'lesson' && useView.getState().mode.kind === 'lesson' && visit !== before.visit) watch();
    if (history.present.framing !== before.history.present.framing) select(null);
  });
  useSolution.subscribe(({ problem, solution }, before) => {
    if (problem && !before.problem) setView({ inputFolded: false, tab: 'input' });
    const hasOutgrown = solution && solution !== before.solution && sizeClassOf(solution.city) !== 'small';
    if (hasOutgrown && useView.getState().mode.kind === 'draw') watch();
  });
}
