import { once } from 'node:events';
import { connect } from 'node:net';

type Reply = [type: 1, id: number, error: { error: string; message: string } | null, result: unknown];

/** Firefox's own protocol, which spares us geckodriver. Each message is its length in bytes, a colon, and JSON. */
export async function connectMarionette(port: number) {
  const socket = connect(port, '127.0.0.1');
  await once(socket, 'connect');
  const waiting = new Map<number, { resolve: (result: unknown) => void; reject: (error: Error) => void }>();
  let unread = Buffer.alloc(0);
  let lastId = 0;

  function settle([, id, error, result]: Reply) {
    if (error) waiting.get(id)?.reject(new Error(`${error.error}: ${error.message}`));
    else waiting.get(id)?.resolve(result);
    waiting.delete(id);
  }

  socket.on('data', (data) => {
    unread = Buffer.concat([unread, data]);
    for (let colon; (colon = unread.indexOf(':')) >= 0;) {
      const end = colon + 1 + Number(unread.toString('latin1', 0, colon));
      if (unread.length < end) return;
      const message = JSON.parse(unread.toString('utf8', colon + 1, end));
      unread = unread.subarray(end);
      // Only the greeting is not a list.
      if (Array.isArray(message)) settle(message as Reply);
    }
  });
  const failAll = (cause?: unknown) =>
    waiting.forEach(({ reject }) => reject(new Error('Firefox has gone.', { cause })));
  socket.on('error', failAll).on('close', failAll);

  return (command: string, parameters: object = {}) =>
    new Promise<unknown>((resolve, reject) => {
      waiting.set(++lastId, { resolve, reject });
      const json = JSON.stringify([0, lastId, command, parameters]);
      socket.write(`${Buffer.byteLength(json)}:${json}`, (error) => error && failAll(error));
    });
}
