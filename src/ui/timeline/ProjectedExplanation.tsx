import type { ReactNode } from 'react';
import { frameOf } from '../../store/playback';
import { useApp } from '../../store/state';
import { explain } from '../../story/timeline';
import { Prose } from '../kit/Prose';
import { ExplanationPanel } from './ExplanationPanel';
import './present.css';

/** For a projector: the step's title and its first sentence. The teacher says the rest. */
export function ProjectedExplanation(): ReactNode {
  const frame = useApp(frameOf);
  const playing = useApp(({ place }) => place.playing);
  if (!frame) return <ExplanationPanel />;
  const { title, paragraphs } = explain(frame);
  return (
    <section className="sentence" aria-label="Explanation" aria-live={playing ? 'off' : 'polite'} aria-atomic>
      <h2>
        <Prose>{title}</Prose>
      </h2>
      {paragraphs.length > 0 && (
        <p>
          <Prose>{paragraphs[0]}</Prose>
        </p>
      )}
    </section>
  );
}
