import { NONE } from '../../city/city';
import { LESSON } from '../../link/fragment';
import type { Frame } from '../../story/chapter';
import type { Run } from '../../story/run';
import type { Lesson, Passage } from '../../teach/lessons/lesson';
import { solvesAll, tasksOf } from '../../teach/lessons/marks';
import { uniqueId } from '../ids';
import { memo } from '../memo';
import { raise } from '../notices';
import { changePlace, moveTo, setProgress, showPanel, wayBack } from '../place';
import { placedDoc } from '../result';
import { attemptsAt } from '../saving/attempts';
import { noteLesson, recordOf } from '../saving/lessons';
import { AFRESH, type Opened, type Place, docOf, newPlace, now } from '../state';
import type { Context, Mode } from './mode';
import { NO_PROGRESS } from './progress';

type OpenLesson = Extract<Opened, { kind: 'lesson' }>;

/** The place at a passage of a part. */
function placeIn(opened: Omit<OpenLesson, 'doc' | 'part'> & { lesson: Lesson }, part: number, passage: number): Place {
  const { city, method } = opened.lesson.parts[part];
  const doc = docOf(city.text, city.positions);
  const place = newPlace({ ...opened, doc, part }, doc, 'lesson');
  const { start = 0, ...choices } = method ?? {};
  return { ...place, choices: { ...place.choices, ...choices }, progress: { ...NO_PROGRESS, passage, start } };
}

/** The lessons' words are loaded only now. A lesson opens where it was left. */
export async function openLesson(
  id: string,
  entry = uniqueId(),
  { isStillWanted = (): boolean => true, isLinked = false } = {},
): Promise<void> {
  const texts = await import('../../teach/lessons').catch(() => null);
  if (!texts) return raise('The lessons could not be loaded. Check the connection, then reload the page.');
  if (!isStillWanted()) return;
  const lesson = texts.LESSONS.find((lesson) => lesson.id === id);
  const asksWhose = isLinked && (recordOf(id).answers.length > 0 || attemptsAt(LESSON + id).length > 0);
  const opened = { kind: 'lesson', from: wayBack('lesson'), id, asksWhose } as const;
  if (lesson) {
    const { part, passage, answers } = recordOf(id);
    const fits = lesson.parts[part] && tasksOf(lesson, answers);
    if (!fits) noteLesson(id, { part: 0, passage: 0, answers: [] });
    moveTo({ ...placeIn({ ...opened, lesson }, fits ? part : 0, fits ? Math.max(0, passage) : 0), entry });
  } else {
    const doc = placedDoc(now());
    moveTo({ ...newPlace({ ...opened, doc, lesson: null, part: 0 }, doc, 'lesson'), entry });
  }
  showPanel('lesson');
}

/** From the list, a lesson that was finished starts again from its beginning. */
export function startLesson(id: string): void {
  if (recordOf(id).isDone) noteLesson(id, { part: 0, passage: 0 });
  void openLesson(id);
}

const written = memo((lesson: Lesson, part: number, run: Run, side: number) => lesson.parts[part].passages(run, side));

export const passagesOf = ({ opened, run, progress }: Context): Passage[] =>
  opened.kind === 'lesson' && opened.lesson ? written(opened.lesson, opened.part, run, progress.side) : [];

const chosenIndex = (context: Context): number => Math.min(context.progress.passage, passagesOf(context).length - 1);

/** The passage follows the timeline: it is the last to have begun by this step. */
export function passageIndex(context: Context, { number }: Frame): number {
  const passages = passagesOf(context);
  const step = (passages.findLast((passage) => passage.step <= number) ?? passages.at(0))?.step;
  return passages[chosenIndex(context)]?.step === step
    ? chosenIndex(context)
    : passages.findIndex((passage) => passage.step === step);
}

/** Null where the learner has stepped away from the lesson. */
function passageAt(context: Context, frame: Frame): Passage | null {
  const passage = passagesOf(context).at(passageIndex(context, frame));
  return passage?.step === frame.number ? passage : null;
}

export function turnToPart({ opened, progress }: Context, part: number, passage: number): void {
  if (opened.kind !== 'lesson' || !opened.lesson?.parts[part]) return;
  noteLesson(opened.id, { part, passage });
  if (part === opened.part) changePlace({ ...AFRESH, progress: { ...progress, passage } });
  else moveTo({ ...placeIn({ ...opened, lesson: opened.lesson }, part, passage), entry: now().place.entry });
}

/** Keeps the passage that the player has brought up, so that the lesson opens there next time. */
export function notePassage(context: Context, frame: Frame): void {
  const { opened } = context;
  if (opened.kind !== 'lesson' || !opened.lesson) return;
  const passage = passageIndex(context, frame);
  const record = recordOf(opened.id);
  if (record.part !== opened.part || record.passage !== passage) noteLesson(opened.id, { part: opened.part, passage });
}

/** Goes to a passage, or past either end to the part before or after. */
export function turnTo(context: Context, passage: number): void {
  const part = context.opened.kind === 'lesson' ? context.opened.part : 0;
  if (passagesOf(context)[passage]) turnToPart(context, part, passage);
  else turnToPart(context, part + Math.sign(passage), passage < 0 ? Number.MAX_SAFE_INTEGER : 0);
}

export function answerQuestion(context: Context, frame: Frame, answer: number): void {
  const [{ opened }, passage, question] = [context, passageIndex(context, frame), passageAt(context, frame)?.question];
  if (opened.kind !== 'lesson' || !opened.lesson || !question) return;
  const record = recordOf(opened.id);
  const answers = [...record.answers, [opened.part, passage, answer] as const];
  const isDone = record.isDone || solvesAll(opened.lesson, answers);
  noteLesson(opened.id, { part: opened.part, passage, answers, isDone });
  if (opened.asksWhose) moveTo({ ...now().place, opened: { ...opened, asksWhose: false } });
  const lessonAnswer = { passage, feedback: question.judge(answer), pipe: question.kind === 'pipe' ? answer : NONE };
  setProgress({ lessonAnswer, ...(question.kind === 'split' && { side: answer }) });
}

export const LESSON_MODE: Mode = {
  tabs: [],
  isReadOnly: true,
  keepsPlayer: true,
  hidesAnswer: ({ story }, { steps }) => steps.kind !== (story ? 'summary' : 'complete'),
  start: (context) => passagesOf(context).at(chosenIndex(context))?.step ?? 0,
  picture(context, frame) {
    const passage = passageAt(context, frame);
    const shown = passage && (passage.show?.(frame.picture) ?? frame.picture);
    const answer = context.progress.lessonAnswer;
    if (!shown || answer?.passage !== passageIndex(context, frame) || answer.pipe === NONE) return shown;
    return { ...shown, ringed: { name: 'your choice', has: (pipe) => pipe === answer.pipe } };
  },
  press(context, frame) {
    const kind = passageAt(context, frame)?.question?.kind;
    if (kind === 'split')
      return { building: (building) => answerQuestion(context, frame, context.progress.side ^ (1 << building)) };
    return kind === 'pipe' ? { pipe: (pipe) => answerQuestion(context, frame, pipe) } : null;
  },
};
