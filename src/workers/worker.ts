import type { Call, Message } from './protocol';
import * as tasks from './tasks';
import { warmUp } from './warmUp';

type AnyTask = (request: unknown, report: (value: unknown) => void) => unknown;

const CAUSES = [
  [/allocation|memory/i, 'it ran out of memory'],
  [/import/i, 'it could not be loaded'],
] as const;

const reply = (message: Message, transfer: ArrayBuffer[] = []): void => self.postMessage(message, { transfer });

/** The buffer of every typed array in a value, so that the buffers can be transferred instead of copied. */
function buffersIn(value: unknown, found = new Set<ArrayBuffer>()): Set<ArrayBuffer> {
  if (ArrayBuffer.isView(value)) found.add(value.buffer as ArrayBuffer);
  else if (value && typeof value === 'object') for (const part of Object.values(value)) buffersIn(part, found);
  return found;
}

self.onmessage = async ({ data: { task, request } }: MessageEvent<Call>) => {
  try {
    const value = await (tasks[task] as AnyTask)(request, (value) => reply({ kind: 'report', value }));
    reply({ kind: 'result', value }, [...buffersIn(value)]);
    if (task === 'solve') warmUp();
  } catch (error) {
    const message = error instanceof Error ? error.message : String(error);
    const known = CAUSES.find(([pattern]) => pattern.test(message));
    reply({ kind: 'failure', cause: known?.[1] ?? message });
  }
};
