import { type ReactNode, useEffect, useRef } from 'react';
import { NONE } from '../../../city/city';
import { openLesson, passageIndex, passagesOf, turnTo } from '../../../store/modes/lesson';
import { setProgress, watch } from '../../../store/place';
import { isEmbedded } from '../../../store/preferences';
import type { Frame } from '../../../story/chapter';
import type { Feedback } from '../../../teach/feedback';
import type { Lesson, Question } from '../../../teach/lessons/lesson';
import { Prose } from '../../kit/Prose';
import { useClicker } from '../../kit/useClicker';
import { ExplanationPanel } from '../../timeline/ExplanationPanel';
import { FeedbackNote } from '../FeedbackNote';
import type { PanelProps } from '../LabFrame';
import './lessons.css';

interface Props extends PanelProps {
  readonly frame: Frame;
  readonly isFirstPart: boolean;
  readonly isLastPart: boolean;
  readonly next?: Lesson;
}

/** The passage follows the timeline, and Continue moves the timeline to the next passage. */
export function Passages({ context, frame, isFirstPart, isLastPart, next }: Props): ReactNode {
  const [passages, index] = [passagesOf(context), passageIndex(context, frame)];
  const { step, text, question } = passages[index];
  const isAtPassage = frame.number === step;
  const { lessonAnswer } = context.progress;
  const feedback = lessonAnswer?.passage === index ? lessonAnswer.feedback : null;
  const forward = useRef<HTMLButtonElement>(null);
  useEffect(() => void (isEmbedded() || forward.current?.focus({ preventScroll: true })), []);
  useClicker((by) => turnTo(context, index + by));

  const isOpenQuestion = question !== undefined && feedback?.tone !== 'good';
  const finish = (): void => (next ? void openLesson(next.id) : isEmbedded() ? turnTo(context, 0) : watch());
  const isEnd = isLastPart && index === passages.length - 1;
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
        {isAtPassage && question && (
          <QuestionPrompt
            question={question}
            answer={(feedback) => setProgress({ lessonAnswer: { passage: index, feedback, pipe: NONE } })}
          />
        )}
        {isAtPassage && isEnd && (
          <p className="callout good">
            <strong>Lesson complete.</strong>
            {next && ` Next: ${next.title}.`}
          </p>
        )}
      </div>
      {isAtPassage ? <FeedbackNote feedback={feedback} /> : <ExplanationPanel />}
      <div className="row lesson-buttons">
        <button
          className="button outlined"
          aria-disabled={index === 0 && isFirstPart}
          onClick={() => turnTo(context, index - 1)}
        >
          Back
        </button>
        <button
          ref={forward}
          className={`button grow ${isAtPassage && isOpenQuestion ? 'outlined' : 'primary'}`}
          onClick={goForward}
        >
          {forwardLabel}
        </button>
      </div>
    </>
  );
}

function QuestionPrompt({
  question,
  answer,
}: {
  readonly question: Question;
  readonly answer: (feedback: Feedback) => void;
}): ReactNode {
  return (
    <div className="callout stack">
      <p>
        <strong>{question.kind === 'pipe' ? 'Your turn, on the map.' : 'Your turn.'}</strong>{' '}
        <Prose>{question.prompt}</Prose>
      </p>
      {question.kind === 'choice' && (
        <div className="choices">
          {question.answers.map(([label, feedback], choice) => (
            <button key={choice} className="button outlined" onClick={() => answer(feedback)}>
              {label}
            </button>
          ))}
        </div>
      )}
    </div>
  );
}
