import { type Graph, NONE, isCity, pipeCount } from '../../city/city';
import type { ComposedCity } from '../../city/examples';
import { sizeClassOf } from '../../city/size';
import { count, termsOf } from '../../city/words';
import { readAny } from '../../read';
import { ALGORITHMS } from '../../solver';
import { pipeWithCost } from '../../story/explanation';
import { type Picture, unsolvedPicture } from '../../story/picture';
import type { Run } from '../../story/run';
import { solved } from '../../story/story';
import type { Feedback } from '../feedback';
import { daysFeedback } from '../practice/days';
import { statesAfter } from '../practice/moves';
import {
  type ExerciseSetup,
  EXERCISE_NAMES,
  type Move,
  NEW_PRACTICE,
  type Mistake,
  planningPicture,
} from '../practice/state';

/** One move of a replay, with the map and the feedback that the pupil saw. */
export interface ReplayScene {
  readonly city: ComposedCity;
  readonly picture: Picture;
  readonly action: string;
  readonly feedback: Feedback | null;
}

/** The marks of an attempt, computed from its moves. */
export interface MarkedAttempt {
  readonly title: string;
  readonly isFinished: boolean;
  readonly mistakes: readonly Mistake[];
  readonly hints: number;
  /** The opening scene, then one scene for each move. */
  readonly scenes: readonly ReplayScene[];
}

/** Reads and solves a text. Null if the text is invalid, or too large for Practice. */
export async function runOfText(text: string): Promise<Run | null> {
  const reading = await readAny(text);
  if (reading.kind !== 'city' && reading.kind !== 'plain') return null;
  const graph = reading.kind === 'city' ? reading.city : reading.graph;
  return sizeClassOf(graph) === 'small' ? solved(graph) : null;
}

export const openingScene = (city: ComposedCity, graph: Graph): ReplayScene => ({
  city,
  picture: unsolvedPicture(graph),
  action: 'Before the first choice.',
  feedback: null,
});

function describeMove(graph: Graph, [kind, value = NONE]: Move): string {
  const withoutPipe = {
    fit: 'Pressed the enhancer’s button.',
    back: 'Took a move back.',
    hint: 'Asked for a hint.',
    check: 'Checked the plan.',
    over: 'Started over.',
  };
  if (kind === 'days') return `Answered ${count(value, 'day')}.`;
  return kind === 'accept' || kind === 'reject' || kind === 'press'
    ? `${{ accept: 'Accepted', reject: 'Rejected', press: 'Chose' }[kind]} ${pipeWithCost(graph, value)}.`
    : withoutPipe[kind];
}

/** Replays and marks the moves. Null if any move is impossible. */
export function markExercise(
  setup: ExerciseSetup,
  composed: ComposedCity,
  moves: readonly Move[],
): MarkedAttempt | null {
  const { run, method, exercise } = setup;
  const { city } = run;
  const states = method.start < city.buildings ? statesAfter(setup, moves) : null;
  if (!states) return null;
  const unsolved = openingScene(composed, city);
  const scenes = states.map(({ prediction, planning, guess }, index): ReplayScene => {
    const scene = { ...unsolved, action: describeMove(city, moves[index]) };
    if (exercise === 'predict' || !isCity(city)) return { ...scene, ...prediction.told };
    if (exercise === 'days') return { ...scene, feedback: guess === null ? null : daysFeedback(city, guess) };
    return { ...scene, picture: planningPicture(city, planning), feedback: planning.told?.feedback ?? null };
  });
  const { mistakes, isFinished } = states.at(-1) ?? NEW_PRACTICE;
  const { building, pipe } = termsOf(city);
  const how = exercise === 'predict' ? ` ${ALGORITHMS[method.algorithm].name}` : '';
  return {
    title: `${EXERCISE_NAMES[exercise]}${how}, on ${count(city.buildings, building)} and ${count(pipeCount(city), pipe)}`,
    isFinished,
    mistakes,
    hints: moves.filter(([kind]) => kind === 'hint').length,
    scenes: [unsolved, ...scenes],
  };
}
