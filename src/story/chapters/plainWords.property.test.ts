import assert from 'node:assert/strict';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import type { PlainGraph } from '../../city/city';
import { sumOf } from '../../city/decimal';
import { plainGraphOf, weightOf } from '../../city/plain';
import { pipeName, unmarked } from '../../city/words';
import { Membership, PLAIN_TIE_RULES, inTree, kruskal, memberships, tieOrder } from '../../solver';
import { predictionFeedback } from '../../teach/practice/feedbackWords';
import { judgePrediction, predictedRun } from '../../teach/practice/predict';
import { textOf } from '../../testing/claims';
import { lightestForests, smallGraph } from '../../testing/graphs';
import { propertyRuns } from '../../testing/runs';
import { describeBuilding, describePipe } from '../details';
import { exactName } from '../explanation';
import { runOf } from '../run';
import { frameAt, stepCount } from '../timeline';
import { trueTimeline, whatIfTimeline } from '.';

const edgesOf = (graph: PlainGraph) => [...graph.cost.keys()];
const totalOf = (graph: PlainGraph, edges: number[]) => sumOf(edges.map((edge) => weightOf(graph, edge)));

const GRAPHS = fc.sample(smallGraph, propertyRuns(300)).map((graph) => ({
  graph,
  forests: lightestForests(
    graph,
    edgesOf(graph).map((edge) => weightOf(graph, edge)),
  ),
}));

/** Every step of every graph, in the true timeline and under each rule. */
const STEPS = GRAPHS.flatMap(({ graph, forests }) => {
  const truth = runOf(graph, kruskal(graph));
  return [null, ...PLAIN_TIE_RULES].flatMap((rule) => {
    const run = rule ? runOf(graph, kruskal(graph, tieOrder(graph, rule))) : truth;
    const timeline = rule ? whatIfTimeline(truth, rule, run) : trueTimeline(run);
    const tree = [...run.trace.order].filter((edge) => inTree(run.trace, edge));
    return Array.from({ length: stepCount(timeline) }, (_, step) => {
      const frame = frameAt(timeline, step);
      return { graph, forests, truth, run, tree, frame, edge: frame.picture.spotlight, text: unmarked(textOf(frame)) };
    });
  });
});

function whenSaid(pattern: RegExp, check: (step: (typeof STEPS)[number], said: string[]) => void) {
  const saying = STEPS.filter(({ text }) => pattern.test(text));
  expect(saying.length, String(pattern)).toBeGreaterThan(5);
  for (const step of saying) assert.doesNotThrow(() => check(step, pattern.exec(step.text)!.slice(1)), step.text);
}

const isAmong = (forests: number[][], edges: number[]) =>
  forests.some((forest) => `${forest}` === `${edges.toSorted((a, b) => a - b)}`);

it('no step, list, line of code or label has a word of the contest’s', () => {
  const shown = STEPS.flatMap(({ frame, text, graph }) => {
    const list = frame.chapter.list(frame);
    return [
      text,
      list.kind === 'pipes' && `${list.title} ${list.note}`,
      frame.chapter.overview(frame),
      ...frame.chapter.pseudocode(frame).map((line) => line.text),
      ...frame.chapter.landmarks(frame).map(({ label }) => label),
      describeBuilding(frame.picture, 0),
      graph.cost.length > 0 && describePipe(frame.picture, 0),
    ];
  });
  const amiss =
    /\b(plant|old|new (pipe|edge)|day|enhancer|pipe|building|district|cost|loop|month|plan|city)s?\b|undefined|NaN|vertexs|\b1 (\w+ )?(edges|vertices|components)/i;
  expect([...new Set(shown)].filter((text) => text && amiss.test(text))).toEqual([]);
});

describe('what is said of a plain graph is true of', () => {
  it('the tree, which under every rule is one that exhaustive search finds', () =>
    whenSaid(
      /the (\d+) accepted edges? \w+ a minimum spanning (\w+), of weight (\S+)\./,
      ({ graph, forests, tree }, [size, kind, weight]) => {
        assert(isAmong(forests, tree));
        assert.deepEqual([Number(size), weight], [forests[0].length, totalOf(graph, forests[0])]);
        assert.equal(kind, forests[0].length < graph.buildings - 1 ? 'forest' : 'tree');
      },
    ));

  it('its pieces', () =>
    whenSaid(/(\d+) (?:separate pieces|components remain)/, ({ graph, forests }, [pieces]) =>
      assert.equal(Number(pieces), graph.buildings - forests[0].length),
    ));

  it('an accepted edge, and what it leaves', () =>
    whenSaid(/^Accept.*?weight (\S+)\).*Now (\d+) .* so far is (\S+)\./, ({ graph, tree, edge }, said) => {
      const taken = tree.slice(0, tree.indexOf(edge) + 1);
      assert.deepEqual(said, [weightOf(graph, edge), `${graph.buildings - taken.length}`, totalOf(graph, taken)]);
    }));

  it('a rejected edge', () => {
    whenSaid(/back to itself/, ({ graph, edge }) => assert.equal(graph.from[edge], graph.to[edge]));
    whenSaid(/runs beside/, ({ graph: { from, to }, tree, edge }) =>
      assert(
        tree.some(
          (other) => other !== edge && `${[from[other], to[other]].sort()}` === `${[from[edge], to[edge]].sort()}`,
        ),
      ),
    );
    whenSaid(/^Reject/, ({ tree, edge }) => assert(!tree.includes(edge)));
  });

  it('whether the order of a tie changes the tree', () =>
    whenSaid(
      /The tie is between (\d+) edges that weigh .*(Any order gives|Their order changes)/,
      ({ graph, forests, edge }, [size, claim]) => {
        const tied = edgesOf(graph).filter((other) => weightOf(graph, other) === weightOf(graph, edge));
        const choices = new Set(forests.map((forest) => `${forest.filter((other) => tied.includes(other))}`));
        assert.deepEqual([Number(size), claim === 'Their order changes'], [tied.length, choices.size > 1]);
      },
    ));

  it('an edge that lost its tie', () =>
    whenSaid(/gone before (.+), it would be in the tree instead/, ({ graph, run, tree, edge }, [rival]) => {
      const order = [...run.trace.order].filter((other) => other !== edge);
      const outcomes = tree
        .filter((other) => unmarked(exactName(run, other)) === rival)
        .map((lost) => {
          const trace = kruskal(graph, Int32Array.from(order.toSpliced(order.indexOf(lost), 0, edge)));
          return inTree(trace, edge) && !inTree(trace, lost);
        });
      assert.deepEqual(outcomes, [true]);
    }));

  it('how a what-if ends', () =>
    whenSaid(
      /total weight of (\S+), .*input order(?:, with (\d+) different| accepts the very same)/,
      ({ graph, forests, truth, tree }, [weight, different = '0']) => {
        assert.equal(weight, totalOf(graph, forests[0]));
        assert.equal(tree.filter((edge) => !inTree(truth.trace, edge)).length, Number(different));
      },
    ));

  it('a tie, which only its first edge explains', () => {
    for (const { graph, run, frame, edge, text } of STEPS.filter(({ frame }) => frame.steps.kind === 'examine')) {
      const tied = run.trace.order.filter((other) => graph.cost[other] === graph.cost[edge]);
      assert.equal(text.includes('The tie is'), tied.length > 1 && tied[0] === run.trace.order[frame.index], text);
    }
  });
});

it('an edge is in every, some or no minimum forest just as exhaustive search finds', () => {
  for (const { graph, forests } of GRAPHS) {
    const holding = edgesOf(graph).map((edge) => forests.filter((forest) => forest.includes(edge)).length);
    const expected = holding.map((count) => {
      if (count === 0) return Membership.None;
      return count < forests.length ? Membership.Some : Membership.Every;
    });
    assert.deepEqual([...memberships(graph, kruskal(graph))], expected);
  }
});

it('in Predict any edge of a tie may go next, with just one right verdict, and any such run ends on a minimum forest', () => {
  GRAPHS.forEach(({ graph, forests }, seed) => {
    const examined: number[] = [];
    const accepted: number[] = [];
    while (examined.length < predictedRun(graph, examined).examined) {
      const waiting = edgesOf(graph).filter((edge) => !examined.includes(edge));
      const lightest = waiting.filter((edge) => waiting.every((other) => graph.cost[edge] <= graph.cost[other]));
      const isRight = (edge: number, accept: boolean) =>
        judgePrediction(graph, examined, edge, accept).kind === 'right';
      for (const edge of waiting)
        assert.equal(Number(isRight(edge, true)) + Number(isRight(edge, false)), Number(lightest.includes(edge)));
      const edge = lightest[seed % lightest.length];
      const { feedback } = predictionFeedback(
        judgePrediction(graph, examined, edge, !isRight(edge, true)),
        runOf(graph, predictedRun(graph, examined)),
        examined.length,
        edge,
      );
      assert.doesNotMatch(feedback.text, /pipe|district|loop|cost|old/i);
      if (isRight(edge, true)) accepted.push(edge);
      examined.push(edge);
    }
    assert(isAmong(forests, accepted));
  });
});

it('each rule orders equal edges as its name says', () => {
  const graph = plainGraphOf({
    names: ['c', 'B', 'a10', 'a9'],
    from: [0, 1, 0, 2],
    to: [1, 2, 3, 3],
    weights: ['1', '1', '1', '1'],
  });
  const order = (rule: (typeof PLAIN_TIE_RULES)[number]) =>
    Array.from(tieOrder(graph, rule), (edge) => pipeName(graph, edge)).join(' ');
  expect(PLAIN_TIE_RULES.slice(0, 3).map(order)).toEqual([
    'c–B B–a10 c–a9 a10–a9',
    'a10–a9 c–a9 B–a10 c–B',
    'a10–a9 c–a9 B–a10 c–B',
  ]);
  expect([...tieOrder({ ...graph, from: graph.from.toReversed(), to: graph.to.toReversed() }, 'by-name')]).toEqual([
    0, 1, 2, 3,
  ]);
});
