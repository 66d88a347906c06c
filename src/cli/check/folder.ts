import { copyFileSync, existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, statSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, normalize, resolve, sep } from 'node:path';

function link(real: string, place: string): void {
  const isFolder = statSync(real, { throwIfNoEntry: false })?.isDirectory();
  // Windows lets anyone link to a folder, but not to a file.
  if (process.platform === 'win32' && !isFolder) copyFileSync(real, place);
  else symlinkSync(real, place, 'junction');
}

function mirror(real: string, copy: string, [name, ...below]: readonly string[]): void {
  for (const entry of existsSync(real) ? readdirSync(real) : []) {
    // On a case-insensitive file system, a link that differs only in case would let us overwrite the user's file.
    if (entry.toLowerCase() !== name.toLowerCase()) link(join(real, entry), join(copy, entry));
  }
  if (below.length === 0) return;
  mkdirSync(join(copy, name));
  mirror(join(real, name), join(copy, name), below);
}

/**
 * A temporary folder that looks like the current one, except that it lacks `file`. A program that runs there finds its
 * own code, and the user's `file` is never touched.
 */
export function folderWithout(file: string): string {
  const folder = mkdtempSync(join(tmpdir(), 'watermoo-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true, maxRetries: 3 }));
  mirror(resolve(), folder, normalize(file).split(sep));
  return folder;
}

/** A path that starts with `..` would not resolve from the temporary folder, so make it absolute. */
export const withAbsolutePaths = (command: readonly string[]): string[] =>
  command.map((word) => (normalize(word).split(sep)[0] === '..' && existsSync(word) ? resolve(word) : word));
