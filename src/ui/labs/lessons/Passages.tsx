import { type ReactNode, useCallback, useEffect, useEffectEvent, useMemo, useRef, useState } from 'react';
import { frameOf, seek, usePlayback } from '../../../store/playback';
import { isEmbedded } from '../../../store/preferences';
import { enter, watch } from '../../../store/view';
import type { Story } from '../../../story/story';
import type { Feedback } from '../../../teach/feedback';
import type { Lesson, Part, Question } from '../../../teach/lessons/lesson';
import { Prose } from '../../kit/Prose';
import { useOverlay } from '../../map/usePicture';
import { FeedbackNote } from '../FeedbackNote';
import { useClicker } from '../../kit/useClicker';
import { ExplanationPanel } from '../../timeline/ExplanationPanel';
import './lessons.css';

interface Props {
  readonly story: Story;
  readonly part: Part;
  readonly fromEnd: boolean;
  /** To the parts before and after, where there are any. */
  readonly back?: () => void;
  readonly on?: () => void;
  readonly next?: Lesson;
}

/** The passage follows the timeline, and Continue moves the timeline to the next passage. */
export function Passages({ story, part, fromEnd, back, on, next }: Props): ReactNode {
  const passages = useMemo(() => part.passages(story), [part, story]);
  const [chosen, setChosen] = useState(fromEnd ? passages.length - 1 : 0);
  const [reply, setReply] = useState<{ index: number; feedback: Feedback; pipe?: number } | null>(null);
  const step = usePlayback((state) => state.step);
  const stepPicture = usePlayback(frameOf)?.picture;
  const forward = useRef<HTMLButtonElement>(null);

  const anchor = (passages.findLast((passage) => passage.step <= step) ?? passages[0]).step;
  const index = passages[chosen].step === anchor ? chosen : passages.findIndex((passage) => passage.step === anchor);
  const { text, show, question } = passages[index];
  const isAtPassage = step === anchor;
  const isLast = index === passages.length - 1;
  const feedback = reply?.index === index ? reply.feedback : null;

  const turnTo = (to: number): void => {
    if (!passages[to]) return (to < 0 ? back : on)?.();
    setChosen(to);
    seek(passages[to].step);
  };
  const open = useEffectEvent(() => {
    seek(passages[chosen].step);
    if (!isEmbedded()) forward.current?.focus({ preventScroll: true });
  });
  useEffect(() => open(), [passages]);
  useClicker((by) => turnTo(index + by));

  const picked = reply?.index === index ? reply.pipe : undefined;
  const picture = useMemo(() => {
    if (!isAtPassage || !stepPicture) return undefined;
    const shown = show?.(stepPicture) ?? stepPicture;
    return picked === undefined
      ? shown
      : { ...shown, ringed: { name: 'your choice', has: (pipe: number) => pipe === picked } };
  }, [isAtPassage, show, stepPicture, picked]);
  const pick = useCallback(
    (pipe: number) => question?.kind === 'pipe' && setReply({ index, feedback: question.judge(pipe), pipe }),
    [question, index],
  );
  useOverlay(picture, isAtPassage && question?.kind === 'pipe' ? pick : undefined);

  const isOpenQuestion = question !== undefined && feedback?.tone !== 'good';
  const finish = (): void => (next ? enter({ kind: 'lesson', id: next.id }) : isEmbedded() ? turnTo(0) : watch());
  const isEnd = isLast && !on;
  const wayOn = (): [label: string, go: () => void] => {
    if (!isAtPassage) return ['Back to the lesson', () => turnTo(index)];
    if (isEnd) return [next ? 'Next lesson' : 'Finish', finish];
    return [isOpenQuestion ? 'Skip' : 'Continue', () => turnTo(index + 1)];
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
          <QuestionPrompt question={question} answer={(feedback) => setReply({ index, feedback })} />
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
        <button className="button outlined" aria-disabled={index === 0 && !back} onClick={() => turnTo(index - 1)}>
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
          {Object.entries(question.answers).map(([label, feedback]) => (
            <button key={label} className="button outlined" onClick={() => answer(feedback)}>
              {label}
            </button>
          ))}
        </div>
      )}
    </div>
  );
}
