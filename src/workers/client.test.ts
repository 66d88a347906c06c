import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { WorkerClient } from './client';
import type { Call, Message } from './protocol';

let workers: FakeWorker[];
let client: WorkerClient;

class FakeWorker {
  readonly requests: unknown[] = [];
  readonly terminate = vi.fn();
  onmessage?: (event: { data: Message }) => void;
  onerror?: (event: { message?: string; preventDefault: () => void }) => void;

  constructor() {
    workers.push(this);
  }
  postMessage = ({ request }: Call) => this.requests.push(request);
  send = (kind: 'report' | 'result', value: string) => this.onmessage?.({ data: { kind, value } });
  crash = (message?: string) => this.onerror?.({ message, preventDefault() {} });
}

beforeEach(() => {
  workers = [];
  client = new WorkerClient();
  vi.useFakeTimers().stubGlobal('Worker', FakeWorker);
});
afterEach(() => void vi.useRealTimers().unstubAllGlobals());

it('the newest request wins, and those between never reach the worker', async () => {
  const report = vi.fn();
  const results = ['a', 'b', 'c'].map((text) => client.run('solve', text, report));
  for (const text of ['a', 'c']) {
    workers[0].send('report', `early ${text}`);
    workers[0].send('result', text);
  }
  vi.runAllTimers();
  expect(await Promise.all(results)).toEqual([null, null, 'c']);
  expect(report.mock.calls).toEqual([['early c']]);
  expect(workers.map(({ requests }) => requests)).toEqual([['a', 'c']]);
  expect(workers[0].terminate).not.toHaveBeenCalled();
});

it('a worker that is slow over an overtaken request is replaced, and its late reply is dropped', async () => {
  void client.run('solve', 'large');
  const small = client.run('solve', 'small');
  vi.runAllTimers();
  expect(workers[0].terminate).toHaveBeenCalled();
  workers[0].send('result', 'large');
  workers[1].send('result', 'small');
  expect(await small).toBe('small');
});

it('cancelling ends the request at once, and stops its worker', async () => {
  const result = client.run('solve', 'large');
  client.cancel();
  expect(await result).toBeNull();
  vi.runAllTimers();
  expect(workers).toHaveLength(1);
  expect(workers[0].terminate).toHaveBeenCalled();
});

it.each([
  ['crashed', 'TypeError'],
  ['could not be loaded', undefined],
])('a worker that %s fails its request, and the next gets a new worker', async (cause, message) => {
  const failed = client.run('solve', 'a');
  workers[0].crash(message);
  await expect(failed).rejects.toThrow(cause);
  const retried = client.run('solve', 'a');
  workers[1].send('result', 'a');
  expect(await retried).toBe('a');
});

it('a crash over an overtaken request does not fail the newer one', async () => {
  void client.run('solve', 'a');
  const newer = client.run('solve', 'b');
  workers[0].crash('TypeError');
  workers[1].send('result', 'b');
  expect(await newer).toBe('b');
});

it('a browser with no workers fails the request', async () => {
  vi.stubGlobal('Worker', undefined);
  await expect(client.run('solve', 'a')).rejects.toThrow('could not be started');
});
