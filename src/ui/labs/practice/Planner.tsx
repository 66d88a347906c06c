import { type ReactNode, useCallback, useMemo, useState } from 'react';
import { NONE } from '../../../city/city';
import { gapsOf } from '../../../city/plan';
import { num, pipeName } from '../../../city/words';
import { labChore } from '../../../store/chores';
import { type Picture, planPicture } from '../../../story/picture';
import type { Story } from '../../../story/story';
import { type Feedback, onAttempt, onHint } from '../../../teach/feedback';
import { type Attempt, activePipes, attemptCost } from '../../../teach/planner';
import { Prose } from '../../kit/Prose';
import { useOverlay } from '../../map/usePicture';
import { FeedbackNote } from '../FeedbackNote';
import { Figures } from '../../kit/Figures';

interface Desk {
  readonly attempt: Attempt;
  /** The first pipe of a swap that awaits its second. */
  readonly half: number;
  /** Whether the next pipe chosen gets the enhancer. */
  readonly fitting: boolean;
  readonly told: { readonly feedback: Feedback; readonly spotlight: number } | null;
}

const deskOf = (attempt: Attempt, half = NONE): Desk => ({ attempt, half, fitting: false, told: null });

function withChoice({ attempt, half, fitting }: Desk, active: Uint8Array, pipe: number): Desk {
  if (fitting) return deskOf({ ...attempt, enhanced: pipe }, half);
  if (pipe === half) return deskOf(attempt);
  if (half === NONE || active[half] === active[pipe]) return deskOf(attempt, pipe);
  const swap = active[pipe] ? { activate: half, deactivate: pipe } : { activate: pipe, deactivate: half };
  return deskOf({ ...attempt, swaps: [...attempt.swaps, swap] });
}

/** The learner solves the whole problem: fits the enhancer and makes the swaps. */
export function Planner({ story: { city, decision } }: { readonly story: Story }): ReactNode {
  const [desk, setDesk] = useState(deskOf({ enhanced: NONE, swaps: [] }));
  const { attempt, half, fitting, told } = desk;
  const active = useMemo(() => activePipes(city, attempt), [city, attempt]);
  const gaps = useMemo(() => gapsOf(city, (pipe) => active[pipe] === 1), [city, active]);

  const picture = useMemo((): Picture => {
    const plan = planPicture(city, gaps, (pipe) => active[pipe] === 1);
    const change = active[half] ? 'draining' : 'filling';
    return {
      ...plan,
      stateOf: (pipe) => (pipe === half ? change : plan.stateOf(pipe)),
      legend: half === NONE ? plan.legend : [...plan.legend, change],
      enhanced: attempt.enhanced,
      spotlight: told?.spotlight ?? NONE,
    };
  }, [city, gaps, active, half, attempt, told]);
  useOverlay(
    picture,
    useCallback((pipe: number) => setDesk((before) => withChoice(before, active, pipe)), [active]),
  );

  const planning = { city, answer: decision.answer, attempt };
  const tell = (told: Desk['told']): void => setDesk((now) => (now.attempt === attempt ? { ...now, told } : now));
  const check = (): void =>
    labChore('Checking your plan', 'gradePlan', planning, (verdict) =>
      tell({ feedback: onAttempt(verdict, city, decision.answer), spotlight: NONE }),
    );
  const takeBack = (): void =>
    setDesk(deskOf(half === NONE ? { ...attempt, swaps: attempt.swaps.slice(0, -1) } : attempt));

  const prompt = fitting
    ? 'Choose the pipe to enhance.'
    : half === NONE
      ? `Day ${attempt.swaps.length + 1}: choose a pipe to switch on.`
      : `${pipeName(city, half)} goes ${active[half] ? 'off' : 'on'}. Now choose a pipe to switch ${active[half] ? 'on' : 'off'}.`;
  const water = gaps.cutOff.length === 0 ? 'all connected' : `${gaps.cutOff.length} cut off`;
  return (
    <>
      <p>Reach the cheapest plan in the fewest days, by choosing pipes on the map.</p>
      <Figures items={{ Days: num(attempt.swaps.length), Cost: num(attemptCost(city, attempt)), Buildings: water }} />
      <p className="practice-prompt" aria-live="polite">
        <Prose>{told?.feedback.tone === 'good' ? 'Solved. Try another city?' : prompt}</Prose>
      </p>
      <div className="choices">
        {city.strength > 0 && (
          <button
            className="button outlined"
            aria-pressed={fitting}
            onClick={() => setDesk({ ...desk, fitting: !fitting })}
          >
            {attempt.enhanced === NONE ? 'Fit' : 'Move'} the enhancer (−{num(city.strength)})
          </button>
        )}
        <button
          className="button outlined"
          aria-disabled={half === NONE && attempt.swaps.length === 0}
          onClick={takeBack}
        >
          Take back
        </button>
      </div>
      <div className="choices">
        <button
          className="button outlined"
          onClick={() => labChore('Finding a hint', 'hint', planning, (hint) => tell(onHint(hint, city)))}
        >
          Hint
        </button>
        <button className="button primary" onClick={check}>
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
