import fc from 'fast-check';
import { expect, test } from 'vitest';
import { type Graph, isCity } from '../../city/city';
import { shapedCity } from '../../city/generate/shapes';
import { plainGraphOf } from '../../city/plain';
import { unmarked } from '../../city/words';
import { ALGORITHM_IDS, kruskal, rulesFor, tieOrder } from '../../solver';
import { timelineOf } from '../../teach/algorithms';
import { sampleCities, textOf } from '../../testing/claims';
import { smallGraph } from '../../testing/graphs';
import { propertyRuns } from '../../testing/runs';
import type { BuildingList, Frame, Timeline } from '../chapter';
import { wordsIn } from '../motion/pace';
import { runOf } from '../run';
import { solved } from '../story';
import { explain, frameAt, stepCount } from '../timeline';
import { whatIfTimeline } from '.';

const framesIn = (timeline: Timeline): Frame[] =>
  Array.from({ length: stepCount(timeline) }, (_, step) => frameAt(timeline, step));

/** Every algorithm, careless Borůvka, and Kruskal under each tie rule. */
function everyFrame(graph: Graph): Frame[] {
  const run = solved(graph);
  return [
    ...ALGORITHM_IDS.map((algorithm) => timelineOf(run, { algorithm, start: 0, isCareless: false })),
    timelineOf(run, { algorithm: 'boruvka', start: 0, isCareless: true }),
    ...rulesFor(graph).map((rule) => whatIfTimeline(run, rule, runOf(graph, kruskal(graph, tieOrder(graph, rule))))),
  ].flatMap(framesIn);
}

const GRAPHS = [...sampleCities(150), shapedCity('swapped', 40, 80), ...fc.sample(smallGraph, propertyRuns(150))];
const FRAMES = GRAPHS.flatMap(everyFrame);

test('every step has one sentence, of at most 25 words where a name is one word', () => {
  const sentences = FRAMES.map((frame) => explain(frame).paragraphs[0].replace(/\u2068[^\u2069]*\u2069/g, 'A'));
  const amiss = sentences.filter((text) => text.split(' ').length > 25 || /[.?!] /.test(text) || !text.endsWith('.'));
  expect([...new Set(amiss)]).toEqual([]);
});

test('no step or line of code has a phrase that readers have misread', () => {
  const texts = FRAMES.flatMap((frame) => [textOf(frame), ...frame.chapter.pseudocode(frame).map(({ text }) => text)]);
  expect(texts.filter((text) => /dearest|leaves? the tree|brings in|regret/.test(text))).toEqual([]);
});

test('Play rests for the title and the sentence, and not for what is behind “Why?”', () => {
  const frame = FRAMES.find((it) => isCity(it.picture.city) && explain(it).paragraphs.length > 1)!;
  const { title, paragraphs } = explain(frame);
  expect(wordsIn(frame)).toBe(`${title} ${paragraphs[0]}`.split(' ').length);
});

test('every algorithm tells apart two edges with the same ends and weight', () => {
  const graph = plainGraphOf({ names: ['Ann', 'Bob', 'Cy'], from: [0, 0, 1], to: [1, 1, 2], weights: ['2', '2', '3'] });
  const texts = everyFrame(graph).map((frame) => unmarked(textOf(frame)));
  expect(texts.filter((text) => /Ann–Bob(?!–| \(copy [12])/.test(text))).toEqual([]);
  expect(texts).toContainEqual(expect.stringMatching(/^Take Ann–Bob \(copy 1\).* Taking Ann–Bob \(copy 2\) would/));
  expect(texts).toContainEqual(expect.stringMatching(/^Reject Ann–Bob \(copy 2\).* before Ann–Bob \(copy 1\)/));
});

test('Prim does not call an edge of the same weight a new best', () => {
  const graph = plainGraphOf({
    names: ['A', 'B', 'C'],
    from: [0, 1, 0],
    to: [1, 2, 2],
    weights: ['1', '11.4', '11.4'],
  });
  const frame = frameAt(timelineOf(solved(graph), { algorithm: 'prim', start: 0, isCareless: false }), 2);
  expect(unmarked(explain(frame).title)).toBe('Take A–B');
  expect(textOf(frame)).not.toContain('new best');
  expect((frame.chapter.list(frame) as BuildingList).row(2).was).toBeUndefined();
});
