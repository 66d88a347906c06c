import type { ReactNode } from 'react';
import { count, num, termsOf } from '../../../city/words';
import { COUNT_LIMIT } from '../../../solver';
import { censusOf, comparisonOf, endWhatIf, hidesResults, ruleOf, whatIfOf } from '../../../store/modes/ties';
import { choose } from '../../../store/place';
import { askedStep, lastStepOf, stepBy } from '../../../store/playback';
import { isEmbedded } from '../../../store/saving/local';
import { now } from '../../../store/state';
import { useView } from '../../../store/view';
import { TIE_RULE_WORDS } from '../../../story/chapters/tieRules';
import { treeCount } from '../../../story/run';
import type { TreeCensus } from '../../../workers/tasks/trees';
import { Choices } from '../../kit/Choices';
import { useClicker } from '../../kit/useClicker';
import { ChapterPanel } from '../../timeline/ChapterPanel';
import { ExplanationPanel } from '../../timeline/ExplanationPanel';
import { LabFrame, type PanelProps } from '../LabFrame';
import { PipeClasses } from './PipeClasses';
import { Races } from './Races';
import { RuleBoard } from './RuleBoard';
import { TreeWalk } from './TreeWalk';
import './ties.css';

const VIEWS = {
  rules: 'Compare rules',
  trees: 'Each tree',
  classes: 'Every, some, none',
  algorithms: 'Three algorithms',
};

export function TiesLab({ context }: PanelProps): ReactNode {
  const { tiesView } = context.choices;
  const census = censusOf(context);
  if (whatIfOf(context)) return <WhatIfPanel name={TIE_RULE_WORDS[ruleOf(context)].phrase} />;
  if (hidesResults(context)) {
    return (
      <LabFrame title="Ties">
        <RuleBoard context={context} results={comparisonOf(context) ?? undefined} />
      </LabFrame>
    );
  }
  return (
    <LabFrame title="Ties">
      <TreeCount context={context} census={census} />
      <Choices label="View" options={VIEWS} chosen={tiesView} choose={(tiesView) => choose({ tiesView })} />
      {tiesView === 'rules' && <RuleBoard context={context} results={comparisonOf(context) ?? undefined} />}
      {tiesView === 'trees' && census && <TreeWalk context={context} trees={census.trees} />}
      {tiesView === 'classes' && census && <PipeClasses context={context} membership={census.membership} />}
      {tiesView === 'algorithms' && <Races context={context} />}
    </LabFrame>
  );
}

/** `trees` is null if there are too many to count. */
function countInWords(trees: bigint | null, kind: string): string {
  if (trees === null) return `More than one ${kind}`;
  return trees === 1n ? `One ${kind}` : `${num(trees)} ${kind}s`;
}

function TreeCount({
  context: { run, story },
  census,
}: PanelProps & { readonly census: TreeCensus | null }): ReactNode {
  if (!census) return <p className="tree-count">Counting…</p>;
  const { trees, mostDays } = census;
  const kind = `minimum spanning ${treeCount(run) > 1 ? 'forest' : 'tree'}`;
  const fewest = run.trace.newPipes;
  const days =
    mostDays > fewest
      ? `They take from ${num(fewest)} to ${count(mostDays, 'day')} to reach`
      : `${trees === 1n ? 'It takes' : 'Each takes'} ${count(fewest, 'day')} to reach`;
  return (
    <div>
      <p className="tree-count" data-long={trees !== null && trees > 1e12}>
        {countInWords(trees, kind)}
      </p>
      {trees === null && (
        <p className="note">
          {`Too many to count here. Counting stops if one tie joins more than ${COUNT_LIMIT.districts} ${termsOf(run.city).districts}, or the count passes ${num(COUNT_LIMIT.digits)} digits.`}
        </p>
      )}
      {story && <p className="note">{`${days}${story.city.strength > 0 ? ', without the enhancer' : ''}.`}</p>}
    </div>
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
          <b>What if: {name}.</b> The answer above the map is still the correct one.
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
