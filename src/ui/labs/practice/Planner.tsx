import type { ReactNode } from 'react';
import { NONE } from '../../../city/city';
import { gapsOf } from '../../../city/plan';
import { num, pipeName } from '../../../city/words';
import { play } from '../../../store/play';
import { isHomework } from '../../../store/state';
import type { Story } from '../../../story/story';
import { activePipes } from '../../../teach/practice/planAttempt';
import { attemptCost } from '../../../teach/practice/planner';
import { Figures } from '../../kit/Figures';
import { Prose } from '../../kit/Prose';
import { FeedbackNote } from '../FeedbackNote';
import type { PanelProps } from '../LabFrame';

/** The learner solves the whole problem: fits the enhancer and makes the swaps. */
export function Planner({ context, story }: PanelProps & { readonly story: Story }): ReactNode {
  const { city } = story;
  const { attempt, pendingPipe, isPlacingEnhancer, told } = context.progress.practice.planning;
  const active = activePipes(city, attempt);
  const gaps = gapsOf(city, (pipe) => active[pipe] === 1);
  function prompt(): string {
    if (isPlacingEnhancer) return 'Choose the pipe to enhance.';
    if (pendingPipe === NONE) return `Day ${attempt.swaps.length + 1}: choose a pipe to switch on.`;
    return `${pipeName(city, pendingPipe)} goes ${active[pendingPipe] ? 'off' : 'on'}. Now choose a pipe to switch ${active[pendingPipe] ? 'on' : 'off'}.`;
  }
  const isInLesson = context.opened.kind === 'lesson';
  const solved = isInLesson || isHomework(context.opened) ? 'Solved.' : 'Solved. Try another city?';
  const water = gaps.cutOff.length === 0 ? 'all connected' : `${gaps.cutOff.length} cut off`;
  return (
    <>
      {!isInLesson && (
        <p>Reach a cheapest plan in the fewest days. Make one swap a day, by choosing pipes on the map.</p>
      )}
      <Figures
        items={[
          ['Days', num(attempt.swaps.length)],
          ['Cost', num(attemptCost(city, attempt))],
          ['Buildings', water],
        ]}
      />
      <p className="practice-prompt" aria-live="polite">
        <Prose>{told?.feedback.tone === 'good' ? solved : prompt()}</Prose>
      </p>
      <div className="choices">
        {city.strength > 0 && (
          <button className="button outlined" aria-pressed={isPlacingEnhancer} onClick={() => play(['fit'])}>
            {attempt.enhanced === NONE ? 'Fit' : 'Move'} the enhancer (−{num(city.strength)})
          </button>
        )}
        <button
          className="button outlined"
          aria-disabled={pendingPipe === NONE && attempt.swaps.length === 0}
          onClick={() => play(['back'])}
        >
          Take back
        </button>
      </div>
      <div className="choices">
        <button className="button outlined" onClick={() => play(['hint'])}>
          Hint
        </button>
        <button className="button primary" onClick={() => play(['check'])}>
          Check my plan
        </button>
      </div>
      <FeedbackNote feedback={told?.feedback ?? null} />
      {attempt.swaps.length > 0 && (
        <ol className="note" aria-label="Your days">
          {attempt.swaps.map(({ activate, deactivate }, day) => (
            <li key={day}>
              Day {day + 1}: {pipeName(city, activate)} on, {pipeName(city, deactivate)} off
            </li>
          ))}
        </ol>
      )}
    </>
  );
}
