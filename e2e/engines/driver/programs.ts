import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { aptInstall } from '../../../scripts/browser.js';

export type Environment = Readonly<Record<string, string | undefined>>;

/** For a browser to start on a busy machine. */
export const PATIENT = { timeout: 90_000, intervals: [100] };

/** Takes Debian's packages, each with whether it is there already. */
export function install(packages: Record<string, unknown>) {
  const missing = Object.keys(packages).filter((name) => !packages[name]);
  if (missing.length === 0 || aptInstall(missing.join(' '))) return;
  throw new Error(`These tests need Linux with some more programs. On Debian: sudo apt install ${missing.join(' ')}`);
}

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** The program leads a process group, so that `stop` reaches everything that it starts. DEBUG=engines shows its output. */
export function start(command: string, args: string[], env: Environment = process.env) {
  const { pid, stdout, stderr } = spawn(command, args, { env, detached: true });
  for (const stream of [stdout, stderr]) {
    stream.on('data', (data) => process.env.DEBUG === 'engines' && process.stderr.write(data));
  }
  const signal = () => {
    try {
      process.kill(-pid!, 'SIGTERM');
    } catch {
      // They have all gone already.
    }
  };
  process.once('exit', signal);
  // Each process of the group inherits the pipe, so it closes with the last of them.
  const ended = once(stderr, 'close').then(() => void process.off('exit', signal));
  return { stdout, ended, stop: () => (signal(), ended) };
}
