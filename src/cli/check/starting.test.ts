import { afterEach, expect, test, vi } from 'vitest';

afterEach(() => vi.unstubAllGlobals());

async function adviceOn(platform, file) {
  vi.resetModules();
  vi.stubGlobal('process', { ...process, platform });
  const { checkCommand } = await import('./starting');
  const failure = await Promise.resolve([file])
    .then(checkCommand)
    .catch((error) => error);
  return failure.advice[0];
}

test.each([
  ['win32', 's4.py', '-- python s4.py'],
  ['win32', 's4.cpp', '-- .\\a.exe'],
  ['linux', 's4.py', '-- python3 s4.py'],
  ['linux', 's4.cpp', '-- ./a.out'],
])('on %s, the advice for %s is “%s”', async (platform, file, command) => {
  expect(await adviceOn(platform, file)).toContain(command);
});
