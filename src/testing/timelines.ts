import fc from 'fast-check';
import { type Graph, indices, pipeCount } from '../city/city';
import { ALGORITHMS, type Algorithm, kruskal, rulesFor, tieOrder } from '../solver';
import type { Frame, Timeline } from '../story/chapter';
import { whatIfTimeline } from '../story/chapters';
import type { Picture } from '../story/picture';
import { runOf } from '../story/run';
import { solved } from '../story/story';
import { frameAt, stepCount } from '../story/timeline';
import { timelineOf } from '../teach/algorithms';
import { citiesUpTo } from './cities';
import { smallGraph } from './graphs';
import { propertyRuns } from './runs';

/** Every algorithm, and both kinds of what-if. */
export function timelinesOf(graph: Graph): Timeline[] {
  const run = solved(graph);
  const rule = rulesFor(graph)[1];
  const start = graph.buildings >> 1;
  return [
    ...(Object.keys(ALGORITHMS) as Algorithm[]).map((algorithm) =>
      timelineOf(run, { algorithm, start, isCareless: false }),
    ),
    timelineOf(run, { algorithm: 'boruvka', start, isCareless: true }),
    whatIfTimeline(run, rule, runOf(graph, kruskal(graph, tieOrder(graph, rule)))),
  ];
}

export const framesOf = (timeline: Timeline): Frame[] =>
  Array.from({ length: stepCount(timeline) }, (_, step) => frameAt(timeline, step));

/** The frames of all those timelines, for seeded cities and plain graphs. */
export const sampleFrames = (graphs: number): Frame[] =>
  fc
    .sample<Graph>(fc.oneof(citiesUpTo({ buildings: 12, newPipes: 12, cost: 7 }), smallGraph), propertyRuns(graphs))
    .flatMap(timelinesOf)
    .flatMap(framesOf);

/** A picture's answers for every pipe and building, as plain values that can be compared. */
export const factsOf = (picture: Picture) => ({
  states: Array.from(indices(pipeCount(picture.city)), picture.stateOf),
  hues: Array.from(indices(picture.city.buildings), picture.hueOf),
  spotlight: picture.spotlight,
  verdict: picture.verdict,
  loop: picture.loop,
  enhanced: picture.enhanced,
});
