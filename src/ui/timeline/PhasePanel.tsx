import { type ReactNode, useState } from 'react';
import { frameOf, usePlayback } from '../../store/playback';
import { onDemand } from '../kit/onDemand';
import { CandidateList } from './CandidateList';
import { DayList } from './DayList';
import { SortedList } from './SortedList';

const UnderTheHood = onDemand(() => import('./UnderTheHood'));

/** The list that belongs to the current phase, and under it the algorithm's own state. */
export function PhasePanel(): ReactNode {
  const frame = usePlayback(frameOf);
  const [isHoodOpen, setHoodOpen] = useState(false);
  if (!frame) return null;
  const { story, step } = frame;
  const hasCandidates = step.phase === 'Enhancer' && story.candidates.length > 0;
  const hasDays = step.phase === 'Days' && story.decision.answer.days > 0;
  return (
    <div className="phase-panel" data-hood={isHoodOpen}>
      <div className="phase-list">
        {hasDays ? (
          <DayList frame={frame} />
        ) : hasCandidates ? (
          <CandidateList frame={frame} />
        ) : (
          <SortedList frame={frame} />
        )}
      </div>
      <details className="hood" open={isHoodOpen} onToggle={({ currentTarget }) => setHoodOpen(currentTarget.open)}>
        <summary>Under the hood</summary>
        {isHoodOpen && <UnderTheHood frame={frame} />}
      </details>
    </div>
  );
}
