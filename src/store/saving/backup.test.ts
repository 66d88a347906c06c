import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { type Backup, backupOf, readBackup } from './backup';

const FILE = readFileSync(new URL('../../../e2e/fixtures/formats/v2/my-cities.json', import.meta.url), 'utf8');
const read = async (json: string, shelf: Backup['fresh'] = []) => (await readBackup(json, shelf)) as Backup;

test('the fixture is read whole, and written back the same', async () => {
  const { fresh } = await read(FILE);
  expect(fresh.map(({ name }) => name)).toEqual(['Year 12 <b>水</b>', 'Unfinished']);
  expect(JSON.parse(await (await backupOf(fresh)).text())).toEqual(JSON.parse(FILE));
});

test('a long city comes back as bytes, whatever encoding its file had', async () => {
  const text = `# é\n${'1 2 3\n'.repeat(9000)}`;
  const [record] = (await read(FILE)).fresh;
  const file = await backupOf([{ ...record, source: new Uint8Array(Buffer.from(`\ufeff${text}`, 'utf16le')) }]);
  expect(Buffer.from((await read(await file.text())).fresh[0].source as Uint8Array).toString()).toBe(text);
});

test('cities that are there already are not doubled, and a damaged one spoils no other', async () => {
  const { fresh } = await read(FILE);
  expect(await read(FILE, fresh.slice(1))).toEqual({ fresh: fresh.slice(0, 1), known: 1, damaged: 0 });
  expect(await read(FILE.replace('null', '"lost"'))).toEqual({ fresh: fresh.slice(0, 1), known: 0, damaged: 1 });
});

test.each([
  ['{"watermoo":"cities","version":1,"cities":[{', /cut short/],
  ['{"watermoo":"cities","version":2}', /newer/],
  ['4 4 0', /did not come from/],
  ['null', /did not come from/],
])('%s is refused with its cause', async (json, cause) => {
  expect(await readBackup(json, [])).toMatch(cause);
});
