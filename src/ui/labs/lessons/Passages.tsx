import { type ReactNode, useEffect, useMemo, useRef } from 'react';
import { count } from '../../../city/words';
import { answerQuestion, passageIndex, passagesOf, startLesson, turnTo, turnToPart } from '../../../store/modes/lesson';
import { watch } from '../../../store/place';
import { isPupilsPage } from '../../../store/pupil';
import { UNTOUCHED, useLessons } from '../../../store/saving/lessons';
import { isEmbedded } from '../../../store/saving/local';
import { useApp } from '../../../store/state';
import type { Frame } from '../../../story/chapter';
import type { Lesson, Question } from '../../../teach/lessons/lesson';
import { slipsIn, tasksOf } from '../../../teach/lessons/marks';
import { Prose } from '../../kit/Prose';
import { useClicker } from '../../kit/useClicker';
import { ExplanationPanel } from '../../timeline/ExplanationPanel';
import { FeedbackNote } from '../FeedbackNote';
import { HandInForm } from '../homework/HandInForm';
import type { PanelProps } from '../LabFrame';
import { ReadOn } from './ReadOn';
import { Solutions } from './Solutions';
import './lessons.css';

interface Props extends PanelProps {
  readonly frame: Frame;
  readonly lesson: Lesson;
  readonly part: number;
  readonly next?: Lesson;
}

/** The passage follows the timeline, and Continue moves the timeline to the next passage. */
export function Passages({ context, frame, lesson, part, next }: Props): ReactNode {
  const [passages, index] = [passagesOf(context), passageIndex(context, frame)];
  const { step, text, items, code, question, offersSolutions } = passages[index];
  const answers = useLessons(({ records }) => (records[lesson.id] ?? UNTOUCHED).answers);
  const tasks = useMemo(() => tasksOf(lesson, answers) ?? [], [lesson, answers]);
  const open = tasks.filter(({ isSolved }) => !isSolved);
  const isAtPassage = frame.number === step;
  const { lessonAnswer } = context.progress;
  const feedback = lessonAnswer?.passage === index ? lessonAnswer.feedback : null;
  const isPupil = useApp(isPupilsPage);
  const forward = useRef<HTMLButtonElement>(null);
  const end = useRef<HTMLDivElement>(null);
  useEffect(() => void (isEmbedded() || forward.current?.focus({ preventScroll: true })), []);
  useEffect(() => void forward.current?.closest('.side-panel')?.scrollTo(0, 0), [index]);
  useClicker((by) => turnTo(context, index + by));

  const isOpenQuestion = open.some((task) => task.part === part && task.passage === index);
  const finish = (): void => (next ? startLesson(next.id) : isEmbedded() ? turnToPart(context, 0, 0) : watch());
  const isEnd = part === lesson.parts.length - 1 && index === passages.length - 1;
  const wayOn = (): [label: string, go: () => void] => {
    if (!isAtPassage) return ['Back to the lesson', () => turnTo(context, index)];
    if (isEnd) return [next ? 'Next lesson' : 'Finish', finish];
    return [isOpenQuestion ? 'Skip' : 'Continue', () => turnTo(context, index + 1)];
  };
  const [forwardLabel, goForward] = wayOn();
  return (
    <>
      <div className="lesson-dots" role="img" aria-label={`Passage ${index + 1} of ${passages.length}`}>
        {passages.map((_, dot) => (
          <span key={dot} data-read={dot <= index} />
        ))}
      </div>
      <div className="passage stack" aria-live="polite">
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
        {isAtPassage && offersSolutions && <Solutions />}
        {isAtPassage && question && (
          <QuestionPrompt question={question} answer={(answer) => answerQuestion(context, frame, answer)} />
        )}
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
              <button className="link" onClick={() => turnToPart(context, open[0].part, open[0].passage)}>
                {open.length > 1 ? 'Go to the first' : 'Go to it'}
              </button>
            </p>
          ))}
        <div ref={end} className="passage-end" />
      </div>
      {isAtPassage ? <FeedbackNote feedback={feedback} /> : <ExplanationPanel />}
      {isAtPassage && isEnd && !isEmbedded() && (
        <HandInForm context={context} slips={slipsIn(tasks)} isOpen={isPupil} />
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
            className={`button grow ${isAtPassage && isOpenQuestion ? 'outlined' : 'primary'}`}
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

function QuestionPrompt({
  question,
  answer,
}: {
  readonly question: Question;
  readonly answer: (answer: number) => void;
}): ReactNode {
  const { kind, prompt, labels } = question;
  return (
    <div className="callout stack">
      <p>
        <strong>{kind === 'choice' ? 'Your turn.' : 'Your turn, on the map.'}</strong> <Prose>{prompt}</Prose>
      </p>
      {labels && (
        <div className="choices">
          {labels.map((label, place) => (
            <button
              key={place}
              className="button outlined"
              onClick={() => answer(kind === 'pipe' ? -1 - place : place)}
            >
              {label}
            </button>
          ))}
        </div>
      )}
    </div>
  );
}
