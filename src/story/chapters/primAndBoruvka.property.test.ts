import fc from 'fast-check';
import assert from 'node:assert/strict';
import { expect, test } from 'vitest';
import { type Graph, NONE, isOld, isPlain } from '../../city/city';
import { sumOf } from '../../city/decimal';
import { plainGraphOf, weightOf } from '../../city/plain';
import { buildingName, unmarked } from '../../city/words';
import { type Method, inTree } from '../../solver';
import { timelineOf } from '../../teach/algorithms';
import {
  allPipes,
  anyGraph,
  cheapestOf,
  groupsOf,
  minimumForests,
  quickestForests,
  waysOut,
} from '../../testing/forests';
import { propertyRuns } from '../../testing/runs';
import type { BuildingList, Frame } from '../chapter';
import { exactName } from '../explanation';
import { ALONE } from '../picture';
import type { Run } from '../run';
import { solved } from '../story';
import { explain, frameAt, stepCount, stepNumber } from '../timeline';
import { trueTimeline } from '.';

const cases = fc
  .sample(fc.tuple(anyGraph, fc.nat()), propertyRuns(400))
  .map(([graph, n]) => ({ graph, start: n % graph.buildings }));

function framesOf(graph: Graph, method: Partial<Method>) {
  const run = solved(graph);
  const timeline = timelineOf(run, { algorithm: 'prim', start: 0, isCareless: false, ...method });
  const frames = Array.from({ length: stepCount(timeline) }, (_, step) => frameAt(timeline, step));
  return { run, timeline, frames, own: frames.filter(({ chapter }) => chapter === timeline.chapters[1]) };
}

const textOf = (frame: Frame) => unmarked([explain(frame).title, ...explain(frame).paragraphs].join(' '));
const inState = ({ picture }: Frame, ...states: string[]) =>
  allPipes(picture.city).filter((pipe) => states.includes(picture.stateOf(pipe)));
const total = (graph: Graph, pipes: number[]) => sumOf(pipes.map((pipe) => weightOf(graph, pipe)));
const said = (frame: Frame, words: string, applies = true) =>
  assert.equal(textOf(frame).includes(words), applies, `“${words}” in “${textOf(frame)}”`);

/** What is ringed and said about a tie among ways out. A tie that an earlier step has told is not explained again. */
function checkTie(run: Run, frame: Frame, tied: number[], isTold: boolean) {
  const { city, spotlight, ringed } = frame.picture;
  assert.deepEqual(
    allPipes(city).filter((pipe) => pipe === spotlight || ringed?.has(pipe)),
    tied,
  );
  assert.equal(spotlight, tied[0]);
  said(frame, 'ties for', tied.length > 1);
  said(frame, `The tie is between ${tied.length} `, tied.length > 1 && !isTold);
  if (isTold) return;
  const isMixed = new Set(tied.map((pipe) => isOld(city, pipe))).size > 1;
  said(frame, 'Old goes first', isMixed);
  said(frame, 'the first in the input', tied.length > 1 && !isMixed);
  const lost = tied.find((pipe) => !inTree(run.trace, pipe));
  said(frame, 'up in the tree too', tied.length > 1 && !isMixed && lost === undefined);
  if (isMixed || lost === undefined) return;
  said(frame, `Taking ${unmarked(exactName(run, lost))} would give another tree`);
  assert(minimumForests(city).some((forest) => forest.includes(lost)));
}

test('every step of Prim is legal, and its map, table and sentences are true', () => {
  for (const { graph, start } of cases) {
    const { run, own } = framesOf(graph, { start });
    const tree = allPipes(graph).filter((pipe) => inTree(run.trace, pipe));
    const inside: number[] = [];
    const taken: number[] = [];
    const tiedBefore = new Set<number>();
    const bestOf = (building: number) =>
      cheapestOf(
        graph,
        waysOut(graph, (b) => inside.includes(b)).filter((pipe) =>
          [graph.from[pipe], graph.to[pipe]].includes(building),
        ),
      )[0] ?? NONE;
    for (const frame of own.slice(0, -1)) {
      const { spotlight, centre } = frame.picture;
      const leaving = waysOut(graph, (b) => inside.includes(b));
      const before = Array.from({ length: graph.buildings }, (_, b) => bestOf(b));
      assert.equal(spotlight === NONE, leaving.length === 0);
      said(frame, 'the graph is not connected', leaving.length === 0 && inside.length > 0);
      if (spotlight !== NONE) {
        assert([graph.from[spotlight], graph.to[spotlight]].includes(centre!));
        const tied = cheapestOf(graph, leaving);
        checkTie(run, frame, tied, tiedBefore.has(spotlight));
        for (const pipe of tied) tiedBefore.add(pipe);
        taken.push(spotlight);
        said(frame, leaving.length > 1 ? `of the ${leaving.length} ` : 'is the only');
        said(frame, `so far is ${total(graph, taken)}.`);
      }
      assert(!inside.includes(centre!) && (inside.length > 0 || centre === start));
      inside.push(centre!);
      assert.deepEqual(
        inState(frame, 'leaving'),
        waysOut(graph, (b) => inside.includes(b)),
      );
      for (let b = 0; b < graph.buildings; b++) assert.equal(frame.picture.hueOf(b) !== ALONE, inside.includes(b));
      assert.deepEqual(
        inState(frame, 'accepted'),
        taken.toSorted((a, b) => a - b),
      );

      const list = frame.chapter.list(frame) as BuildingList;
      assert(
        list.note.startsWith(`${graph.buildings - inside.length} outside`) &&
          list.note.endsWith(` ${total(graph, taken)}`),
      );
      const gains = (b: number) => graph.cost[bestOf(b)] < (graph.cost[before[b]] ?? Infinity);
      before.forEach((was, building) => {
        const row = list.row(building);
        assert.equal(row.joined, inside.indexOf(building) + 1);
        if (!row.joined) assert.deepEqual([row.pipe, row.was], [bestOf(building), gains(building) ? was : undefined]);
      });
      said(
        frame,
        'a new best',
        before.some((_, b) => !inside.includes(b) && gains(b)),
      );
    }
    assert.deepEqual(inState(own.at(-1)!, 'accepted'), tree);
    assert(quickestForests(graph).map(String).includes(String(tree)));
  }
});

test.each([false, true])('every step of Borůvka is legal, and its sentences are true (careless: %s)', (isCareless) => {
  let broken = 0;
  for (const { graph } of cases) {
    const { run, own } = framesOf(graph, { algorithm: 'boruvka', isCareless });
    const tree = allPipes(graph).filter((pipe) => inTree(run.trace, pipe));
    let taken: number[] = [];
    let pointed: number[] = [];
    const told = new Set<string>();
    for (const frame of own.filter(({ steps }) => steps.kind === 'round')) {
      const groups = groupsOf(graph, taken);
      const asked = [...new Set(groups)].filter((group) => waysOut(graph, (b) => groups[b] === group).length > 0);
      if (pointed.length < asked.length) {
        const { spotlight, pointsFrom } = frame.picture;
        const isInside = (building: number) => groups[building] === asked[pointed.length];
        const tied = cheapestOf(graph, waysOut(graph, isInside));
        assert(tied.includes(spotlight) && pointsFrom!(spotlight).some(isInside));
        if (!isCareless) checkTie(run, frame, tied, told.has(String(tied)));
        told.add(String(tied));
        said(frame, 'only once', pointed.includes(spotlight));
        pointed.push(spotlight);
        assert.deepEqual(
          inState(frame, 'pointed'),
          allPipes(graph).filter((pipe) => pointed.includes(pipe)),
        );
        continue;
      }
      const added = new Set(pointed).size;
      const pointers = pointed.length;
      [taken, pointed] = [allPipes(graph).filter((pipe) => taken.includes(pipe) || pointed.includes(pipe)), []];
      const left = new Set(groupsOf(graph, taken)).size;
      const hasLoop = left > graph.buildings - taken.length;
      assert.deepEqual(inState(frame, 'accepted', 'looping'), taken);
      said(frame, 'has failed', hasLoop);
      assert.equal(frame.picture.loop !== null, hasLoop);
      broken += Number(hasLoop);
      if (!hasLoop)
        assert.match(
          textOf(frame),
          new RegExp(`${pointers} \\w+ pointed at ${added} .* leaves ${left} .* so far is ${total(graph, taken)}\\.`),
        );
    }
    const last = own.at(-1)!;
    if (last.steps.kind !== 'complete') continue;
    assert(minimumForests(graph).map(String).includes(String(taken)));
    said(last, 'this very', taken.length > 0 && String(taken) === String(tree));
    assert(isCareless || String(taken) === String(tree));
  }
  expect(broken > 5).toBe(isCareless);
});

test.each(['prim', 'boruvka'] as const)(
  '%s goes on as Kruskal does, and Go to finds each pipe and building',
  (algorithm) => {
    for (const { graph, start } of cases) {
      const { run, timeline, frames } = framesOf(graph, { algorithm, start });
      const kruskals = trueTimeline(run);
      const after = stepCount(timeline) - stepNumber(timeline, 'complete');
      for (let back = 1; back < after; back++)
        assert.equal(textOf(frames.at(-back)!), textOf(frameAt(kruskals, stepCount(kruskals) - back)));
      for (const frame of frames) {
        const list = frame.chapter.list(frame);
        if (list?.kind === 'pipes') for (let row = 0; row < list.rows; row++) assert(frames[list.row(row).target.step]);
        assert.doesNotMatch(
          textOf(frame),
          isPlain(graph) ? /pipe|building|district|undefined|NaN/ : /edge|vertex|undefined|NaN/,
        );
        assert(frame.chapter !== timeline.chapters[1] || frame.chapter.pseudocode(frame).some(({ lit }) => lit));
      }
      const [pipes, buildings] = timeline.chapters[1].finders;
      for (const pipe of allPipes(graph)) {
        const { step, highlight } = pipes.find(timeline, pipe);
        assert.equal(highlight === undefined, inTree(run.trace, pipe));
        if (!highlight) assert.equal(frames[step].picture.spotlight, pipe);
      }
      for (let building = 0; building < graph.buildings; building++) {
        const { step } = buildings.find(timeline, building);
        if (step > 0) said(frames[step], buildingName(graph, building));
      }
    }
  },
);

test('three equal edges close a cycle, and one shared order mends it', () => {
  const graph = plainGraphOf({ names: ['A', 'B', 'C'], from: [0, 1, 0], to: [1, 2, 2], weights: ['3', '3', '3'] });
  const [broken, mended] = [true, false].map(
    (isCareless) => framesOf(graph, { algorithm: 'boruvka', isCareless }).frames[5],
  );
  expect([inState(broken, 'accepted', 'looping'), inState(mended, 'accepted')]).toEqual([
    [0, 1, 2],
    [0, 1],
  ]);
});
