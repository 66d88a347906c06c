import { type City, NONE, pipeCount } from '../../city/city';
import { count } from '../../city/words';
import { type Story, isStory } from '../../story/story';
import { TEACHING } from '../algorithms';
import { daysFeedback } from './days';
import { planFeedback, hintFeedback } from './feedbackWords';
import { activePipes } from './planAttempt';
import { hintFor, judgeAttempt } from './planner';
import {
  type ExerciseSetup,
  type StateChange,
  type Move,
  NEW_PRACTICE,
  type Planning,
  type PracticeState,
  planningOf,
  mistakeOf,
} from './state';

function withChoice(city: City, { attempt, pendingPipe, isPlacingEnhancer }: Planning, pipe: number): Planning {
  const active = activePipes(city, attempt);
  if (isPlacingEnhancer) return planningOf({ ...attempt, enhanced: pipe }, pendingPipe);
  if (pipe === pendingPipe) return planningOf(attempt);
  if (pendingPipe === NONE || active[pendingPipe] === active[pipe]) return planningOf(attempt, pipe);
  const swap = active[pipe] ? { activate: pendingPipe, deactivate: pipe } : { activate: pipe, deactivate: pendingPipe };
  return planningOf({ ...attempt, swaps: [...attempt.swaps, swap] });
}

function plannerChange({ city, decision: { answer } }: Story, planning: Planning, move: Move): StateChange | null {
  const { attempt, pendingPipe, isPlacingEnhancer } = planning;
  switch (move[0]) {
    case 'press':
      return { planning: withChoice(city, planning, move[1]) };
    case 'fit':
      return { planning: { ...planning, isPlacingEnhancer: !isPlacingEnhancer } };
    case 'back':
      return {
        planning: planningOf(pendingPipe === NONE ? { ...attempt, swaps: attempt.swaps.slice(0, -1) } : attempt),
      };
    case 'hint':
      return { planning: { ...planning, told: hintFeedback(hintFor(city, attempt), city, attempt.enhanced) } };
    case 'check': {
      const verdict = judgeAttempt(city, answer, attempt);
      const feedback = planFeedback(verdict, city, answer);
      return {
        planning: { ...planning, told: { feedback, spotlight: NONE } },
        isFinished: feedback.tone === 'good',
        mistake: mistakeOf(`plan:${verdict.kind}`, feedback.lead, feedback),
      };
    }
    default:
      return null;
  }
}

function changeOf(setup: ExerciseSetup, play: PracticeState, move: Move): StateChange | null {
  const { run, method, exercise } = setup;
  const [kind, value = 0] = move;
  // Moves also come from links and storage, so their types cannot be trusted.
  if (!Number.isSafeInteger(value) || value < 0) return null;
  const namesPipe = move.length > 1 && kind !== 'days';
  if (namesPipe && value >= pipeCount(run.city)) return null;
  if (kind === 'over')
    return {
      predict: { prediction: NEW_PRACTICE.prediction },
      planner: { planning: NEW_PRACTICE.planning },
      days: { guess: null },
    }[exercise];
  if (exercise === 'predict' && move.length === 2 && (kind === 'accept' || kind === 'reject'))
    return TEACHING[method.algorithm].predict.guess(setup, play.prediction, value, kind === 'accept');
  if (!isStory(run)) return null;
  if (exercise === 'planner' && (kind === 'press') === (move.length === 2))
    return plannerChange(run, play.planning, move);
  if (exercise !== 'days' || kind !== 'days') return null;
  const feedback = daysFeedback(run.city, value);
  return {
    guess: value,
    isFinished: feedback.tone === 'good',
    mistake: mistakeOf(`days:${value}`, `Answering ${count(value, 'day')}`, feedback),
  };
}

/**
 * Grades one move. Null if the move is impossible. Starting over keeps the mistakes, and moves after the finish add
 * none.
 */
export function afterMove(setup: ExerciseSetup, play: PracticeState, move: Move): PracticeState | null {
  const change = changeOf(setup, play, move);
  if (!change) return null;
  const { prediction = play.prediction, planning = play.planning, guess = play.guess, mistake } = change;
  return {
    prediction,
    planning,
    guess,
    moves: [...play.moves, move],
    mistakes: mistake && !play.isFinished ? [...play.mistakes, mistake] : play.mistakes,
    isFinished: play.isFinished || change.isFinished === true,
  };
}

/** The state after each move, or null if any move is impossible. */
export function statesAfter(setup: ExerciseSetup, moves: readonly Move[]): PracticeState[] | null {
  const states: PracticeState[] = [];
  for (const move of moves) {
    const next = afterMove(setup, states.at(-1) ?? NEW_PRACTICE, move);
    if (!next) return null;
    states.push(next);
  }
  return states;
}
