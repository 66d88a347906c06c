import { type ReactNode, useEffect, useMemo, useRef } from 'react';
import { count } from '../../../city/words';
import { answerQuestion, startLesson, turnTo, turnToEntry } from '../../../store/lessons';
import { watch } from '../../../store/navigation';
import { passageIndex, passagesOf } from '../../../store/passages';
import { isPupilsPage } from '../../../store/pupil';
import { isEmbedded } from '../../../store/saving/local';
import { useApp } from '../../../store/state';
import type { Frame } from '../../../story/chapter';
import { type Lesson, outlineOf } from '../../../teach/lessons/lesson';
import { marksOf, mistakesIn } from '../../../teach/lessons/marks';
import { Prose } from '../../kit/Prose';
import { useClicker } from '../../kit/useClicker';
import { ExplanationPanel } from '../../timeline/ExplanationPanel';
import { FeedbackNote } from '../FeedbackNote';
import { HandInForm } from '../homework/HandInForm';
import type { PanelProps } from '../LabFrame';
import { useIsActing } from '../useIsActing';
import { LessonExercise } from './LessonExercise';
import { LessonForest } from './LessonForest';
import { QuestionPrompt } from './QuestionPrompt';
import { ReadOn } from './ReadOn';
import { ProgramPiece, Solutions } from './Solutions';
import './lessons.css';

interface Props extends PanelProps {
  readonly frame: Frame;
  readonly lesson: Lesson;
  readonly part: number;
  readonly next?: Lesson;
}

/** The passage follows the timeline, and Continue moves the timeline to the next passage. */
export function Passages({ context, frame, lesson, part, next }: Props): ReactNode {
  const passages = passagesOf(context);
  const index = passageIndex(context, frame);
  const { id, step, text, items, code, question, exercise, piece, offersSolutions } = passages[index];
  const { answers, outcome } = context.progress.lesson;
  const marks = useMemo(() => marksOf(lesson, answers) ?? [], [lesson, answers]);
  const open = marks.filter(({ isSolved }) => !isSolved);
  const isAtPassage = frame.number === step;
  const feedback = outcome?.passage === id ? outcome.feedback : null;
  const isPupil = useApp(isPupilsPage);
  const forward = useRef<HTMLButtonElement>(null);
  const end = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (!isEmbedded()) forward.current?.focus({ preventScroll: true });
  }, []);
  useEffect(() => void forward.current?.closest('.side-panel')?.scrollTo(0, 0), [index]);
  useClicker((by) => turnTo(context, index + by));

  const isOpenQuestion = open.some(({ entry }) => entry.passage.id === id);
  const isReplyComing = useIsActing() && feedback !== null;
  const words = useRef<HTMLDivElement>(null);
  // Continue turns into Skip at a task. Move the focus off it, or one more press of Enter skips the task unseen.
  useEffect(() => {
    if (isOpenQuestion && document.activeElement === forward.current) words.current?.focus({ preventScroll: true });
  }, [isOpenQuestion, id]);
  const answer = (given: number): void => answerQuestion(context, frame, given);
  function finish(): void {
    if (next) startLesson(next.id);
    else if (isEmbedded()) turnToEntry(context, outlineOf(lesson)[0]);
    else watch();
  }
  const isEnd = part === lesson.parts.length - 1 && index === passages.length - 1;
  const forwardAction = (): [label: string, go: () => void] => {
    if (!isAtPassage) return ['Back to the lesson', () => turnTo(context, index)];
    if (isEnd) return [next ? 'Next lesson' : 'Finish', finish];
    return [isOpenQuestion ? 'Skip' : 'Continue', () => turnTo(context, index + 1)];
  };
  const [forwardLabel, goForward] = forwardAction();
  return (
    <>
      <div className="lesson-dots" role="img" aria-label={`Passage ${index + 1} of ${passages.length}`}>
        {passages.map((_, dot) => (
          <span key={dot} data-read={dot <= index} />
        ))}
      </div>
      <div ref={words} className="passage stack" tabIndex={-1} aria-live="polite">
        {isAtPassage &&
          text.map((paragraph) => (
            <p key={paragraph}>
              <Prose>{paragraph}</Prose>
            </p>
          ))}
        {isAtPassage && items && (
          <ol className="lesson-items">
            {items.map((item) => (
              <li key={item}>
                <Prose>{item}</Prose>
              </li>
            ))}
          </ol>
        )}
        {isAtPassage && code && (
          <pre className="lesson-code" translate="no">
            {code}
          </pre>
        )}
        {isAtPassage && <LessonForest press={question?.kind === 'building' ? answer : undefined} />}
        {isAtPassage && piece && <ProgramPiece piece={piece} />}
        {isAtPassage && offersSolutions && <Solutions />}
        {isAtPassage && question && <QuestionPrompt question={question} answer={answer} />}
        {isAtPassage && exercise && <LessonExercise context={context} exercise={exercise} />}
        {isAtPassage &&
          isEnd &&
          (open.length === 0 ? (
            <p className="callout good">
              <strong>Lesson complete.</strong>
              {next && !isPupil && ` Next: ${next.title}.`}
            </p>
          ) : (
            <p className="callout">
              {`You skipped ${count(open.length, 'task')}. `}
              <button className="link" onClick={() => turnToEntry(context, open[0].entry)}>
                {open.length > 1 ? 'Go to the first' : 'Go to it'}
              </button>
            </p>
          ))}
        <div ref={end} className="passage-end" />
      </div>
      {isAtPassage ? <FeedbackNote feedback={feedback} /> : <ExplanationPanel />}
      {isAtPassage && isEnd && !isEmbedded() && (
        <HandInForm context={context} mistakes={mistakesIn(marks)} isOpen={isPupil} />
      )}
      <div className="row lesson-buttons">
        <button
          className="button outlined"
          aria-disabled={index === 0 && part === 0}
          onClick={() => turnTo(context, index - 1)}
        >
          Back
        </button>
        {!(isPupil && isAtPassage && isEnd) && (
          <button
            ref={forward}
            className={`button grow ${(isAtPassage && isOpenQuestion) || isReplyComing ? 'outlined' : 'primary'}`}
            onClick={goForward}
          >
            {forwardLabel}
          </button>
        )}
        <ReadOn end={end} hasTask={isAtPassage && isOpenQuestion} />
      </div>
    </>
  );
}
