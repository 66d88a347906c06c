import { sizeClassOf } from '../../city/size';
import { startPress } from '../method';
import { shownOf } from '../result';
import { type State, replayIn } from '../state';
import { ENHANCER_MODE } from './enhancer';
import { LESSON_MODE } from './lesson';
import type { Mode } from './mode';
import { PRACTICE_MODE } from './practice';
import type { ModeId } from './progress';
import { TIES_MODE } from './ties';

export { type Context, type Mode, contextOf } from './mode';

/** Every mode. Each also needs a panel, which the compiler asks for in `ui/shell/SidePanel.tsx`. */
export const MODES: Record<ModeId, Mode> = {
  watch: {
    isHome: true,
    tabs: [
      ['side', 'Story'],
      ['list', 'List'],
    ],
    press: (context, { number }) => startPress(context, number > 1),
    link: ({
      progress: {
        watch: { firstPipes },
      },
    }) => (firstPipes.length > 0 ? { firstPipes } : {}),
  },
  draw: { tabs: [['side', 'Story']], press: 'draw' },
  ties: TIES_MODE,
  enhancer: ENHANCER_MODE,
  practice: PRACTICE_MODE,
  lesson: LESSON_MODE,
  replay: {
    tabs: [],
    isReadOnly: true,
    picture: ({ opened, progress }) => replayIn(opened)?.scenes[progress.replay.scene].picture ?? null,
  },
};

export const modeOf = (state: State): Mode => MODES[state.place.mode];

export function isDrawing(state: State): boolean {
  const { solution } = shownOf(state);
  return modeOf(state).press === 'draw' && solution !== null && sizeClassOf(solution.city) === 'small';
}
