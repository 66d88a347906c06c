#!/usr/bin/env node
import { version } from '../../package.json';
import { HELP, parseCommand } from './arguments';
import { Failure } from './errors';
import { solve } from './solve';
import { print, tell } from './terminal';

async function run(args: string[]): Promise<void> {
  const command = parseCommand(args);
  switch (command.name) {
    case 'help':
      return print([HELP]);
    case 'version':
      return print([`${version}\n`]);
    case 'serve':
      return (await import('./serve')).serve(command.port);
    case 'check':
      return (await import('./check')).check(command);
    case 'mst':
      return (await import('./mst')).mst(command);
    case 'solve':
      return solve(command.file, command.json);
  }
}

run(process.argv.slice(2)).catch((error: unknown) => {
  tell(error instanceof Error ? error.message : String(error));
  if (error instanceof Failure) error.advice.forEach(tell);
  // Exit outright, since standard input may still be open.
  process.exit(error instanceof Failure ? error.exitCode : 1);
});
