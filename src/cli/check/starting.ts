import { existsSync, readFileSync } from 'node:fs';
import { basename, extname } from 'node:path';
import type { Outcome } from '../../check/search';
import { Failure, reasonFor } from '../errors';
import { quote } from '../terminal';

// Says what to do about a program that cannot be started.

const CHECK = 'watermoo check --';

const RECIPES: Partial<Record<string, (file: string) => string>> = {
  '.py': (file) => `Run it through Python: ${CHECK} python3 ${file}`,
  '.js': (file) => `Run it through Node: ${CHECK} node ${file}`,
  '.c': (file) => `Compile it first: gcc -O2 ${file} && ${CHECK} ./a.out`,
  '.cc': (file) => `Compile it first: g++ -O2 ${file} && ${CHECK} ./a.out`,
  '.cpp': (file) => `Compile it first: g++ -O2 ${file} && ${CHECK} ./a.out`,
  '.java': (file) => `Compile it first: javac ${file} && ${CHECK} java ${basename(file, '.java')}`,
  '.class': (file) => `Run it through Java: ${CHECK} java ${basename(file, '.class')}`,
};

const cannotStart = (what: string, advice: string): Failure => new Failure(`Cannot start ${what}.`, [advice], 2);

/** Throws for a command that would fail on every city, for a reason that is not a bug. */
export function checkCommand([file, ...args]: readonly string[]): void {
  const recipe = file.includes(' ') ? undefined : RECIPES[extname(file)];
  const isScript = recipe && /[\\/]/.test(file) && existsSync(file) && readFileSync(file, 'latin1').startsWith('#!');
  if (recipe && !isScript) throw cannotStart(`${quote(file)}: it is source code, not a command`, recipe(file));
  const source = args.find((arg) => RECIPES[extname(arg)]);
  if (/^(?:g\+\+|gcc|cc|c\+\+|clang\S*|javac|rustc)$/.test(basename(file))) {
    throw cannotStart(
      `${quote(file)}: it is a compiler`,
      (source && RECIPES[extname(source)]?.(source)) ?? 'Compile first, then give the program that it makes.',
    );
  }
  if (source === args[0] && source && !source.startsWith('-') && !existsSync(source)) {
    throw cannotStart(`${quote(source)}: there is no such file`, 'Check its name, and that you are in its folder.');
  }
}

export function spawnFailure([file]: readonly string[], error: unknown): Failure {
  const isMissing = (error as NodeJS.ErrnoException).code === 'ENOENT';
  const isPath = /[\\/]/.test(file);
  const advice = !isMissing
    ? (RECIPES[extname(file)]?.(file) ?? 'Give a program that can be run, such as ./a.out.')
    : !isPath && existsSync(file)
      ? `It is in this folder, so write: ${CHECK} ./${file}`
      : file.includes(' ')
        ? 'There is no shell, so give the command and its arguments without quotes.'
        : isPath
          ? 'Compile your program first, and check its name.'
          : 'Check its name, and that it is installed.';
  return cannotStart(`${quote(file)}: ${reasonFor(error)}`, advice);
}

/** Java and Python start, and only then find that the program is not there. */
export function checkFound(outcome: Outcome): void {
  const missing =
    outcome.kind === 'crash' &&
    /Could not find or load main class \S+|can't open file '[^']*'/.exec(outcome.stderr)?.[0];
  if (missing)
    throw cannotStart(`the program: ${missing}`, 'Check its name and its folder, and that it has been compiled.');
}
