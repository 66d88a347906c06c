import { existsSync, readFileSync } from 'node:fs';
import { basename, extname } from 'node:path';
import type { Outcome } from '../../check/trial';
import { Failure, reasonFor } from '../errors';
import { TYPED } from '../platform';
import { quote } from '../terminal';

// Says what to do about a program that cannot be started.

const CHECK = 'watermoo check --';

const compiledBy = (compiler: string, run: string): string => `Compile it with ${compiler}, then run: ${CHECK} ${run}`;

const RECIPES: Partial<Record<string, (file: string) => string>> = {
  '.py': (file) => `Run it through Python: ${CHECK} ${TYPED.python} ${file}`,
  '.js': (file) => `Run it through Node: ${CHECK} node ${file}`,
  '.c': (file) => compiledBy(`gcc -O2 ${file}`, TYPED.compiled),
  '.cc': (file) => compiledBy(`g++ -O2 ${file}`, TYPED.compiled),
  '.cpp': (file) => compiledBy(`g++ -O2 ${file}`, TYPED.compiled),
  '.java': (file) => compiledBy(`javac ${file}`, `java ${basename(file, '.java')}`),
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

function adviceFor(file: string, error: unknown): string {
  const isMissing = (error as NodeJS.ErrnoException).code === 'ENOENT';
  const isPath = /[\\/]/.test(file);
  if (!isMissing) return RECIPES[extname(file)]?.(file) ?? `Give a program that can be run, such as ${TYPED.compiled}.`;
  if (!isPath && existsSync(file)) return `It is in this folder, so write: ${CHECK} ${TYPED.here}${file}`;
  if (file.includes(' ')) return 'There is no shell, so give the command and its arguments without quotes.';
  return isPath ? 'Compile your program first, and check its name.' : 'Check its name, and that it is installed.';
}

export const spawnFailure = ([file]: readonly string[], error: unknown): Failure =>
  cannotStart(`${quote(file)}: ${reasonFor(error)}`, adviceFor(file, error));

/** Java and Python start, and only then find that the program is not there. */
export function checkFound(outcome: Outcome): void {
  const missing =
    outcome.kind === 'crash' &&
    /Could not find or load main class \S+|can't open file '[^']*'/.exec(outcome.stderr)?.[0];
  if (missing)
    throw cannotStart(`the program: ${missing}`, 'Check its name and its folder, and that it has been compiled.');
}
