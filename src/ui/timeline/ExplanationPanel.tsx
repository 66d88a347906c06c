import type { ReactNode } from 'react';
import { chooseValidPlan } from '../../city/edit';
import { gapsOf } from '../../city/plan';
import { sizeClassOf } from '../../city/size';
import { edit, isDrawing } from '../../store/drawing';
import { watch } from '../../store/place';
import { frameOf } from '../../store/playback';
import { isEmbedded } from '../../store/preferences';
import { shownOf } from '../../store/result';
import { useApp } from '../../store/state';
import { explainUnfinished } from '../../story/chapters/todayWords';
import { explain } from '../../story/timeline';
import type { Solution } from '../../workers/tasks/solve';
import { Prose } from '../kit/Prose';
import './steps.css';

/** The current step's sentences. A screen reader hears each step, but not while they play. */
export function ExplanationPanel({ hasGoal }: { readonly hasGoal?: boolean }): ReactNode {
  const frame = useApp(frameOf);
  const playing = useApp(({ place }) => place.playing);
  const solution = useApp((state) => shownOf(state).solution);
  const draws = useApp(isDrawing);
  const told = frame ? explain(frame) : solution?.gaps && explainUnfinished(solution.city, solution.gaps);
  const isOpening = hasGoal && frame?.number === 0;
  return (
    <section className="explanation" aria-label="Explanation" tabIndex={0}>
      {isOpening && (
        <p className="goal">
          <b>The goal:</b> connect every building to the water plant at the lowest monthly cost. Each day swaps one pipe
          for another, so take as few days as possible.
        </p>
      )}
      <div className="stack" aria-live={playing ? 'off' : 'polite'} aria-atomic>
        {told && (
          <h2>
            <Prose>{told.title}</Prose>
          </h2>
        )}
        {told?.paragraphs.map((paragraph) => (
          <p key={paragraph}>
            <Prose>{paragraph}</Prose>
          </p>
        ))}
      </div>
      {solution?.gaps && !isEmbedded() && <Mend solution={solution} />}
      {frame && draws && frame.timeline.city.buildings > 1 && (
        <button className="button primary" onClick={watch}>
          Done drawing
        </button>
      )}
    </section>
  );
}

function Mend({ solution: { city, gaps } }: { readonly solution: Solution }): ReactNode {
  if (!gaps || sizeClassOf(city) !== 'small') return null;
  const helps = gaps.looping.length > 0 || gapsOf(city, () => true).cutOff.length < gaps.cutOff.length;
  return (
    <>
      <button className="button outlined" disabled={!helps} onClick={() => edit(chooseValidPlan)}>
        Choose a valid starting plan
      </button>
      {!helps && <p className="note">No pipe reaches there yet. Lay one first.</p>}
    </>
  );
}
