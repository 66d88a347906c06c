// The floor for a large city: a byte scan, a radix sort and a union-find. It checks nothing, and ignores the enhancer.
import { readFileSync } from 'node:fs';

const bytes = readFileSync(process.argv[2]);
let at = 0;
function next() {
  while (bytes[at] < 48) at++;
  let value = 0;
  while (bytes[at] >= 48) value = 10 * value + bytes[at++] - 48;
  return value;
}

function sorted(cost) {
  let [order, spare] = [cost.map((_, pipe) => pipe), new Int32Array(cost.length)];
  for (let shift = 0; shift < 30; shift += 15) {
    const starts = new Int32Array(32769);
    for (let i = 0; i < cost.length; i++) starts[((cost[i] >> shift) & 32767) + 1]++;
    for (let digit = 1; digit < 32768; digit++) starts[digit] += starts[digit - 1];
    for (let i = 0; i < cost.length; i++) spare[starts[(cost[order[i]] >> shift) & 32767]++] = order[i];
    [order, spare] = [spare, order];
  }
  return order;
}

function days() {
  const [buildings, pipes] = [next(), next(), next()];
  const [from, to, cost] = [new Int32Array(pipes), new Int32Array(pipes), new Int32Array(pipes)];
  for (let pipe = 0; pipe < pipes; pipe++) {
    from[pipe] = next();
    to[pipe] = next();
    cost[pipe] = next();
  }
  const parent = new Int32Array(buildings + 1).map((_, building) => building);
  const find = (building) => {
    while (parent[building] !== building) building = parent[building] = parent[parent[building]];
    return building;
  };
  const order = sorted(cost);
  let newPipes = 0;
  for (let turn = 0; turn < pipes; turn++) {
    const a = find(from[order[turn]]);
    const b = find(to[order[turn]]);
    parent[a] = b;
    if (a !== b && order[turn] >= buildings - 1) newPipes++;
  }
  return newPipes;
}

console.log(days());
