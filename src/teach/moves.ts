import { type City, NONE, pipeCount } from '../city/city';
import { count } from '../city/words';
import { type Story, isStory } from '../story/story';
import { TEACHING } from './algorithms';
import { activePipes } from './attempt';
import { onDays } from './days';
import { onAttempt, onHint } from './feedback';
import { hintFor, judgeAttempt } from './planner';
import { type Assignment, type Change, type Move, NO_PLAY, type Planning, type Play, planningOf, slipOf } from './play';

function withChoice(city: City, { attempt, half, fitting }: Planning, pipe: number): Planning {
  const active = activePipes(city, attempt);
  if (fitting) return planningOf({ ...attempt, enhanced: pipe }, half);
  if (pipe === half) return planningOf(attempt);
  if (half === NONE || active[half] === active[pipe]) return planningOf(attempt, pipe);
  const swap = active[pipe] ? { activate: half, deactivate: pipe } : { activate: pipe, deactivate: half };
  return planningOf({ ...attempt, swaps: [...attempt.swaps, swap] });
}

function plan({ city, decision: { answer } }: Story, planning: Planning, move: Move): Change | null {
  const { attempt, half, fitting } = planning;
  switch (move[0]) {
    case 'press':
      return { planning: withChoice(city, planning, move[1]) };
    case 'fit':
      return { planning: { ...planning, fitting: !fitting } };
    case 'back':
      return { planning: planningOf(half === NONE ? { ...attempt, swaps: attempt.swaps.slice(0, -1) } : attempt) };
    case 'hint':
      return { planning: { ...planning, told: onHint(hintFor(city, attempt), city, attempt.enhanced) } };
    case 'check': {
      const feedback = onAttempt(judgeAttempt(city, answer, attempt), city, answer);
      return {
        planning: { ...planning, told: { feedback, spotlight: NONE } },
        isFinished: feedback.tone === 'good',
        slip: slipOf(feedback.lead, feedback),
      };
    }
    default:
      return null;
  }
}

function changeOf(assignment: Assignment, play: Play, move: Move): Change | null {
  const { run, method, exercise } = assignment;
  const [kind, value = 0] = move;
  if (!Number.isSafeInteger(value) || value < 0 || (move.length > 1 && kind !== 'days' && value >= pipeCount(run.city)))
    return null;
  if (kind === 'over')
    return {
      predict: { prediction: NO_PLAY.prediction },
      planner: { planning: NO_PLAY.planning },
      days: { guess: null },
    }[exercise];
  if (exercise === 'predict' && move.length === 2 && (kind === 'accept' || kind === 'reject'))
    return TEACHING[method.algorithm].predict.guess(assignment, play.prediction, value, kind === 'accept');
  if (!isStory(run)) return null;
  if (exercise === 'planner' && (kind === 'press') === (move.length === 2)) return plan(run, play.planning, move);
  if (exercise !== 'days' || kind !== 'days') return null;
  const feedback = onDays(run.city, value);
  return {
    guess: value,
    isFinished: feedback.tone === 'good',
    slip: slipOf(`Answering ${count(value, 'day')}`, feedback),
  };
}

/** Null if the move cannot be made. Starting over keeps the slips, and what follows a finish adds none. */
export function afterMove(assignment: Assignment, play: Play, move: Move): Play | null {
  const change = changeOf(assignment, play, move);
  if (!change) return null;
  const { prediction = play.prediction, planning = play.planning, guess = play.guess, slip } = change;
  return {
    prediction,
    planning,
    guess,
    moves: [...play.moves, move],
    slips: slip && !play.isFinished ? [...play.slips, slip] : play.slips,
    isFinished: play.isFinished || change.isFinished === true,
  };
}

/** The state after each move; null if one of them cannot be made. */
export function playsOf(assignment: Assignment, moves: readonly Move[]): Play[] | null {
  const plays: Play[] = [];
  for (const move of moves) {
    const next = afterMove(assignment, plays.at(-1) ?? NO_PLAY, move);
    if (!next) return null;
    plays.push(next);
  }
  return plays;
}
