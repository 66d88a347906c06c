import { oneOf } from '../oneOf';
import { neighboursOf } from './literal';
import type { Writer } from './testGraph';

const lists =
  (mark: string, write: (name: string, weight: string) => string, between: string, end = ''): Writer =>
  (graph, random) =>
    oneOf(random, '', '# week 4\n', 'Adjacency list:\n', 'The roads of the county\n\n') +
    neighboursOf(graph, random)
      .map(([name, others]) => name + mark + others.map(([to, weight]) => write(to, weight)).join(between) + end)
      .join(oneOf(random, '\n', '\r\n', '\n\n'));

export const WRITERS: Record<string, Writer> = {
  'neighbours with commas': lists(': ', (name, weight) => `${name} ${weight}`, ', '),
  'neighbours after an arrow': lists(' -> ', (name, weight) => `${name}(${weight})`, ' '),
  'neighbours in pairs': lists(': ', (name, weight) => `(${name}, ${weight})`, ', '),
  'neighbours with equals signs': lists(': ', (name, weight) => `${name}=${weight}`, ' '),
  'neighbours with colons': lists(': ', (name, weight) => `${name}:${weight}`, ', '),
  'neighbours as Python prints them': lists(' -> [', (name, weight) => `(${name}, ${weight})`, ', ', ']'),
};
