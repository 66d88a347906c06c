import { LESSON } from '../link/fragment';
import type { Frame } from '../story/chapter';
import type { LessonAnswer } from '../teach/lessons/answers';
import { type Lesson, type OutlineEntry, outlineOf, findPassage } from '../teach/lessons/lesson';
import { marksOf } from '../teach/lessons/marks';
import { actOut } from '../teach/lessons/question';
import { type Move, NEW_PRACTICE } from '../teach/practice/state';
import { uniqueId } from './ids';
import type { Context } from './modes/mode';
import { NO_PROGRESS, type LessonReply, progressWith } from './modes/progress';
import { raise } from './notices';
import { exercisePassage, passageAt, passageIndex, passagesOf } from './passages';
import { changePlace, moveTo, setModeProgress, setProgress, wayBack } from './place';
import { placedDoc } from './result';
import { attemptsAt } from './saving/attempts';
import { noteLesson, recordOf } from './saving/lessons';
import { AT_START, type Opened, type Place, docOf, newPlace, now } from './state';
import { showSidePanel } from './view';

// The actions of a lesson.

type OpenLesson = Extract<Opened, { kind: 'lesson' }>;

function placeAt(opened: Omit<OpenLesson, 'doc' | 'part'> & { lesson: Lesson }, { part, index }: OutlineEntry): Place {
  const { city, method } = opened.lesson.parts[part];
  const doc = docOf(city.text, city.positions);
  const place = newPlace({ ...opened, doc, part }, doc, 'lesson');
  const { start = 0, ...choices } = method ?? {};
  const progress = {
    ...NO_PROGRESS,
    start,
    lesson: { passage: index, answers: recordOf(opened.id).answers, outcome: null },
  };
  return { ...place, choices: { ...place.choices, ...choices }, progress };
}

/** Opens a lesson where the learner left it. The lessons' text is large, so it is loaded only now. */
export async function openLesson(
  id: string,
  entry = uniqueId(),
  { isStillWanted = (): boolean => true, isLinked = false } = {},
): Promise<void> {
  const texts = await import('../teach/lessons').catch(() => null);
  if (!texts) return raise('The lessons could not be loaded. Check the connection, then reload the page.');
  if (!isStillWanted()) return;
  const lesson = texts.LESSONS.find((lesson) => lesson.id === id);
  const asksWhose = isLinked && (recordOf(id).answers.length > 0 || attemptsAt(LESSON + id).length > 0);
  const opened = { kind: 'lesson', from: wayBack('lesson'), id, asksWhose } as const;
  if (lesson) {
    if (!marksOf(lesson, recordOf(id).answers)) noteLesson(id, { passage: null, answers: [] });
    const target = findPassage(lesson, recordOf(id).passage) ?? outlineOf(lesson)[0];
    moveTo({ ...placeAt({ ...opened, lesson }, target), entry });
  } else {
    const doc = placedDoc(now());
    moveTo({ ...newPlace({ ...opened, doc, lesson: null, part: 0 }, doc, 'lesson'), entry });
  }
  showSidePanel();
}

/** From the list, a lesson that was finished starts again from its beginning. */
export function startLesson(id: string): void {
  if (recordOf(id).isDone) noteLesson(id, { passage: null });
  void openLesson(id);
}

export function turnToEntry({ opened, progress }: Context, target: OutlineEntry): void {
  if (opened.kind !== 'lesson' || !opened.lesson) return;
  noteLesson(opened.id, { passage: target.passage.id });
  if (target.part === opened.part)
    changePlace({ ...AT_START, progress: progressWith(progress, 'lesson', { passage: target.index, outcome: null }) });
  else moveTo({ ...placeAt({ ...opened, lesson: opened.lesson }, target), entry: now().place.entry });
}

/** Goes to a passage of the open part, or past either end to the part before or after. */
export function turnTo(context: Context, index: number): void {
  const { opened } = context;
  if (opened.kind !== 'lesson' || !opened.lesson) return;
  const outline = outlineOf(opened.lesson);
  const target: OutlineEntry | undefined = outline[outline.findIndex(({ part }) => part === opened.part) + index];
  if (target) turnToEntry(context, target);
}

/** Keeps the passage that the player has brought up, so that the lesson opens there next time. */
export function notePassage(context: Context, frame: Frame): void {
  const { opened } = context;
  const passage = passagesOf(context).at(passageIndex(context, frame))?.id;
  if (opened.kind === 'lesson' && passage && recordOf(opened.id).passage !== passage)
    noteLesson(opened.id, { passage });
}

/** Adds to the stored answers, which another tab may have added to as well. An answer that does not fit them is dropped. */
function give({ opened, progress }: Context, answer: LessonAnswer, outcome: LessonReply | null): void {
  if (opened.kind !== 'lesson' || !opened.lesson) return;
  const record = recordOf(opened.id);
  const answers = [...record.answers, answer];
  const marks = marksOf(opened.lesson, answers);
  if (!marks) return setModeProgress('lesson', { answers: record.answers, outcome: null });
  noteLesson(opened.id, {
    passage: answer[0],
    answers,
    isDone: record.isDone || marks.every(({ isSolved }) => isSolved),
  });
  if (opened.asksWhose) moveTo({ ...now().place, opened: { ...opened, asksWhose: false } });
  setProgress({ lesson: { ...progress.lesson, answers, outcome }, practice: NEW_PRACTICE });
}

export function answerQuestion(context: Context, frame: Frame, answer: number): void {
  const passage = passageAt(context, frame);
  if (!passage?.question) return;
  const { id, show, question } = passage;
  const { beats } = actOut(question, answer, show?.(frame.picture) ?? frame.picture);
  give(context, [id, answer], { passage: id, feedback: question.judge(answer), beats });
}

export function moveInLesson(context: Context, move: Move): void {
  const passage = exercisePassage(context);
  if (passage) give(context, [passage.id, ...move], null);
}
