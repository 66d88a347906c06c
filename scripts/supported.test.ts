import { spawnSync } from 'node:child_process';
import { describe, expect, it } from 'vitest';

function checkAs(version: string) {
  const pretend = `Object.defineProperty(process.versions, 'node', { value: '${version}' });`;
  const args = ['--import', `data:text/javascript,${pretend}`, 'scripts/supported.js'];
  return spawnSync(process.execPath, args, { encoding: 'utf8' });
}

describe('with a simulated version number, the check of Node', () => {
  it.each(['20.19.0', '22.13.0', '24.0.0', '26.1.0'])('accepts %s', (version) => {
    expect(checkAs(version)).toMatchObject({ status: 0, stderr: '' });
  });

  it.each(['20.18.3', '22.12.0', '23.11.0'])('refuses %s', (version) => {
    const choices = '\n  Node 20.19 or a later 20\n  Node 22.13 or a later 22\n  Node 24 or later\n';
    expect(checkAs(version)).toMatchObject({ status: 1, stderr: expect.stringContaining(choices) });
  });
});
