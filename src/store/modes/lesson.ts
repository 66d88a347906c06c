import type { Frame } from '../../story/chapter';
import { type Beat, fade } from '../../story/motion/beat';
import type { Picture } from '../../story/picture';
import { frameAt, motionInto } from '../../story/timeline';
import { answerLookup } from '../../teach/lessons/answers';
import { answerQuestion } from '../lessons';
import { methodTimeline } from '../method';
import { asPractice, chosenPassage, passageAt } from '../passages';
import type { Context, Mode, Presses } from './mode';
import { PRACTICE_MODE } from './practice';

/** Of the steps between two passages, only the last few are played. More would keep the learner waiting. */
const MOST_PLAYED = 3;

function picture(context: Context, frame: Frame): Picture | null {
  const passage = passageAt(context, frame);
  if (!passage) return null;
  if (passage.exercise) return PRACTICE_MODE.picture(asPractice(context));
  const { outcome } = context.progress.lesson;
  const acted = outcome?.passage === passage.id ? outcome.beats.at(-1)?.picture : undefined;
  // The map moves only when it gets another picture, so a passage with beats of its own needs a copy.
  return acted ?? passage.show?.(frame.picture) ?? (passage.beats ? { ...frame.picture } : frame.picture);
}

/** How the map gets to a passage that the learner has turned forward to. */
function arrivalBeats(context: Context, earlier: Context, before: Picture, after: Picture): Beat[] {
  const passage = chosenPassage(context);
  const left = chosenPassage(earlier);
  if (!passage || !left) return [];
  if (passage.beats) return passage.beats(before, after);
  if (passage.show || passage.exercise || passage.step === left.step) return [];
  const first = Math.max(left.step + 1, passage.step - MOST_PLAYED + 1);
  const motions = Array.from({ length: passage.step - first + 1 }, (_, offset) =>
    motionInto(frameAt(methodTimeline(context), first + offset)),
  );
  return [fade('question', motions[0].from, 240), ...motions.flatMap(({ beats }) => beats)];
}

function beats(context: Context, earlier: Context, before: Picture, after: Picture): Beat[] {
  const { passage, outcome, answers } = context.progress.lesson;
  if (passage > earlier.progress.lesson.passage) return arrivalBeats(context, earlier, before, after);
  if (answers === earlier.progress.lesson.answers) return [];
  return outcome ? [...outcome.beats] : PRACTICE_MODE.beats(asPractice(context), asPractice(earlier), before, after);
}

function press(context: Context, frame: Frame): Presses | null {
  const passage = passageAt(context, frame);
  if (passage?.exercise) return { pipe: PRACTICE_MODE.press(asPractice(context))?.pipe };
  const answer = (value: number): void => answerQuestion(context, frame, value);
  switch (passage?.question?.kind) {
    case 'pipe':
      return { pipe: answer };
    case 'building':
      return { building: answer };
    case 'split': {
      const side = answerLookup(context.progress.lesson.answers)(passage.id).at(-1) ?? 0;
      return { building: (building) => answer(side ^ (1 << building)) };
    }
    default:
      return null;
  }
}

export const LESSON_MODE: Mode = {
  tabs: [],
  isReadOnly: true,
  keepsPlayer: (context, frame) => !passageAt(context, frame)?.exercise,
  hidesAnswer: ({ story }, { steps }) => steps.kind !== (story ? 'summary' : 'complete'),
  start: (context) => chosenPassage(context)?.step ?? 0,
  picture,
  beats,
  press,
};
