import fc from 'fast-check';
import { expect, test } from 'vitest';
import { plainGraphOf, weightOf } from '../../city/plain';
import { pipeName } from '../../city/words';
import { ALGORITHM_IDS, DEFAULT_METHOD, inTree } from '../../solver';
import { decisionsCsv, decisionsMarkdown } from '../../story/decisionTable';
import { solved } from '../../story/story';
import { EXAM_GRAPH } from '../../testing/classGraphs';
import { allPipes, anyGraph, quickestForests } from '../../testing/forests';
import { propertyRuns } from '../../testing/runs';
import { decisionsOf } from '.';

const graphs = fc.sample(anyGraph, propertyRuns(200));

test.each(ALGORITHM_IDS)('the table of %s takes a best tree, and offers another wherever there is one', (algorithm) => {
  for (const graph of graphs) {
    const run = solved(graph);
    const { heading, rows, costColumn } = decisionsOf(run, { ...DEFAULT_METHOD, algorithm });
    const taken = rows.filter((row) => row[costColumn] !== '' && (algorithm !== 'kruskal' || row[3] === 'accept'));
    const named = (pipes: number[]) =>
      new Set(pipes.map((pipe) => `${pipeName(graph, pipe)} ${weightOf(graph, pipe)}`));
    const best = quickestForests(graph);
    expect(best.map(named)).toContainEqual(new Set(taken.map((row) => `${row[costColumn - 1]} ${row[costColumn]}`)));
    if (best.length > 1) expect(rows.some((row) => row[heading.length - 1] !== '')).toBe(true);
    if (algorithm !== 'kruskal') continue;
    rows.forEach((row, turn) => {
      const isInSome = best.some((forest) => forest.includes(run.trace.order[turn]));
      expect(row[4].startsWith('may be accepted')).toBe(row[3] === 'reject' && isInSome);
    });
  }
});

test.each(ALGORITHM_IDS)('the Tie column of %s names every swap that exhaustive search finds', (algorithm) => {
  for (const graph of [EXAM_GRAPH, ...graphs]) {
    const run = solved(graph);
    const { rows, costColumn } = decisionsOf(run, { ...DEFAULT_METHOD, algorithm });
    const tree = allPipes(graph).filter((pipe) => inTree(run.trace, pipe));
    const found = quickestForests(graph).flatMap((forest) => {
      const lost = tree.filter((pipe) => !forest.includes(pipe));
      const gained = forest.filter((pipe) => !tree.includes(pipe));
      return lost.length === 1 ? [`${pipeName(graph, gained[0])} for ${pipeName(graph, lost[0])}`] : [];
    });
    const listed = rows.flatMap((row) => {
      const standIns = /^(.*) may replace it/.exec(row[4])?.[1].split(' or ') ?? [];
      return standIns.map((name) => `${name} for ${row[costColumn - 1]}`);
    });
    expect(new Set(listed)).toEqual(new Set(found));
  }
});

test('the table names a tied edge that Kruskal never examines', () => {
  const { rows } = decisionsOf(solved(EXAM_GRAPH), DEFAULT_METHOD);
  expect(rows.at(-1)).toEqual(['7', 'D–F', '7', 'accept', 'E–F may replace it; any order with A–B']);
});

test('names stay text in CSV and Markdown', () => {
  const run = solved(plainGraphOf({ names: ['=A|', '<b>*'], from: [0], to: [1], weights: ['-2'] }));
  expect(decisionsCsv(decisionsOf(run, DEFAULT_METHOD)).split('\r\n')[1]).toBe(`1,"'=A|–<b>*",-2,accept,`);
  expect(decisionsMarkdown(decisionsOf(run, DEFAULT_METHOD)).split('\n')[2]).toBe(
    '| 1 | =A\\|–\\<b\\>\\* | -2 | accept |  |',
  );
});
