import { afterEach, expect, test, vi } from 'vitest';
import { transact } from './database';

afterEach(() => void (vi.useRealTimers(), vi.unstubAllGlobals()));

test('a blocked store fails at once, and leaves no timer to reject later', async () => {
  vi.useFakeTimers();
  vi.stubGlobal('indexedDB', { open: () => expect.unreachable('blocked') });
  await expect(transact(async () => 1)).rejects.toThrow('blocked');
  expect(vi.getTimerCount()).toBe(0);
});
