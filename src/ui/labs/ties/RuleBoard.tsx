import { type ReactNode, useMemo } from 'react';
import { isPlain } from '../../../city/city';
import { ALL_TIED } from '../../../city/examples';
import { MEDIUM, sizeClassOf } from '../../../city/size';
import { count, num, pipeList, termsOf } from '../../../city/words';
import { type TieRule, rulesFor } from '../../../solver';
import { censusOf, hidesResults, ruleOf, startWhatIf } from '../../../store/modes/ties';
import { choose, setModeProgress } from '../../../store/place';
import { reveal } from '../../../store/playback';
import { shownOf } from '../../../store/result';
import { useApp } from '../../../store/state';
import { replaceCity } from '../../../store/work';
import { TIE_RULE_WORDS } from '../../../story/chapters/tieRules';
import { costSoFar } from '../../../story/run';
import { changePicture } from '../../../story/treePictures';
import type { RuleResult } from '../../../workers/tasks/labs';
import { Prose } from '../../kit/Prose';
import { useClicker } from '../../kit/useClicker';
import type { PanelProps } from '../LabFrame';
import { Thumbnail } from './Thumbnail';

const ABOUT: Record<TieRule, string> = {
  'old-first': 'In a tie, old pipes go before new ones.',
  'new-first': 'In a tie, new pipes go before old ones.',
  'by-building': 'In a tie, the lower building number goes first, as when a program sorts by (cost, a, b).',
  'input-order': 'In a tie, the edge that is listed first goes first.',
  reversed: 'In a tie, the edge that is listed last goes first.',
  'by-name': 'In a tie, edges go in order of their names, as exams often ask.',
  shuffled: 'In a tie, the order is random, as it can seem with some sort functions.',
};

/** Shown only once every rule's result is revealed. */
const VERDICTS: Partial<Record<TieRule, string>> = {
  'old-first': 'The right rule, since keeping an old pipe takes no day.',
  'new-first': 'The worst rule.',
  'by-building': 'A common bug.',
};

interface Props extends PanelProps {
  readonly results?: readonly RuleResult[];
}

/** The four tie rules side by side. */
export function RuleBoard({ context, results }: Props): ReactNode {
  const {
    run,
    story,
    choices: { seed },
  } = context;
  const { city, trace } = run;
  const rules = rulesFor(city);
  const rule = ruleOf(context);
  const terms = termsOf(city);

  const { shownRules } = context.progress.ties;
  const hidden = hidesResults(context) ? rules.filter((rule) => !shownRules.includes(rule)) : [];
  function show(rule: TieRule): void {
    choose({ rule });
    setModeProgress('ties', { shownRules: [...shownRules, rule] });
  }
  // A clicker steps through the rules. After the last rule, it replays Kruskal under the worst.
  useClicker((by) => {
    if (by > 0 && hidesResults(context)) return hidden.length > 0 ? show(hidden[0]) : reveal();
    const next = rules[Math.max(0, rules.indexOf(rule) + by)];
    choose({ rule: next ?? rules[1] });
    if (!next) startWhatIf();
  });
  const positions = useApp((state) => shownOf(state).positions);
  const pictures = useMemo(
    () => results?.map((result) => changePicture(city, trace.verdict, result.verdict, ['gained', 'lost'])),
    [city, trace, results],
  );
  const chosen = hidden.includes(rule) ? undefined : results?.[rules.indexOf(rule)];
  const names = (pipes: Int32Array): string => (story ? `*${pipeList(city, pipes, 4)}*` : pipeList(city, pipes, 4));
  return (
    <>
      <p>
        {`When two ${terms.pipes} ${terms.toCost} the same, which goes first? `}
        {hidden.length > 0
          ? 'What could that choice change?'
          : `The choice never changes the total ${terms.cost}, but it can change the ${story ? 'number of days' : 'tree'}.`}
        {!hidesResults(context) &&
          story?.decision.enhancement.rescue &&
          ' These numbers leave out the enhancer, which saves one more day here.'}
      </p>
      <div className="rule-board">
        {rules.map((name, index) => {
          const extra = (results?.[index].newPipes ?? 0) - trace.newPipes;
          return (
            <button key={name} aria-pressed={name === rule} onClick={() => show(name)}>
              <b>{TIE_RULE_WORDS[name].name}</b>{' '}
              {sizeClassOf(city) !== 'large' && (
                <Thumbnail
                  city={city}
                  picture={hidden.includes(name) ? undefined : pictures?.[index]}
                  positions={positions}
                />
              )}
              {hidden.includes(name) && <span className="note">Press to reveal</span>}
              {results && !hidden.includes(name) && (
                <span className="rule-figures">
                  <span className="note">
                    {terms.cost} {isPlain(city) ? costSoFar(run) : num(results[index].treeCost)}
                  </span>{' '}
                  {story ? (
                    <b data-slow={extra > 0}>{count(results[index].newPipes, 'day')}</b>
                  ) : (
                    index > 0 && <b>{results[index].gained.length > 0 ? 'differs' : 'same'}</b>
                  )}
                </span>
              )}
            </button>
          );
        })}
      </div>
      <p aria-live="polite">
        {hidden.length === 0 && VERDICTS[rule]} {ABOUT[rule]}{' '}
        {chosen && rule !== rules[0] && (
          <Prose>
            {chosen.gained.length === 0
              ? `Here it gives the same tree as “${TIE_RULE_WORDS[rules[0]].phrase}”.`
              : `It takes ${names(chosen.gained)} in place of ${names(chosen.lost)}.`}
          </Prose>
        )}
      </p>
      {!hidesResults(context) &&
        results?.every(({ gained }) => gained.length === 0) &&
        censusOf(context)?.trees !== 1n && (
          <p className="note">These four rules happen to agree. “Each tree” shows the other trees.</p>
        )}
      <div className="choices">
        <button className="button primary" onClick={startWhatIf}>
          Watch Kruskal do it
        </button>
        {hidesResults(context) && hidden.length === 0 && (
          <button className="button outlined" onClick={reveal}>
            How many trees?
          </button>
        )}
        {rule === 'shuffled' && (
          <button className="button outlined" onClick={() => choose({ seed: seed + 1 })}>
            Shuffle again
          </button>
        )}
      </div>
      {story && hidden.length === 0 && results?.every(({ newPipes }) => newPipes === trace.newPipes) && (
        <button className="button outlined" onClick={() => replaceCity(ALL_TIED.text, ALL_TIED.positions)}>
          Open a city where the rule matters
        </button>
      )}
      <p className="note">
        {sizeClassOf(city) === 'large' &&
          `Whole trees are drawn up to ${num(MEDIUM.buildings)} ${terms.buildings}; the map shows the first difference.`}
      </p>
    </>
  );
}
