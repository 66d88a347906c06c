import { type Graph, NONE, isCity, pipeCount } from '../city/city';
import type { ComposedCity } from '../city/examples';
import { sizeClassOf } from '../city/size';
import { count, termsOf } from '../city/words';
import { readAny } from '../read';
import { ALGORITHMS } from '../solver';
import { pipeWithCost } from '../story/explanation';
import { type Picture, unsolvedPicture } from '../story/picture';
import type { Run } from '../story/run';
import { solved } from '../story/story';
import { onDays } from './days';
import type { Feedback } from './feedback';
import { playsOf } from './moves';
import { type Assignment, EXERCISE_NAMES, type Move, NO_PLAY, type Slip, planningPicture } from './play';

/** One choice of an attempt, as it looked. */
export interface ReplayScene {
  readonly city: ComposedCity;
  readonly picture: Picture;
  readonly deed: string;
  readonly feedback: Feedback | null;
}

/** An attempt, marked from its choices. */
export interface Marked {
  readonly title: string;
  readonly isFinished: boolean;
  readonly slips: readonly Slip[];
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

function deedOf(graph: Graph, [kind, value = NONE]: Move): string {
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
export function markExercise(assignment: Assignment, composed: ComposedCity, moves: readonly Move[]): Marked | null {
  const { run, method, exercise } = assignment;
  const { city } = run;
  const plays = method.start < city.buildings ? playsOf(assignment, moves) : null;
  if (!plays) return null;
  const unsolved = { city: composed, picture: unsolvedPicture(city), deed: 'Before the first choice.', feedback: null };
  const scenes = plays.map(({ prediction, planning, guess }, index): ReplayScene => {
    const scene = { ...unsolved, deed: deedOf(city, moves[index]) };
    if (exercise === 'predict' || !isCity(city)) return { ...scene, ...prediction.told };
    if (exercise === 'days') return { ...scene, feedback: guess === null ? null : onDays(city, guess) };
    return { ...scene, picture: planningPicture(city, planning), feedback: planning.told?.feedback ?? null };
  });
  const { slips, isFinished } = plays.at(-1) ?? NO_PLAY;
  const { building, pipe } = termsOf(city);
  const how = exercise === 'predict' ? ` ${ALGORITHMS[method.algorithm].name}` : '';
  return {
    title: `${EXERCISE_NAMES[exercise]}${how}, on ${count(city.buildings, building)} and ${count(pipeCount(city), pipe)}`,
    isFinished,
    slips,
    hints: moves.filter(([kind]) => kind === 'hint').length,
    scenes: [unsolved, ...scenes],
  };
}
