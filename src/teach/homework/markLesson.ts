import { frameAt } from '../../story/timeline';
import { timelineOf } from '../algorithms';
import { type LessonAnswer, movesIn } from '../lessons/answers';
import { isInFirstEdition } from '../lessons/firstEdition';
import { type Lesson, outlineOf, findPassage } from '../lessons/lesson';
import { exerciseAt, marksOf, passageAfter, mistakesIn } from '../lessons/marks';
import { actOut, answerName } from '../lessons/question';
import { type MarkedAttempt, type ReplayScene, markExercise, openingScene } from './markExercise';

/** The replay scene for the last of `answers`. */
function sceneOf(lesson: Lesson, answers: readonly LessonAnswer[]): ReplayScene | undefined {
  const [id, answer] = answers[answers.length - 1];
  const entry = findPassage(lesson, id);
  if (!entry) return undefined;
  const { city, method } = lesson.parts[entry.part];
  const { step, show, question, exercise } = passageAfter(lesson, entry, answers.slice(0, -1));
  if (exercise)
    return markExercise(exerciseAt(lesson, entry, exercise.kind), city, movesIn(answers, id))?.scenes.at(-1);
  if (!question || typeof answer !== 'number') return undefined;
  const { picture } = frameAt(timelineOf(entry.run, method), step);
  const shown = (question.act ? show : passageAfter(lesson, entry, answers).show)?.(picture) ?? picture;
  return {
    city,
    picture: actOut(question, answer, shown).picture,
    action: `${question.prompt} Chose: ${answerName(question, entry.run.city, answer)}.`,
    feedback: question.judge(answer),
  };
}

/** Replays and marks the answers. Null if any answer does not fit the lesson. */
export function markLesson(
  lesson: Lesson,
  answers: readonly LessonAnswer[],
  isFirstEdition: boolean,
): MarkedAttempt | null {
  const marks = marksOf(lesson, answers);
  if (!marks) return null;
  const asked = marks.filter(({ entry }) => !isFirstEdition || isInFirstEdition(lesson.id, entry.passage.id));
  const first = openingScene(lesson.parts[0].city, outlineOf(lesson)[0].run.city);
  return {
    title: `The lesson “${lesson.title}”`,
    isFinished: asked.every(({ isSolved }) => isSolved),
    mistakes: mistakesIn(asked),
    hints: answers.filter(([, move]) => move === 'hint').length,
    scenes: [first, ...answers.flatMap((_, turn) => sceneOf(lesson, answers.slice(0, turn + 1)) ?? [])],
  };
}
