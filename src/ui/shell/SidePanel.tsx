import { type ComponentType, type ReactNode, createElement } from 'react';
import { contextOf } from '../../store/modes/mode';
import type { ModeId } from '../../store/modes/progress';
import { isPanelCovered, reveal } from '../../store/playback';
import { shownOf } from '../../store/result';
import { useApp } from '../../store/state';
import { useView } from '../../store/view';
import { DrawGuide } from '../editor/DrawGuide';
import { onDemand } from '../kit/onDemand';
import { EnhancerLab } from '../labs/enhancer/EnhancerLab';
import { ReplayPanel } from '../labs/homework/ReplayPanel';
import type { PanelProps } from '../labs/LabFrame';
import { Practice } from '../labs/practice/Practice';
import { TiesLab } from '../labs/ties/TiesLab';
import { ChapterPanel } from '../timeline/ChapterPanel';
import { ExplanationPanel } from '../timeline/ExplanationPanel';
import { MethodBar } from '../timeline/MethodBar';
import { Sentence } from '../timeline/Sentence';
import { Workings } from '../timeline/Workings';
import { Boundary } from './Boundary';
import './side.css';

interface Props {
  readonly bare: boolean;
}

function Watching({ bare }: Props): ReactNode {
  const isPresenting = useView((view) => view.presenting);
  return (
    <>
      <MethodBar />
      {isPresenting ? <Sentence /> : <ExplanationPanel hasGoal />}
      {isPresenting && <Workings />}
      {!bare && <ChapterPanel />}
    </>
  );
}

const Drawing = ({ bare }: Props): ReactNode => (
  <>
    <ExplanationPanel />
    {!bare && <DrawGuide />}
  </>
);

const Gate = (): ReactNode => (
  <div className="explanation">
    <p>This would give the answer away.</p>
    <button className="button outlined" onClick={reveal}>
      Show it anyway
    </button>
  </div>
);

/** A lab needs a solved city. Until there is one, the explanation panel says what is missing. */
function lab(Lab: ComponentType<PanelProps>): ComponentType<Props> {
  return function LabPanel(): ReactNode {
    const context = useApp(contextOf);
    if (useApp(isPanelCovered)) return <Gate />;
    return context ? <Lab context={context} /> : <ExplanationPanel />;
  };
}

const PANELS: Record<ModeId, ComponentType<Props>> = {
  watch: Watching,
  draw: Drawing,
  ties: lab(TiesLab),
  enhancer: lab(EnhancerLab),
  practice: lab(Practice),
  replay: lab(ReplayPanel),
  lesson: onDemand<Props>(async () => (await import('../labs/lessons/LessonPanel')).LessonPanel),
};

/** The panel of the current mode. */
export function SidePanel({ bare }: Props): ReactNode {
  const solution = useApp((state) => shownOf(state).solution);
  const mode = useApp(({ place }) => place.mode);
  return (
    <div className="side-panel">
      <Boundary key={mode} what="side panel" resetOn={solution}>
        {createElement(PANELS[mode], { bare })}
      </Boundary>
    </div>
  );
}
