import { NONE } from '../../city/city';
import type { Frame } from '../../story/chapter';
import type { Story } from '../../story/story';
import type { Lesson, Passage } from '../../teach/lessons/lesson';
import { uniqueId } from '../ids';
import { memo } from '../memo';
import { raise } from '../notices';
import { changePlace, moveTo, showPanel, wayBack } from '../place';
import { placedDoc } from '../result';
import { AFRESH, type Doc, docOf, newPlace, now } from '../state';
import type { Context, Mode } from './mode';
import { NO_PROGRESS } from './progress';

const docOfPart = ({ parts }: Lesson, part: number): Doc => docOf(parts[part].city.text, parts[part].city.positions);

/** The lessons' words are loaded only now. */
export async function openLesson(id: string, entry = uniqueId(), isStillWanted = (): boolean => true): Promise<void> {
  const loaded = await import('../../teach/lessons').catch(() => null);
  if (!isStillWanted()) return;
  if (!loaded) return raise('The lessons could not be loaded. Check the connection, then reload the page.');
  const lesson = loaded.LESSONS.find((lesson) => lesson.id === id) ?? null;
  const doc = lesson ? docOfPart(lesson, 0) : placedDoc(now());
  moveTo({ ...newPlace({ kind: 'lesson', doc, from: wayBack('lesson'), id, lesson, part: 0 }, doc, 'lesson'), entry });
  showPanel('lesson');
}

const written = memo((lesson: Lesson, part: number, story: Story) => lesson.parts[part].passages(story));

export const passagesOf = ({ opened, story }: Context): Passage[] =>
  opened.kind === 'lesson' && opened.lesson && story ? written(opened.lesson, opened.part, story) : [];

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

/** Goes to a passage, or past either end to the part before or after. */
export function turnTo(context: Context, passage: number): void {
  const { opened, progress } = context;
  if (passagesOf(context)[passage]) return changePlace({ ...AFRESH, progress: { ...progress, passage } });
  if (opened.kind !== 'lesson') return;
  const part = opened.part + Math.sign(passage);
  if (!opened.lesson?.parts[part]) return;
  const doc = docOfPart(opened.lesson, part);
  const start = { ...NO_PROGRESS, passage: passage < 0 ? Infinity : 0 };
  moveTo({ ...now().place, ...AFRESH, opened: { ...opened, part, doc }, source: doc.source, progress: start });
}

export const LESSON_MODE: Mode = {
  tabs: [],
  isReadOnly: true,
  keepsPlayer: true,
  start: (context) => passagesOf(context).at(chosenIndex(context))?.step ?? 0,
  picture(context, frame) {
    const passage = passageAt(context, frame);
    const shown = passage && (passage.show?.(frame.picture) ?? frame.picture);
    const answer = context.progress.lessonAnswer;
    if (!shown || answer?.passage !== passageIndex(context, frame) || answer.pipe === NONE) return shown;
    return { ...shown, ringed: { name: 'your choice', has: (pipe) => pipe === answer.pipe } };
  },
  press(context, frame) {
    const question = passageAt(context, frame)?.question;
    if (question?.kind !== 'pipe') return null;
    return (pipe) => ({
      lessonAnswer: { passage: passageIndex(context, frame), feedback: question.judge(pipe), pipe },
    });
  },
};
