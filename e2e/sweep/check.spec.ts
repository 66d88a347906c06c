import { expect, test } from '@playwright/test';
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { aptInstall, locate } from '../../scripts/browser.js';
import { COMMAND } from '../../scripts/dist.js';
import { hintOf } from '../../src/check/diagnose';
import { SINGLE_MISTAKES } from '../../src/check/mistakes';
import { CODE } from '../../src/teach/lessons/content/code';
import { outlineOf } from '../../src/teach/lessons/lesson';
import { programUpTo } from '../../src/teach/solutions/pieces';
import { failure, outcomeOf, run, start } from '../command';

test.describe.configure({ timeout: 400_000 });

let mistakes: string;

function compiled(source: string) {
  if (!locate('g++')) aptInstall('g++');
  const program = test.info().outputPath(basename(source, '.cpp'));
  execFileSync('g++', ['-std=c++17', '-O1', '-o', program, source]);
  return program;
}

test.beforeAll(() => void (mistakes = compiled('e2e/fixtures/programs/mistakes.cpp')));

/** Every fault that it reports must be a valid city, with its right answer. */
async function faultsOf(...args: string[]) {
  const { code, stdout } = await run(['check', '--json', ...args]);
  const { tried, faults } = JSON.parse(stdout);
  expect([code, tried > 0]).toEqual([faults.length > 0 ? 1 : 0, true]);
  for (const { input, expected } of faults) {
    expect(input).toMatch(/^(\d+ \d+ \d+\n)+$/);
    expect(await run(['solve'], input)).toEqual({ code: 0, stdout: `${expected}\n`, stderr: '' });
  }
  return faults;
}

const again = (how: string, input: string) => spawnSync(mistakes, [how], { input, encoding: 'utf8', timeout: 2000 });

/** A process that has ended may wait a while to be reaped. */
const isRunning = (id: string) =>
  /^[^Z]/.test(spawnSync('ps', ['-o', 'stat=', '-p', id], { encoding: 'utf8' }).stdout.trim());

test('the lesson’s C++ solution is cleared, but not called right', async () => {
  const { code, stdout, stderr } = await run(['check', '--', compiled('src/teach/solutions/s4.cpp')]);
  expect([code, stderr]).toEqual([0, '']);
  expect(stdout).toMatch(/^No fault found in \d{3} cities.*not a proof/);
});

test('the lesson’s Python solution is cleared', async () => {
  if (!locate('python3')) aptInstall('python3');
  const python = execFileSync('python3', ['-c', 'import sys; print(sys.executable)'], { encoding: 'utf8' }).trim();
  expect(await faultsOf('--time', '60', '--', python, 'src/teach/solutions/s4.py')).toEqual([]);
});

for (const { stage, input, output } of outlineOf(CODE).flatMap(({ passage }) => passage.piece ?? [])) {
  test(`the lesson’s program, up to ${stage}, prints what the lesson expects in both languages`, () => {
    if (!locate('python3')) aptInstall('python3');
    const saved = (language, name) => {
      const file = test.info().outputPath(name);
      writeFileSync(file, programUpTo(stage, language, readFileSync(`src/teach/solutions/${name}`, 'utf8')));
      return file;
    };
    expect(execFileSync('python3', [saved('Python', 's4.py')], { input, encoding: 'utf8' })).toBe(`${output}\n`);
    expect(execFileSync(compiled(saved('C++', 's4.cpp')), { input, encoding: 'utf8' })).toBe(`${output}\n`);
  });
}

for (const method of SINGLE_MISTAKES) {
  const [{ id }] = method.mistakes;
  const hint = hintOf(method);
  test(`the mistake ${id} is named, on a small city that fails again`, async () => {
    const faults = await faultsOf('--time', '60', '--', mistakes, id);
    expect(faults).toMatchObject([{ kind: 'wrong', hint, input: expect.stringMatching(/^[34] [345] /) }]);
    expect(again(id, faults[0].input).stdout).toBe(`${faults[0].got}\n`);
    expect(faults[0].got).not.toBe(String(faults[0].expected));
  });
}

test('a bug outside the known set gets its city, no guess, and a link to the hosted copy', async ({
  page,
  baseURL,
}) => {
  const faults = await faultsOf('--site', baseURL!, '--', mistakes, 'floats');
  expect(faults.map(({ hint }) => hint)).toEqual(faults.map(() => null));
  expect(again('floats', faults[0].input).stdout).toBe(`${faults[0].got}\n`);
  await page.goto(faults[0].link);
  await expect(page.getByRole('textbox', { name: 'City input' })).toHaveValue(faults[0].input);
  await expect(page.getByRole('slider', { name: 'Step' })).not.toHaveValue('0');
});

test('a right answer followed by a crash is a crash, with its standard error made safe', async () => {
  const { code, stdout } = await run(['check', '--', mistakes, 'aborts']);
  expect(code).toBe(1);
  expect(stdout).toMatch(
    /^Crash on 1 building.*printed 0, then failed: it was ended by SIGABRT.\n +\\u\{1b\}\[31mno pipes.*\n1 fault/s,
  );
});

test('extra output gets a warning, and standard error is not shown', async () => {
  expect(await run(['check', '--', mistakes, 'chatty'])).toMatchObject({
    code: 0,
    stderr: expect.stringMatching(/^Warning: [^\n]*\n$/),
  });
});

test('a hang is one fault, shrunk', async () => {
  const faults = await faultsOf('--time', '2', '--', mistakes, 'hangs');
  expect(faults).toMatchObject([{ kind: 'timeout', got: null, input: expect.stringMatching(/^3 3 0\n/) }]);
  expect(again('hangs', faults[0].input).error).toMatchObject({ code: 'ETIMEDOUT' });
});

test('a flood is stopped', async () => {
  expect((await run(['check', '--', 'yes'])).stdout).toMatch(/printed more than 64 MB.*stopped early/s);
});

test('--file feeds a program that reads a file, and touches nothing of the user’s', async () => {
  const [cwd, TMPDIR] = ['home', 'tmp'].map((name) => test.info().outputPath(name));
  for (const folder of [`${cwd}/data`, TMPDIR]) mkdirSync(folder, { recursive: true });
  writeFileSync(`${cwd}/data/s4.in`, '1 0 0\n');
  writeFileSync(`${cwd}/a.out`, readFileSync(mistakes), { mode: 0o755 });
  const check = (...args: string[]) =>
    outcomeOf(
      spawn(process.execPath, [resolve(COMMAND), 'check', ...args, '--', './a.out', 'file'], {
        cwd,
        env: { ...process.env, TMPDIR },
      }),
    );
  expect(await check()).toMatchObject({ code: 1, stderr: expect.stringContaining('--file NAME') });
  expect(await check('--file', 'data/s4.in')).toMatchObject({ code: 0, stderr: '' });
  expect([readFileSync(`${cwd}/data/s4.in`, 'utf8'), readdirSync(cwd), readdirSync(TMPDIR)]).toEqual([
    '1 0 0\n',
    ['a.out', 'data'],
    [],
  ]);
});

test('--file finds a program in the folder above', async () => {
  const cwd = test.info().outputPath('below');
  mkdirSync(cwd);
  writeFileSync(`${cwd}/../s4.sh`, 'test -s in.txt && echo ran >&2; exit 3');
  const args = [resolve(COMMAND), 'check', '--file', 'in.txt', '--', 'sh', '../s4.sh'];
  expect((await outcomeOf(spawn(process.execPath, args, { cwd }))).stdout).toMatch(/code 3\.\n +ran\n/);
});

test('a program that only exits has one fault, and is not said to print', async () => {
  const { stdout, stderr } = await run(['check', '--', 'sh', '-c', 'exit 3']);
  expect(stdout).toContain('\n1 fault found');
  expect(stderr).toMatch(/^It crashed on every city/);
});

test('a fault is printed while the search goes on, and Ctrl+C still sums up', async () => {
  const script = 'read n rest; [ "$n" = 1 ] && exit 3; [ "$n" -gt 999 ] && sleep 600; (echo "$n $rest"; cat) | "$0"';
  const child = start('check', '--time', '600', '--', 'sh', '-c', script, compiled('src/teach/solutions/s4.cpp'));
  const outcome = outcomeOf(child);
  let printed = '';
  child.stdout.on('data', (piece) => (printed += piece));
  await expect.poll(() => printed).toContain('Crash on 1 building');
  child.kill('SIGINT');
  expect(await outcome).toMatchObject({ code: 130, stdout: expect.stringMatching(/1 fault found.*was stopped/) });
});

test('a crash on long chains alone mentions the stack', async () => {
  const script = 'read n rest; [ "$n" -gt 999 ] && exit 3; (echo "$n $rest"; cat) | "$0"';
  const faults = await faultsOf('--', 'sh', '-c', script, compiled('src/teach/solutions/s4.cpp'));
  expect(faults).toMatchObject([{ kind: 'crash', hint: expect.stringMatching(/recursion.*stack/) }]);
});

for (const ending of ['a timeout', 'Ctrl+C', 'an answer']) {
  test(`no child outlives ${ending}`, async () => {
    const log = test.info().outputPath('children');
    writeFileSync(log, '');
    const children = () => readFileSync(log, 'utf8').split(/\s+/).filter(Boolean);
    const script = `sleep 600 & echo $! >> "$0"; ${ending === 'an answer' ? 'exit 1' : 'setsid sleep 600 & echo $! >> "$0"; wait'}`;
    const child = start('check', '--time', ending === 'a timeout' ? '1' : '600', '--', 'sh', '-c', script, log);
    const outcome = outcomeOf(child);
    await expect.poll(() => children().length).toBeGreaterThan(1);
    if (ending === 'Ctrl+C') child.kill('SIGINT');
    expect((await outcome).code).toBe(ending === 'Ctrl+C' ? 130 : 1);
    await expect.poll(() => children().filter(isRunning)).toEqual([]);
  });
}

test('a program that cannot start exits 2, and says what to do', async () => {
  for (const [command, advice] of [
    [['./nothing'], /no such file.*\nCompile your program/],
    [['src/teach/solutions/s4.py'], /source code.*\n.*python3 src/],
    [['s4.cpp'], /source code.*\n.*g\+\+ -O2 s4.cpp/],
    [['g++', 's4.cpp'], /a compiler/],
    [['python3', 'nothing.py'], /no such file/],
    [['python3 s4.py'], /without quotes/],
    [['./README.md'], /permission denied/],
    [[], /Give the command/],
  ] as const) {
    expect(await run(['check', '--', ...command])).toEqual(failure(advice, 2));
  }
});
