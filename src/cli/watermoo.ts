#!/usr/bin/env node
import { version } from '../../package.json';
import { type Command, HELP, parseCommand } from './arguments';
import { Failure } from './errors';
import { solve } from './solve';
import { print, tell } from './terminal';

async function run(command: Command): Promise<void> {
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

try {
  await run(parseCommand(process.argv.slice(2)));
} catch (error) {
  tell(error instanceof Error ? error.message : String(error));
  if (error instanceof Failure && error.advice) tell(error.advice);
  // Exit outright, since standard input may still be open.
  process.exit(error instanceof Failure ? error.exitCode : 1);
}
