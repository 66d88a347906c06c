import { unsolvedPicture } from '../../story/picture';
import { frameAt } from '../../story/timeline';
import { timelineOf } from '../algorithms';
import { type Marked, type ReplayScene, markExercise } from '../homework';
import { type LessonAnswer, movesIn } from './answers';
import { isInFirstEdition } from './firstEdition';
import { type Lesson, outlineOf, spotOf } from './lesson';
import { assignmentAt, marksOf, passageAfter, slipsIn } from './marks';
import { actOut, answerName } from './question';

/** How the last of some answers looked. */
function sceneOf(lesson: Lesson, answers: readonly LessonAnswer[]): ReplayScene | undefined {
  const [id, answer] = answers[answers.length - 1];
  const spot = spotOf(lesson, id);
  if (!spot) return undefined;
  const { city, method } = lesson.parts[spot.part];
  const { step, show, question, exercise } = passageAfter(lesson, spot, answers.slice(0, -1));
  if (exercise)
    return markExercise(assignmentAt(lesson, spot, exercise.kind), city, movesIn(answers, id))?.scenes.at(-1);
  if (!question || typeof answer !== 'number') return undefined;
  const { picture } = frameAt(timelineOf(spot.run, method), step);
  const shown = (question.act ? show : passageAfter(lesson, spot, answers).show)?.(picture) ?? picture;
  return {
    city,
    picture: actOut(question, answer, shown).picture,
    deed: `${question.prompt} Chose: ${answerName(question, spot.run.city, answer)}.`,
    feedback: question.judge(answer),
  };
}

/** Null if the answers do not fit the lesson. */
export function markLesson(lesson: Lesson, answers: readonly LessonAnswer[], isFirstEdition: boolean): Marked | null {
  const marks = marksOf(lesson, answers);
  if (!marks) return null;
  const asked = marks.filter(({ spot }) => !isFirstEdition || isInFirstEdition(lesson.id, spot.passage.id));
  const first = {
    city: lesson.parts[0].city,
    picture: unsolvedPicture(outlineOf(lesson)[0].run.city),
    deed: 'Before the first choice.',
    feedback: null,
  };
  return {
    title: `The lesson “${lesson.title}”`,
    isFinished: asked.every(({ isSolved }) => isSolved),
    slips: slipsIn(asked),
    hints: answers.filter(([, move]) => move === 'hint').length,
    scenes: [first, ...answers.flatMap((_, turn) => sceneOf(lesson, answers.slice(0, turn + 1)) ?? [])],
  };
}
