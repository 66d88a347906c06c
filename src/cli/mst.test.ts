import { expect, test } from 'vitest';
import { CASES, casesIn } from '../testing/cases';
import { failure, run } from '../testing/command';

const json = async (args: string[], input = '') => JSON.parse((await run(['mst', '--json', ...args], input)).stdout);

test('every form of graph gives its vertices, components, weight and number of trees', async () => {
  for (const [file, vertices, components, weight, trees] of casesIn('graphs')) {
    const result = await json([`${CASES}/graphs/${file}`]);
    expect(result, file).toMatchObject({ vertices: Number(vertices), components: Number(components), weight, trees });
    expect(result.edges).toHaveLength(Number(vertices) - Number(components));
  }
});

test('every refused graph exits 1 with its line', async () => {
  for (const [file, line] of casesIn('graphs-refused')) {
    const start = line ? new RegExp(`^line ${line}: `) : /^a TSPLIB file lists points/;
    expect(await run(['mst', `${CASES}/graphs-refused/${file}`]), file).toEqual(failure(start));
  }
});

test('the weight stands alone on standard output, and edges come in the order taken', async () => {
  const graph = 'a b 0.20\nb "c d" 0.1\na "c d" 7\n';
  expect(await run(['mst'], graph)).toMatchObject({
    code: 0,
    stdout: '0.3\n',
    stderr: expect.stringMatching(/^Read as an edge list/),
  });
  expect((await json([], graph)).edges).toEqual([
    { from: 'b', to: 'c d', weight: '0.1' },
    { from: 'a', to: 'b', weight: '0.2' },
  ]);
});

test('a contest city is taken as its pipes, and solve points a plain graph to mst', async () => {
  expect((await run(['mst'], '3 3 100\n1 2 5\n2 3 6\n1 3 1\n')).stdout).toBe('6\n');
  expect(await run(['solve', `${CASES}/graphs/judge.txt`])).toEqual(failure(/^line 1: .*\n.*"watermoo mst"/));
});

test('each algorithm gives its own order, and an unknown start is refused by name', async () => {
  const file = `${CASES}/graphs/letters.txt`;
  const order = async (...args: string[]) =>
    (await json([...args, file])).edges.map(({ from, to }) => from + to).join(' ');
  expect(await order('--algorithm', 'prim', '--start', 'F')).toBe('DF DE BD AB AC');
  expect(await order('--algorithm', 'boruvka')).toBe('AC AB DE DF BD');
  expect(await run(['mst', '--algorithm', 'prim', '--start', 'Z', file])).toEqual(failure(/no vertex named "Z"/));
  expect(await run(['mst', '--algorithm', 'dijkstra', file])).toEqual(failure(/kruskal, prim or boruvka/, 2));
});

test('a doubt is told with the flags that settle it, and a flag that does not apply is told too', async () => {
  const table = `${CASES}/readings/minus-one-table.txt`;
  expect((await run(['mst', table])).stderr).toMatch(/^ {2}--no-edge=-1 /m);
  for (const flag of [['--no-edge=-1'], ['--no-edge', '-1']]) {
    const chosen = await run(['mst', ...flag, table]);
    expect(chosen).toEqual({ code: 0, stdout: '9\n', stderr: expect.not.stringContaining('--no-edge') });
  }
  expect((await run(['mst', '--graph', '2', `${CASES}/graphs/letters.txt`])).stderr).toContain(
    '--graph does not apply',
  );
  expect(await run(['mst', `${CASES}/readings/two-graphs.py`])).toEqual(failure(/^ {2}--graph /m));
});
