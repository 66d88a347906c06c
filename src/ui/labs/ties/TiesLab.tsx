import type { ReactNode } from 'react';
import { comparisonOf, endWhatIf, ruleOf, whatIfOf } from '../../../store/modes/ties';
import { choose } from '../../../store/place';
import { askedStep, lastStepOf, stepBy } from '../../../store/playback';
import { isEmbedded } from '../../../store/preferences';
import { now } from '../../../store/state';
import { useView } from '../../../store/view';
import { RULES } from '../../../story/chapters/rules';
import { Choices } from '../../kit/Choices';
import { useClicker } from '../../kit/useClicker';
import { ChapterPanel } from '../../timeline/ChapterPanel';
import { ExplanationPanel } from '../../timeline/ExplanationPanel';
import { LabFrame, type PanelProps } from '../LabFrame';
import { PipeClasses } from './PipeClasses';
import { RuleBoard } from './RuleBoard';
import './ties.css';

const VIEWS = { rules: 'Compare rules', classes: 'Every, some, none' };

export default function TiesLab({ context }: PanelProps): ReactNode {
  const { tiesView } = context.choices;
  const comparison = comparisonOf(context);
  if (whatIfOf(context)) return <WhatIfPanel name={RULES[ruleOf(context)].phrase} />;
  return (
    <LabFrame title="Ties">
      <Choices label="View" options={VIEWS} chosen={tiesView} choose={(tiesView) => choose({ tiesView })} />
      {tiesView === 'rules' ? (
        <RuleBoard context={context} results={comparison?.rules} />
      ) : (
        comparison && <PipeClasses context={context} comparison={comparison} />
      )}
    </LabFrame>
  );
}

function WhatIfPanel({ name }: { readonly name: string }): ReactNode {
  const isBare = useView((view) => view.presenting) || isEmbedded();
  // Clicking on past the last step returns to the comparison.
  useClicker((by) => {
    if (by > 0 && askedStep(now()) === lastStepOf(now())) endWhatIf();
    else stepBy(by);
  });
  return (
    <>
      <div className="what-if row">
        <p className="grow">
          <b>What if: {name}.</b> The answer above the map stays the true one.
        </p>
        <button className="button outlined" autoFocus onClick={endWhatIf}>
          End what-if
        </button>
      </div>
      <ExplanationPanel />
      {!isBare && <ChapterPanel />}
    </>
  );
}
