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

/** Runs the command. A failure is told on standard error, and resolves to its exit code. */
export async function main(args: string[]): Promise<number> {
  try {
    await run(args);
    return 0;
  } catch (error) {
    tell(error instanceof Error ? error.message : String(error));
    if (!(error instanceof Failure)) return 1;
    error.advice.forEach(tell);
    return error.exitCode;
  }
}
