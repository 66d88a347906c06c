import { type ReactNode, useEffect, useRef } from 'react';
import type { Feedback } from '../../teach/feedback';
import { Prose } from '../kit/Prose';

/** The live region stays on the page, or a screen reader would miss the first message. */
export function FeedbackNote({ feedback }: { readonly feedback: Feedback | null }): ReactNode {
  const ref = useRef<HTMLDivElement>(null);
  const words = feedback && feedback.lead + feedback.text;
  useEffect(() => {
    if (words) ref.current?.scrollIntoView({ block: 'nearest' });
  }, [words]);
  return (
    <div ref={ref} className="feedback" aria-live="polite">
      {feedback && (
        <p className={`callout ${feedback.tone}`}>
          <strong>{feedback.lead}</strong> <Prose>{feedback.text}</Prose>
        </p>
      )}
    </div>
  );
}
