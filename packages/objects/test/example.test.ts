import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';

const EXAMPLE = fileURLToPath(new URL('../examples/cache.mjs', import.meta.url));
const run = (...args) => spawnSync(process.execPath, [EXAMPLE, ...args], { encoding: 'utf8' });

test('the cache example evicts the sessions that expired', () => {
  expect(run('20000').stdout).toMatch(/^11000 of 20000 sessions are left/);
  expect(run('many')).toMatchObject({ status: 1, stderr: expect.stringMatching(/^Usage/) });
});

test('two workers search one graph', () => {
  const graph = fileURLToPath(new URL('../examples/graph.mjs', import.meta.url));
  const { stdout } = spawnSync(process.execPath, [graph, '60'], { encoding: 'utf8' });
  expect(stdout).toBe('From 0,0 to 59,59: 118 roads.\nFrom 0,0 to 0,59: 59 roads.\n');
});
