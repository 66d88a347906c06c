import { create } from 'zustand';
import type { Speed } from './speeds';

export type DialogId =
  'help' | 'lessons' | 'random' | 'saved' | 'goTo' | 'mapText' | 'share' | 'print' | 'film' | 'homework';

/** How the screen is arranged. It is the same whatever is open. */
interface View {
  readonly dialog: DialogId | null;
  /** Whether the camera follows the action in a medium city. */
  readonly following: boolean;
  /** Which map of a large city is shown. Left to itself, fast play shows the whole, and a single step its close-up. */
  readonly largeView: 'auto' | 'whole' | 'closeUp';
  /** Changes whenever the buildings have been laid out afresh, so that the camera frames them again. */
  readonly framing: number;
  readonly speeds: Readonly<Record<'small' | 'larger', Speed>>;
  readonly presenting: boolean;
  /** Whether Present shows the pseudocode in place of the working. */
  readonly showsPseudocode: boolean;
  readonly inputFolded: boolean;
  readonly sideFolded: boolean;
  readonly hoodOpen: boolean;
  /** Whether each step shows more than its one sentence. */
  readonly whyOpen: boolean;
  /** The text that is pasted into Homework. It is kept here so that it survives looking at a replay. */
  readonly handIns: string;
  /** Whether Prim's working is shown as a distance table. */
  readonly matrixOpen: boolean;
  /** On a narrow screen the panels are tabs. */
  readonly tab: 'side' | 'list' | 'input';
}

export const useView = create<View>(() => ({
  dialog: null,
  following: false,
  largeView: 'auto',
  framing: 0,
  speeds: { small: 'usual', larger: 'halfMinute' },
  presenting: false,
  showsPseudocode: false,
  inputFolded: false,
  sideFolded: false,
  hoodOpen: false,
  whyOpen: false,
  handIns: '',
  matrixOpen: false,
  tab: 'side',
}));

export const setView = useView.setState;

export const openDialog = (dialog: DialogId): void => setView({ dialog });

export const closeDialog = (): void => setView({ dialog: null });

export const reframe = (): void => setView(({ framing }) => ({ framing: framing + 1 }));

export const showSidePanel = ({ unfolds = true } = {}): void =>
  setView({ tab: 'side', ...(unfolds && { sideFolded: false }) });
