import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Linter } from 'eslint';
import { expect, onTestFinished, test } from 'vitest';
import { noCycle } from './noCycle.js';

/** What the rule says about a.ts, in a folder of these files. */
function messagesFor(files) {
  const folder = mkdtempSync(join(tmpdir(), 'watermoo-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  const file = join(folder, 'a.ts');
  const config = { files: ['*.ts'], plugins: { local: { rules: { noCycle } } }, rules: { 'local/noCycle': 'error' } };
  return new Linter({ cwd: folder }).verify(readFileSync(file, 'utf8'), config, file).map(({ message }) => message);
}

const CHAIN = { 'a.ts': "import './b';", 'b.ts': "export * from './c';" };

test('a circle is refused even if a type import closes it', () => {
  expect(messagesFor({ ...CHAIN, 'c.ts': "import type { A } from './a';" })).toEqual([
    'This import closes a circle: b.ts → c.ts → a.ts.',
  ]);
});

test('a chain is allowed', () => {
  expect(messagesFor({ ...CHAIN, 'c.ts': '' })).toEqual([]);
});
