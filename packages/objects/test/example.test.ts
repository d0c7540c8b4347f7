import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';

const EXAMPLE = fileURLToPath(new URL('../examples/cache.mjs', import.meta.url));
const run = (...args) => spawnSync(process.execPath, [EXAMPLE, ...args], { encoding: 'utf8' });

test('the cache example evicts the sessions that expired', () => {
  expect(run('20000').stdout).toMatch(/^11000 of 20000 sessions are left/);
  expect(run('many')).toMatchObject({ status: 1, stderr: expect.stringMatching(/^Usage/) });
});
