import { expect, test } from '@playwright/test';
import { execFileSync } from 'node:child_process';
import { aptInstall, locate } from '../scripts/browser.js';
import { plainGraphOf } from '../src/city/plain';
import { writeDot } from '../src/city/writePlain';
import { run } from './command';

const json = async (args: string[], input = '') => JSON.parse((await run(['mst', '--json', ...args], input)).stdout);

test('Graphviz reads our DOT as the same graph, and we read what it writes', async () => {
  if (!locate('neato')) aptInstall('graphviz');
  test.skip(!locate('neato') && !process.env.CI, 'Graphviz is not installed.');
  const names = ['Île "Verte"', 'node', 'a -- b;', '東京', 'back\\'];
  const dot = writeDot(
    plainGraphOf({ names, from: [0, 1, 1, 2, 3], to: [1, 2, 2, 2, 0], weights: ['-0.5', '0', '7.7', '1', '2'] }),
  );
  const neato = (format: string) => execFileSync('neato', [`-T${format}`], { input: dot, encoding: 'utf8' });
  const { objects, edges } = JSON.parse(neato('json'));
  const drawn = ({ _ldraw_ }) => _ldraw_.find(({ op }) => op === 'T').text;
  expect(objects.map(drawn)).toEqual(names);
  expect(edges.map((edge) => `${edge.tail} ${edge.head} ${drawn(edge)}`).sort()).toEqual([
    '0 1 -0.5',
    '1 2 0',
    '1 2 7.7',
    '2 2 1',
    '3 0 2',
  ]);
  expect(await json([], neato('dot'))).toEqual(await json([], dot));
});
