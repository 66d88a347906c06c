import { type ComponentType, type ReactNode, createElement } from 'react';
import { contextOf } from '../../store/modes/mode';
import type { ModeId } from '../../store/modes/progress';
import { isPanelCovered, reveal } from '../../store/playback';
import { shownOf } from '../../store/result';
import { useApp } from '../../store/state';
import { useView } from '../../store/view';
import { DrawGuide } from '../editor/DrawGuide';
import { lazyComponent } from '../kit/lazyComponent';
import { EnhancerLab } from '../labs/enhancer/EnhancerLab';
import { ReplayPanel } from '../labs/homework/ReplayPanel';
import type { PanelProps } from '../labs/LabFrame';
import { Practice } from '../labs/practice/Practice';
import { TiesLab } from '../labs/ties/TiesLab';
import { ChapterPanel } from '../timeline/ChapterPanel';
import { ExplanationPanel } from '../timeline/ExplanationPanel';
import { MethodBar } from '../timeline/MethodBar';
import { ProjectedExplanation } from '../timeline/ProjectedExplanation';
import { ProjectedWorking } from '../timeline/ProjectedWorking';
import { ErrorBoundary } from './ErrorBoundary';
import './side.css';

interface Props {
  readonly bare: boolean;
}

function Watching({ bare }: Props): ReactNode {
  const isPresenting = useView((view) => view.presenting);
  return (
    <>
      <MethodBar />
      {isPresenting ? <ProjectedExplanation /> : <ExplanationPanel hasWelcome />}
      {isPresenting && <ProjectedWorking />}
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

const SpoilerWarning = (): ReactNode => (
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
    if (useApp(isPanelCovered)) return <SpoilerWarning />;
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
  lesson: lazyComponent<Props>(async () => (await import('../labs/lessons/LessonPanel')).LessonPanel),
};

/** The panel of the current mode. */
export function SidePanel({ bare }: Props): ReactNode {
  const solution = useApp((state) => shownOf(state).solution);
  const mode = useApp(({ place }) => place.mode);
  return (
    <div className="side-panel">
      <ErrorBoundary key={mode} what="side panel" resetOn={solution}>
        {createElement(PANELS[mode], { bare })}
      </ErrorBoundary>
    </div>
  );
}
