import { type ReactNode, useEffect, useRef } from 'react';
import { usePlayhead } from '../../store/playhead';
import { type Playhead, isMoving } from '../../story/motion/playhead';
import type { Feedback } from '../../teach/feedback';
import { Prose } from '../kit/Prose';

/** Whether the map is animating an answer. A lone fade does not count, since it only swaps the picture. */
const isActing = (playhead: Playhead): boolean =>
  isMoving(playhead) && (playhead.motion?.beats ?? []).some(({ kind }, index) => index > 0 || kind !== 'fade');

/** The live region stays on the page, or a screen reader would miss the first message. */
export function FeedbackNote({ feedback: given }: { readonly feedback: Feedback | null }): ReactNode {
  // Hold the feedback back until the map's animation ends.
  const feedback = usePlayhead(isActing) ? null : given;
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
