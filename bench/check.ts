import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { COMMAND } from '../scripts/dist.js';
import { fullSize } from './cities';
import { timeOf } from './samples';
import { type Row, ms, within } from './table';

const SOLUTIONS = 'src/teach/solutions';

/** `watermoo check` on the lesson's two solutions. It needs g++ and python3. */
export function checkSpeed(): Row[] {
  const program = `${fullSize().file}.out`;
  execFileSync('g++', ['-std=c++17', '-O2', '-o', program, `${SOLUTIONS}/s4.cpp`]);
  // A version manager's python3 is a script that takes longer than the program does.
  const python = execFileSync('python3', ['-c', 'import sys; print(sys.executable)'], { encoding: 'utf8' }).trim();
  const cleared = (...command: string[]): number =>
    timeOf(() =>
      assert.match(String(execFileSync(process.execPath, [COMMAND, 'check', '--', ...command])), /^No fault/),
    );
  return [
    { measure: '`check` clears a right C++ program', ...within(15_000, cleared(program), ms) },
    { measure: '`check` clears a right Python program', ...within(60_000, cleared(python, `${SOLUTIONS}/s4.py`), ms) },
  ];
}
