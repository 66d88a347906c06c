import type { ReactNode } from 'react';
import { chooseValidPlan } from '../../city/edit';
import { gapsOf } from '../../city/plan';
import { sizeClassOf } from '../../city/size';
import { edit } from '../../store/city';
import { frameOf, usePlayback } from '../../store/playback';
import { isEmbedded } from '../../store/preferences';
import { useSolution } from '../../store/solution';
import { useView, watch } from '../../store/view';
import { explain, explainUnfinished } from '../../story/explain';
import type { Solution } from '../../workers/tasks/solve';
import { Prose } from '../kit/Prose';
import './steps.css';

/** The current step's sentences. A screen reader hears each step, but not while they play. */
export function ExplanationPanel(): ReactNode {
  const frame = usePlayback(frameOf);
  const playing = usePlayback((state) => state.playing);
  const solution = useSolution((state) => state.solution);
  const mode = useView((view) => view.mode.kind);
  const told = frame ? explain(frame) : solution?.gaps && explainUnfinished(solution.city, solution.gaps);
  const isOpening = frame?.step.kind === 'today' && mode === 'watch';
  return (
    <section className="explanation" aria-label="Explanation" tabIndex={0}>
      {isOpening && (
        <p className="goal">
          <b>The goal:</b> connect every building to the water plant at the lowest monthly cost. Each day swaps one pipe
          for another, so take as few days as possible.
        </p>
      )}
      <div className="stack" aria-live={playing ? 'off' : 'polite'} aria-atomic>
        {told && <h2>{told.title}</h2>}
        {told?.paragraphs.map((paragraph) => (
          <p key={paragraph}>
            <Prose>{paragraph}</Prose>
          </p>
        ))}
      </div>
      {solution?.gaps && !isEmbedded() && <Mend solution={solution} />}
      {frame && mode === 'draw' && frame.story.city.buildings > 1 && (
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
