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
import { daysFeedback } from '../practice/days';
import type { Feedback } from '../feedback';
import { statesAfter } from '../practice/moves';
import {
  type Assignment,
  EXERCISE_NAMES,
  type Move,
  NEW_PRACTICE,
  type Mistake,
  planningPicture,
} from '../practice/state';

/** One choice of an attempt, as it looked. */
export interface ReplayScene {
  readonly city: ComposedCity;
  readonly picture: Picture;
  readonly action: string;
  readonly feedback: Feedback | null;
}

/** An attempt, marked from its choices. */
export interface MarkedAttempt {
  readonly title: string;
  readonly isFinished: boolean;
  readonly mistakes: readonly Mistake[];
  readonly hints: number;
  /** The first is before any choice. */
  readonly scenes: readonly ReplayScene[];
}

/** The run of a text that is small enough to practise on, or null. */
export async function runOfText(text: string): Promise<Run | null> {
  const reading = await readAny(text);
  const graph = reading.kind === 'city' ? reading.city : reading.kind === 'plain' ? reading.graph : null;
  return graph && sizeClassOf(graph) === 'small' ? solved(graph) : null;
}

function describeMove(graph: Graph, [kind, value = NONE]: Move): string {
  const plain = {
    fit: 'Pressed the enhancer’s button.',
    back: 'Took a move back.',
    hint: 'Asked for a hint.',
    check: 'Checked the plan.',
    over: 'Started over.',
  };
  if (kind === 'days') return `Answered ${count(value, 'day')}.`;
  return kind === 'accept' || kind === 'reject' || kind === 'press'
    ? `${{ accept: 'Accepted', reject: 'Rejected', press: 'Chose' }[kind]} ${pipeWithCost(graph, value)}.`
    : plain[kind];
}

/** Null if the moves cannot be made. */
export function markExercise(
  assignment: Assignment,
  composed: ComposedCity,
  moves: readonly Move[],
): MarkedAttempt | null {
  const { run, method, exercise } = assignment;
  const { city } = run;
  const plays = method.start < city.buildings ? statesAfter(assignment, moves) : null;
  if (!plays) return null;
  const unsolved = {
    city: composed,
    picture: unsolvedPicture(city),
    action: 'Before the first choice.',
    feedback: null,
  };
  const scenes = plays.map(({ prediction, planning, guess }, index): ReplayScene => {
    const scene = { ...unsolved, action: describeMove(city, moves[index]) };
    if (exercise === 'predict' || !isCity(city)) return { ...scene, ...prediction.told };
    if (exercise === 'days') return { ...scene, feedback: guess === null ? null : daysFeedback(city, guess) };
    return { ...scene, picture: planningPicture(city, planning), feedback: planning.told?.feedback ?? null };
  });
  const { mistakes, isFinished } = plays.at(-1) ?? NEW_PRACTICE;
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
