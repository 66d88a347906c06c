// Importing this stops the script on a Node that the dependencies do not support. Old versions must get as far as the
// message, so this file and those that import it keep to syntax that Node 12 reads.
import { readFileSync } from 'node:fs';

const { engines } = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8'));
const [major, minor] = process.versions.node.split('.').map(Number);

// The semver package may not be installed yet, and the range has only two forms: ^X.Y.0 and >=X.
const choices = engines.node.split(' || ').map((choice) => {
  const [x, y] = choice.match(/\d+/g).map(Number);
  return choice.startsWith('^')
    ? { words: `${x}.${y} or a later ${x}`, fits: major === x && minor >= y }
    : { words: `${x} or later`, fits: major >= x };
});

if (!choices.some(({ fits }) => fits)) {
  console.error(`Watermoo cannot be built with Node ${process.versions.node}. Switch to one of these and try again:`);
  for (const { words } of choices) console.error(`  Node ${words}`);
  process.exit(1);
}
