import { type ReactNode, useEffect, useMemo, useState } from 'react';
import { lastStep, stepBy, usePlayback } from '../../../store/playback';
import { isEmbedded } from '../../../store/preferences';
import { useView } from '../../../store/view';
import { endWhatIf, useTieChoice } from '../../../store/whatIf';
import { RULE_NAMES } from '../../../story/explain';
import type { Story } from '../../../story/story';
import { Choices } from '../../kit/Choices';
import { LabFrame } from '../LabFrame';
import { useClicker } from '../../kit/useClicker';
import { useLabResult } from '../useLabResult';
import { ExplanationPanel } from '../../timeline/ExplanationPanel';
import { PhasePanel } from '../../timeline/PhasePanel';
import { PipeClasses } from './PipeClasses';
import { RuleBoard } from './RuleBoard';
import './ties.css';

const VIEWS = { rules: 'Compare rules', classes: 'Every, some, none' };

export default function TiesLab({ story }: { readonly story: Story }): ReactNode {
  const { city } = story;
  const [view, setView] = useState<keyof typeof VIEWS>('rules');
  const seed = useTieChoice((choice) => choice.seed);
  const comparison = useLabResult(
    'Comparing the rules',
    'compareTies',
    useMemo(() => ({ city, seed }), [city, seed]),
  );
  const whatIf = usePlayback((state) => state.story?.whatIf);
  useEffect(() => endWhatIf, []);

  if (whatIf) return <WhatIf name={RULE_NAMES[whatIf].toLowerCase()} />;
  return (
    <LabFrame title="Ties">
      <Choices label="View" options={VIEWS} chosen={view} choose={setView} />
      {view === 'rules' ? (
        <RuleBoard story={story} results={comparison?.rules} />
      ) : (
        comparison && <PipeClasses story={story} membership={comparison.membership} />
      )}
    </LabFrame>
  );
}

function WhatIf({ name }: { readonly name: string }): ReactNode {
  const isBare = useView((view) => view.presenting) || isEmbedded();
  // Clicking on past the last step returns to the comparison.
  useClicker((by) => {
    const playback = usePlayback.getState();
    if (by > 0 && playback.step === lastStep(playback)) endWhatIf();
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
      {!isBare && <PhasePanel />}
    </>
  );
}
