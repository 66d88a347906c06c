import type { ReactNode } from 'react';
import { type City, isCity } from '../../city/city';
import { type Gaps, gapsOf } from '../../city/plan';
import { sizeClassOf } from '../../city/size';
import { isDrawing } from '../../store/modes';
import { watch } from '../../store/navigation';
import { frameOf } from '../../store/playback';
import { shownOf } from '../../store/result';
import { isEmbedded } from '../../store/saving/local';
import { useApp } from '../../store/state';
import { setView, useView } from '../../store/view';
import { explainUnfinished } from '../../story/chapters/todayWords';
import { explain } from '../../story/timeline';
import { Prose } from '../kit/Prose';
import { mendPlan } from '../map/draw/actions';
import { Welcome } from './Welcome';
import './steps.css';

/** Explains the current step. Screen readers announce each step, except during playback. */
export function ExplanationPanel({ hasWelcome }: { readonly hasWelcome?: boolean }): ReactNode {
  const frame = useApp(frameOf);
  const playing = useApp(({ place }) => place.playing);
  const solution = useApp((state) => shownOf(state).solution);
  const draws = useApp(isDrawing);
  const unfinished = solution?.gaps && isCity(solution.city) ? { city: solution.city, gaps: solution.gaps } : null;
  const explanation = frame ? explain(frame) : unfinished && explainUnfinished(unfinished.city, unfinished.gaps);
  const [sentence, ...more] = explanation?.paragraphs ?? [];
  const whyOpen = useView((view) => view.whyOpen);
  const isOpening = hasWelcome && frame?.number === 0;
  return (
    <section className="explanation" aria-label="Explanation" data-why={whyOpen} tabIndex={0}>
      {isOpening && <Welcome />}
      <div className="stack" aria-live={playing ? 'off' : 'polite'} aria-atomic>
        {explanation && (
          <h2>
            <Prose>{explanation.title}</Prose>
          </h2>
        )}
        {sentence && (
          <p>
            <Prose>{sentence}</Prose>
          </p>
        )}
      </div>
      {more.length > 0 && (
        <details className="why" open={whyOpen} onToggle={(event) => setView({ whyOpen: event.currentTarget.open })}>
          <summary>Why?</summary>
          {more.map((paragraph) => (
            <p key={paragraph}>
              <Prose>{paragraph}</Prose>
            </p>
          ))}
        </details>
      )}
      {unfinished && !isEmbedded() && <FixPlanButton {...unfinished} />}
      {frame && draws && frame.timeline.city.buildings > 1 && (
        <button className="button primary" onClick={watch}>
          Done drawing
        </button>
      )}
    </section>
  );
}

function FixPlanButton({ city, gaps }: { readonly city: City; readonly gaps: Gaps }): ReactNode {
  if (sizeClassOf(city) !== 'small') return null;
  const helps = gaps.looping.length > 0 || gapsOf(city, () => true).cutOff.length < gaps.cutOff.length;
  return (
    <>
      <button className="button outlined" disabled={!helps} onClick={mendPlan}>
        Choose a valid starting plan
      </button>
      {!helps && <p className="note">No pipe reaches there yet. Lay one first.</p>}
    </>
  );
}
