import type { ReactNode } from 'react';
import { type City, isCity, isPlain } from '../../city/city';
import { type Gaps, gapsOf } from '../../city/plan';
import { sizeClassOf } from '../../city/size';
import { isDrawing } from '../../store/modes';
import { watch } from '../../store/place';
import { frameOf } from '../../store/playback';
import { isEmbedded } from '../../store/preferences';
import { shownOf } from '../../store/result';
import { useApp } from '../../store/state';
import { explainUnfinished } from '../../story/chapters/todayWords';
import { explain } from '../../story/timeline';
import { Prose } from '../kit/Prose';
import { DRAWING } from '../map/draw/later';
import './steps.css';

const GOALS = {
  city: 'connect every building to the water plant at the lowest monthly cost. Each day swaps one pipe for another, so take as few days as possible.',
  plain: 'choose edges that connect the vertices, with the least total weight. That is a minimum spanning tree.',
};

/** The current step's sentences. A screen reader hears each step, but not while they play. */
export function ExplanationPanel({ hasGoal }: { readonly hasGoal?: boolean }): ReactNode {
  const frame = useApp(frameOf);
  const playing = useApp(({ place }) => place.playing);
  const solution = useApp((state) => shownOf(state).solution);
  const draws = useApp(isDrawing);
  const unfinished = solution?.gaps && isCity(solution.city) ? { city: solution.city, gaps: solution.gaps } : null;
  const told = frame ? explain(frame) : unfinished && explainUnfinished(unfinished.city, unfinished.gaps);
  const isOpening = hasGoal && frame?.number === 0;
  return (
    <section className="explanation" aria-label="Explanation" tabIndex={0}>
      {isOpening && (
        <p className="goal">
          <b>The goal:</b> {isPlain(frame.timeline.city) ? GOALS.plain : GOALS.city}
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
      {unfinished && !isEmbedded() && <Mend {...unfinished} />}
      {frame && draws && frame.timeline.city.buildings > 1 && (
        <button className="button primary" onClick={watch}>
          Done drawing
        </button>
      )}
    </section>
  );
}

function Mend({ city, gaps }: { readonly city: City; readonly gaps: Gaps }): ReactNode {
  if (sizeClassOf(city) !== 'small') return null;
  const helps = gaps.looping.length > 0 || gapsOf(city, () => true).cutOff.length < gaps.cutOff.length;
  return (
    <>
      <button
        className="button outlined"
        disabled={!helps}
        onClick={() => void DRAWING.run(({ mendPlan }) => mendPlan())}
      >
        Choose a valid starting plan
      </button>
      {!helps && <p className="note">No pipe reaches there yet. Lay one first.</p>}
    </>
  );
}
