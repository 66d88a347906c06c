import { type ReactNode, useMemo } from 'react';
import { ALL_TIED } from '../../../city/examples';
import { MEDIUM, sizeClassOf } from '../../../city/size';
import { count, num, pipeList } from '../../../city/words';
import { TIE_RULES, type TieRule } from '../../../solver';
import { rulePicture, startWhatIf } from '../../../store/modes/ties';
import { choose } from '../../../store/place';
import { shownOf } from '../../../store/result';
import { useApp } from '../../../store/state';
import { replaceCity } from '../../../store/work';
import { RULES } from '../../../story/chapters/kruskalWords';
import type { RuleResult } from '../../../workers/tasks/labs';
import { Prose } from '../../kit/Prose';
import { useClicker } from '../../kit/useClicker';
import type { PanelProps } from '../LabFrame';
import { Thumbnail } from './Thumbnail';

const ABOUT: Record<TieRule, string> = {
  'old-first': 'The right rule: an old pipe wins its tie, since keeping it takes no day.',
  'new-first': 'The worst rule: a new pipe wins its tie.',
  'by-building': 'What sorting (cost, a, b) tuples does: a common bug.',
  shuffled: 'Ties fall at random, as with an unstable sort.',
};

interface Props extends PanelProps {
  readonly results?: readonly RuleResult[];
}

/** The four tie rules side by side. */
export function RuleBoard({ context, results }: Props): ReactNode {
  const {
    story,
    choices: { rule, seed },
  } = context;
  // A clicker goes through the rules, and after the last it replays the worst.
  useClicker((by) => {
    const next = TIE_RULES[Math.max(0, TIE_RULES.indexOf(rule) + by)];
    choose({ rule: next ?? 'new-first' });
    if (!next) startWhatIf();
  });
  const { city, trace, decision } = story;
  const positions = useApp((state) => shownOf(state).positions);
  const pictures = useMemo(() => results?.map((result) => rulePicture(story, result)), [story, results]);
  const chosen = results?.[TIE_RULES.indexOf(rule)];
  const names = (pipes: Int32Array): string => pipeList(city, pipes, 4);
  return (
    <>
      <p>
        Which of two equal pipes goes first? The cost never depends on it, but the days can.
        {city.strength > 0 &&
          ` These figures are before the enhancer${decision.enhancement.rescue ? ', whose rescue saves one more day' : ''}.`}
      </p>
      <div className="rule-board">
        {TIE_RULES.map((name, index) => {
          const extra = (results?.[index].newPipes ?? 0) - trace.newPipes;
          return (
            <button key={name} aria-pressed={name === rule} onClick={() => choose({ rule: name })}>
              <b>{RULES[name].name}</b>{' '}
              {sizeClassOf(city) !== 'large' && (
                <Thumbnail city={city} picture={pictures?.[index]} positions={positions} />
              )}
              {results && (
                <span className="rule-figures">
                  <span className="note">cost {num(results[index].treeCost)}</span>{' '}
                  <b data-slow={extra > 0}>{count(results[index].newPipes, 'day')}</b>
                </span>
              )}
            </button>
          );
        })}
      </div>
      <p aria-live="polite">
        {ABOUT[rule]}{' '}
        {chosen && rule !== 'old-first' && (
          <Prose>
            {chosen.gained.length === 0
              ? 'Here it gives the same tree as old first.'
              : `It takes *${names(chosen.gained)}* in place of *${names(chosen.lost)}*.`}
          </Prose>
        )}
      </p>
      <div className="choices">
        <button className="button primary" onClick={startWhatIf}>
          Watch Kruskal do it
        </button>
        {rule === 'shuffled' && (
          <button className="button outlined" onClick={() => choose({ seed: seed + 1 })}>
            Shuffle again
          </button>
        )}
      </div>
      {results?.every(({ newPipes }) => newPipes === trace.newPipes) && (
        <button className="button outlined" onClick={() => replaceCity(ALL_TIED.text, ALL_TIED.positions)}>
          Open a city where the rule matters
        </button>
      )}
      <p className="note">
        {sizeClassOf(city) === 'large' &&
          `Whole trees are drawn up to ${num(MEDIUM.buildings)} buildings; the map shows the first difference.`}
      </p>
    </>
  );
}
