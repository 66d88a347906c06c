import { type ReactNode, useMemo } from 'react';
import { NONE } from '../../../city/city';
import { EXAMPLES } from '../../../city/examples';
import { MEDIUM, sizeClassOf } from '../../../city/size';
import { count, num, pipeList } from '../../../city/words';
import { TIE_RULES, type TieRule, Verdict, inTree } from '../../../solver';
import { replaceCity } from '../../../store/city';
import { useSolution } from '../../../store/solution';
import { startWhatIf, useTieChoice } from '../../../store/whatIf';
import { RULE_NAMES } from '../../../story/explain';
import { type Picture, plainPicture } from '../../../story/picture';
import type { Story } from '../../../story/story';
import type { RuleResult } from '../../../workers/tasks/labs';
import { Prose } from '../../kit/Prose';
import { useOverlay } from '../../map/usePicture';
import { useClicker } from '../../kit/useClicker';
import { Thumbnail } from './Thumbnail';

const ABOUT: Record<TieRule, string> = {
  'old-first': 'The right rule: an old pipe wins its tie, since keeping it takes no day.',
  'new-first': 'The worst rule: a new pipe wins its tie.',
  'by-building': 'What sorting (cost, a, b) tuples does: a common bug.',
  shuffled: 'Ties fall at random, as with an unstable sort.',
};

interface Props {
  readonly story: Story;
  readonly results?: readonly RuleResult[];
}

/** A rule's tree, marked where it differs from old first. */
function treePicture({ city, trace }: Story, { verdict, gained }: RuleResult): Picture {
  const picture = plainPicture(city, ['on', 'off', 'gained', 'lost'], (pipe) => {
    const isTrue = inTree(trace, pipe);
    return verdict[pipe] === Verdict.Joins ? (isTrue ? 'on' : 'gained') : isTrue ? 'lost' : 'off';
  });
  return { ...picture, spotlight: sizeClassOf(city) === 'large' ? (gained.at(0) ?? NONE) : NONE };
}

/** The four tie rules side by side. */
export function RuleBoard({ story, results }: Props): ReactNode {
  const { rule, seed } = useTieChoice();
  const choose = (rule: TieRule): void => useTieChoice.setState({ rule });
  // A clicker goes through the rules, and after the last it replays the worst.
  useClicker((by) => {
    const next = TIE_RULES[Math.max(0, TIE_RULES.indexOf(rule) + by)];
    choose(next ?? 'new-first');
    if (!next) startWhatIf();
  });
  const { city, trace, decision } = story;
  const positions = useSolution((state) => state.positions);
  const pictures = useMemo(() => results?.map((result) => treePicture(story, result)), [story, results]);
  const chosen = results?.[TIE_RULES.indexOf(rule)];
  useOverlay(pictures?.[TIE_RULES.indexOf(rule)]);
  const names = (pipes: Int32Array): string => pipeList(city, pipes, 4);
  const example = EXAMPLES.find(({ name }) => name === 'All tied');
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
            <button key={name} aria-pressed={name === rule} onClick={() => choose(name)}>
              <b>{RULE_NAMES[name]}</b>{' '}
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
        <button className="button primary" onClick={() => startWhatIf()}>
          Watch Kruskal do it
        </button>
        {rule === 'shuffled' && (
          <button className="button outlined" onClick={() => useTieChoice.setState({ seed: seed + 1 })}>
            Shuffle again
          </button>
        )}
      </div>
      {example && results?.every(({ newPipes }) => newPipes === trace.newPipes) && (
        <button className="button outlined" onClick={() => replaceCity(example.text, example.positions)}>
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
