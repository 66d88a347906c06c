import { type City, indices, pipeCount } from '../../city/city';
import { type Gaps, gapsOf } from '../../city/plan';
import { type Excerpt, type Input, type Refusal, type SeveralCities, excerpt, readCity } from '../../read';
import { sizeClassOf } from '../../city/size';
import { type Source, inputOf } from '../../city/source';
import { type Answer, decide } from '../../solver';
import { type Overview, overviewOf } from '../../story/overview';
import { type Adjacency, adjacencyOf } from '../../story/paths';
import { type Story, storyOf } from '../../story/story';

/** A city that can be shown. A half-drawn one has gaps in place of a story. */
export interface Solution {
  readonly kind: 'solution';
  readonly city: City;
  readonly adjacency: Adjacency;
  readonly story: Story | null;
  readonly gaps: Gaps | null;
  readonly overview: Overview | null;
  readonly notices: readonly string[];
  readonly expected: number | null;
  readonly pipeLines: Int32Array | null;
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
  const reading = readCity(input);
  const withPreview = (outcome: Solved['outcome'], line: number | null = null): Solved => ({
    outcome,
    preview: typeof source === 'string' ? null : excerpt(input, line ?? 1, line ? MISTAKE_RADIUS : PREVIEW_RADIUS),
  });
  if (reading.kind === 'refused') return withPreview(reading, reading.line);
  if (reading.kind === 'several') return withPreview(reading);

  const { city, pipeLines } = reading;
  const bare = { kind: 'solution', city, pipeLines, story: null, gaps: null, overview: null } as const;
  if (reading.kind === 'unfinished') {
    const adjacency = adjacencyOf(city, indices(pipeCount(city)));
    return withPreview({ ...bare, adjacency, gaps: gapsOf(city), notices: [], expected: null });
  }
  const decision = decide(city);
  report(decision.answer);
  const story = storyOf(city, decision);
  const overview = sizeClassOf(city) === 'large' ? overviewOf(story) : null;
  const { notices, expected } = reading;
  return withPreview({ ...bare, adjacency: story.adjacency, story, overview, notices, expected });
}
