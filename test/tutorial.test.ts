import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, expect, test } from 'vitest';
import { open } from './fixtures';

const page = readFileSync('docs/writing-a-collector.md', 'utf8');
const [mine, check] = [...page.matchAll(/```js\n(.*?)```/gs)].map(([, code]) => code);

// Inside the repository, so that the packages resolve as they do for the reader.
mkdirSync('node_modules/.cache', { recursive: true });
const folder = mkdtempSync(resolve('node_modules/.cache/tutorial-'));
afterAll(() => rmSync(folder, { recursive: true }));

function save(name, files) {
  mkdirSync(join(folder, name));
  for (const [file, text] of Object.entries({ 'package.json': '{"type":"module"}', ...files }))
    writeFileSync(join(folder, name, file), text);
  return join(folder, name);
}
const cwd = save('sound', { 'mine.js': mine, 'check.js': check });

test("the tutorial's collector conforms", () => {
  expect(execFileSync(process.execPath, ['check.js'], { cwd, encoding: 'utf8' })).toBe('It conforms.\n');
});

test('the fault that the tutorial suggests is caught', () => {
  const broken = save('broken', { 'mine.js': mine.replace('this.retain(obj)', 'obj'), 'check.js': check });
  expect(spawnSync(process.execPath, ['check.js'], { cwd: broken, encoding: 'utf8' }).stderr).toMatch(
    /Counterexample/,
  );
});

test('it moves one window at a time', async () => {
  const { default: rotating } = await import(pathToFileURL(join(cwd, 'mine.js')).href);
  const f = open({ collector: rotating() });
  f.heap.root(f.tree(14));
  f.heap.collect();
  const { copiedBytes } = f.counters();
  expect([copiedBytes > 0, copiedBytes < f.heap.stats().usedBytes / 3]).toEqual([true, true]);
});

test('the bench app runs it', () => {
  const [, line] = /^tricolor (run .*)$/m.exec(page);
  const quick = '--no-peers --scale 0.02 --rounds 1 --warmup 0 --repetitions 1';
  const words = [resolve('apps/bench/dist/cli.js'), ...`${line} ${quick}`.split(' ')];
  expect(execFileSync(process.execPath, words, { cwd, encoding: 'utf8' })).toMatch(/^\.\/mine\.js +\d/m);
});
