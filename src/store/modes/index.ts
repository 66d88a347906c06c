import { sizeClassOf } from '../../city/size';
import { startPress } from '../method';
import { isPupilsPage } from '../pupil';
import { shownOf } from '../result';
import type { State } from '../state';
import { ENHANCER_MODE } from './enhancer';
import { LESSON_MODE } from './lesson';
import type { Mode } from './mode';
import { PRACTICE_MODE } from './practice';
import { TIES_MODE } from './ties';

export { type Context, type Mode, contextOf } from './mode';

export type ModeId = 'watch' | 'draw' | 'ties' | 'enhancer' | 'practice' | 'lesson' | 'replay';

/** Each has a panel, which the compiler asks for in `ui/shell/SidePanel.tsx`. */
export const MODES: Record<ModeId, Mode> = {
  watch: {
    tabs: [
      ['side', 'Story'],
      ['list', 'List'],
    ],
    press: (context, { number }) => startPress(context, number > 1),
    link: ({ progress: { firstPipes } }) => (firstPipes.length > 0 ? { firstPipes } : {}),
  },
  draw: { tabs: [['side', 'Story']], press: 'draw' },
  ties: TIES_MODE,
  enhancer: ENHANCER_MODE,
  practice: PRACTICE_MODE,
  lesson: LESSON_MODE,
  replay: {
    tabs: [],
    isReadOnly: true,
    picture: ({ opened, progress }) =>
      (opened.kind === 'link' && opened.replay?.scenes[progress.replayed].picture) || null,
  },
};

export const modeOf = (state: State): Mode => MODES[state.place.mode];

/** Whether the open city is not for editing. */
export const isCityFixed = (state: State): boolean => modeOf(state).isReadOnly === true || isPupilsPage(state);

export function isDrawing(state: State): boolean {
  const { solution } = shownOf(state);
  return modeOf(state).press === 'draw' && solution !== null && sizeClassOf(solution.city) === 'small';
}
