import { type ReactNode, useEffect, useRef } from 'react';
import type { Feedback } from '../../teach/feedback';
import { Prose } from '../kit/Prose';
import { useIsActing } from './useIsActing';

/** The live region stays on the page, or a screen reader would miss the first message. */
export function FeedbackNote({ feedback: given }: { readonly feedback: Feedback | null }): ReactNode {
  // Hold the feedback back until the map's animation ends.
  const feedback = useIsActing() ? null : given;
  const ref = useRef<HTMLDivElement>(null);
  const words = feedback && feedback.lead + feedback.text;
  useEffect(() => {
    // Scroll only the panel. `scrollIntoView` could scroll the page too, and move the map from under the next tap.
    const panel = ref.current?.closest('.side-panel');
    if (!words || !ref.current || !panel) return;
    const margin = parseFloat(getComputedStyle(ref.current).scrollMarginBottom);
    panel.scrollTop += Math.max(
      0,
      ref.current.getBoundingClientRect().bottom + margin - panel.getBoundingClientRect().bottom,
    );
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
