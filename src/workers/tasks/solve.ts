import { type Adjacency, adjacencyOf } from '../../city/adjacency';
import { type City, type Graph, indices, pipeCount } from '../../city/city';
import { type Gaps, gapsOf } from '../../city/plan';
import type { Positions } from '../../city/positions';
import { type Source, inputOf } from '../../city/source';
import { num } from '../../city/words';
import { type Excerpt, type Input, type Refusal, type SeveralCities, excerpt, readAny } from '../../read';
import { settingsOf } from '../../read/choices';
import type { CityReading, PlainReading, Setting, UnfinishedReading } from '../../read/reading';
import { type Answer, decide, kruskal } from '../../solver';
import { type Run, runOf } from '../../story/run';
import { type Story, storyOf } from '../../story/story';

/** A graph that can be shown. */
export interface Solution {
  readonly kind: 'solution';
  readonly city: Graph;
  readonly adjacency: Adjacency;
  /** A `Story` for a contest city. Null for a half-drawn city, which has `gaps` instead. */
  readonly run: Run | null;
  readonly gaps: Gaps | null;
  readonly notices: readonly string[];
  /** The days, or for a plain graph the weight, that the text says the answer is. */
  readonly expected: string | null;
  readonly pipeLines: Int32Array | null;
  /** Where the text itself places the buildings. */
  readonly positions: Positions | null;
  /** Set where the weights were measured from those positions. */
  readonly arePoints?: boolean;
  readonly settings: readonly Setting[];
}

export type Problem = Refusal | SeveralCities;

export interface Solved {
  readonly outcome: Solution | Problem;
  /** For text too long to show whole: its first lines, or those around the mistake. */
  readonly preview: Excerpt | null;
}

const PREVIEW_RADIUS = 9;
const MISTAKE_RADIUS = 2;

/** Reports the answer as soon as it is known, before the schedule is worked out. */
export async function solve(source: Source | Input, report: (answer: Answer) => void): Promise<Solved> {
  const input = await inputOf(source);
  const reading = await readAny(input);
  const withPreview = (outcome: Solved['outcome'], line: number | null = null): Solved => ({
    outcome,
    preview: typeof source === 'string' ? null : excerpt(input, line ?? 1, line ? MISTAKE_RADIUS : PREVIEW_RADIUS),
  });
  if (reading.kind === 'refused') return withPreview(reading, reading.line);
  if (reading.kind === 'several') return withPreview(reading);

  return withPreview(solutionOf(reading, report));
}

function solutionOf(
  reading: CityReading | UnfinishedReading | PlainReading,
  report: (answer: Answer) => void,
): Solution {
  const settings = settingsOf(reading);
  const common = { kind: 'solution', pipeLines: reading.pipeLines, gaps: null, positions: null, settings } as const;
  if (reading.kind === 'unfinished') {
    const { city } = reading;
    const adjacency = adjacencyOf(city, indices(pipeCount(city)));
    return { ...common, city, adjacency, run: null, gaps: gapsOf(city), notices: [], expected: null };
  }
  const run = reading.kind === 'plain' ? runOf(reading.graph, kruskal(reading.graph)) : solveCity(reading.city, report);
  const { city, adjacency } = run;
  const solution = {
    ...common,
    city,
    adjacency,
    run,
    notices: reading.notices,
  };
  if (reading.kind === 'plain')
    return { ...solution, expected: reading.expected, positions: reading.positions, arePoints: reading.arePoints };
  return { ...solution, expected: reading.expected === null ? null : num(reading.expected) };
}

function solveCity(city: City, report: (answer: Answer) => void): Story {
  const decision = decide(city);
  report(decision.answer);
  return storyOf(city, decision);
}
