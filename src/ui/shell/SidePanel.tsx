import { type ReactNode } from 'react';
import { useSolution } from '../../store/solution';
import { useView } from '../../store/view';
import { DrawGuide } from '../editor/DrawGuide';
import { Boundary } from './Boundary';
import { ExplanationPanel } from '../timeline/ExplanationPanel';
import { PhasePanel } from '../timeline/PhasePanel';
import { onDemand } from '../kit/onDemand';
import './side.css';

const LABS = {
  ties: onDemand(() => import('../labs/ties/TiesLab')),
  enhancer: onDemand(() => import('../labs/enhancer/EnhancerLab')),
  practice: onDemand(() => import('../labs/practice/Practice')),
};
const LessonPanel = onDemand(() => import('../labs/lessons/LessonPanel'));

/** The explanation and the phase's own list, or a lab or lesson in their place. */
export function SidePanel({ bare }: { readonly bare: boolean }): ReactNode {
  const solution = useSolution((state) => state.solution);
  const mode = useView((view) => view.mode);
  const Lab = mode.kind in LABS ? LABS[mode.kind as keyof typeof LABS] : null;
  return (
    <div className="side-panel">
      <Boundary key={mode.kind} what="side panel" resetOn={solution}>
        {mode.kind === 'lesson' ? (
          <LessonPanel key={mode.id} id={mode.id} />
        ) : Lab && solution?.story ? (
          <Lab story={solution.story} />
        ) : (
          <>
            <ExplanationPanel />
            {!bare && (mode.kind === 'draw' ? <DrawGuide /> : <PhasePanel />)}
          </>
        )}
      </Boundary>
    </div>
  );
}
