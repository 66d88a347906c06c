import assert from 'node:assert/strict';
import { fullSize } from './cities';
import { lazy, warmTime } from './samples';

/** The days, as a contestant would find them in plain JavaScript. It checks nothing and explains nothing. */
function plainSolve(text: string): number {
  const lines = text.trim().split('\n');
  const [buildings, , strength] = lines[0].split(' ').map(Number);
  const pipes = lines.slice(1).map((line, index) => {
    const [from, to, cost] = line.split(' ').map(Number);
    return [from, to, cost, index < buildings - 1 ? 0 : 1];
  });
  pipes.sort((p, q) => p[2] - q[2] || p[3] - q[3]);

  const separate = () => Array.from({ length: buildings + 1 }, (_, building) => building);
  let parent = separate();
  const find = (building: number): number => {
    while (parent[building] !== building) {
      parent[building] = parent[parent[building]];
      building = parent[building];
    }
    return building;
  };

  let days = 0;
  let dearest = [0, 0, 0, 0];
  for (const pipe of pipes) {
    const a = find(pipe[0]);
    const b = find(pipe[1]);
    if (a === b) continue;
    parent[a] = b;
    days += pipe[3];
    dearest = pipe;
  }
  if (!dearest[3]) return days;

  parent = separate();
  for (const [from, to, cost, isNew] of pipes) {
    const a = find(from);
    const b = find(to);
    if (a === b) continue;
    if (cost < dearest[2] || (cost === dearest[2] && !isNew)) parent[a] = b;
    else if (!isNew && cost <= strength) return days - 1;
  }
  return days;
}

export const baselineTime = lazy(() => {
  const { bytes, days } = fullSize();
  const text = bytes.toString();
  return warmTime(9, () => assert.equal(plainSolve(text), days));
});
