import type { ReactNode } from 'react';
import { type City, isCity, isPlain } from '../../city/city';
import { type Gaps, gapsOf } from '../../city/plan';
import { sizeClassOf } from '../../city/size';
import { isDrawing } from '../../store/modes';
import { startLesson } from '../../store/modes/lesson';
import { watch } from '../../store/place';
import { frameOf } from '../../store/playback';
import { shownOf } from '../../store/result';
import { isEmbedded } from '../../store/saving/local';
import { useApp } from '../../store/state';
import { explainUnfinished } from '../../story/chapters/todayWords';
import { explain } from '../../story/timeline';
import { Prose } from '../kit/Prose';
import { mendPlan } from '../map/draw/actions';
import './steps.css';

const GOALS = {
  city: 'connect every building to the treatment plant at the lowest monthly cost, with an enhancer that takes up to D off one pipe. Each day swaps two pipes, so take the fewest days.',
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
          <b>The goal:</b> {isPlain(frame.timeline.city) ? GOALS.plain : GOALS.city}{' '}
          {!isEmbedded() && (
            <button className="link" onClick={() => startLesson('plans')}>
              New to this? Start lesson 1
            </button>
          )}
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
      <button className="button outlined" disabled={!helps} onClick={mendPlan}>
        Choose a valid starting plan
      </button>
      {!helps && <p className="note">No pipe reaches there yet. Lay one first.</p>}
    </>
  );
}
