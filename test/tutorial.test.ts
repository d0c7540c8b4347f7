import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { planOf } from '@tricolor/heap/collector';
import { afterAll, expect, test } from 'vitest';
import { open } from './fixtures';

const page = readFileSync('docs/writing-a-collector.md', 'utf8');
const files = Object.fromEntries(
  [...page.matchAll(/Save\s+(?:this|its script)\s+as\s+`(.*?)`.*?```js\n(.*?)```/gs)].map(
    ([, name, code]) => [name, code],
  ),
);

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
const cwd = save('sound', files);
const load = async (file) => (await import(pathToFileURL(join(cwd, file)).href)).default;

test('every block of JavaScript is a file, and imports only public entries', () => {
  expect(Object.keys(files).length).toBe(page.match(/```js/g).length);
  expect(page).not.toMatch(/\/internal|\/dist\//);
});

test.each(['check.js', 'check-young.js', 'check-pages.js'])(
  '%s finds that its collector conforms',
  (check) => {
    expect(execFileSync(process.execPath, [check], { cwd, encoding: 'utf8' })).toBe('It conforms.\n');
  },
);

test.each([
  ['mine.js', 'this.retain(obj)', 'obj', 'check.js', /Counterexample/],
  ['young.js', '  wrote(obj, slot);\n', '', 'check-young.js', /the barrier missed it/],
  [
    'pages.js',
    '{ space,',
    `{ space, ${/`(barrier: .*?)`/.exec(page)[1]},`,
    'check-pages.js',
    /fault is in the collector/,
  ],
])('the fault that the tutorial suggests for %s is caught', (file, sound, faulty, check, complaint) => {
  expect(files[file]).toContain(sound);
  const broken = save(file, { ...files, [file]: files[file].replace(sound, faulty) });
  expect(spawnSync(process.execPath, [check], { cwd: broken, encoding: 'utf8' }).stderr).toMatch(complaint);
});

test('a partial collection of the young collector leaves old garbage, and finds what only an old object holds', async () => {
  const f = open({ collector: (await load('young.js'))() });
  const [kept, dropped] = [0, 1].map(() => f.heap.root(f.tree(3)));
  f.heap.collect('partial');
  dropped.release();
  const fresh = f.tree(1);
  f.heap.setRef(kept.get(), f.left, fresh);
  f.heap.collect('partial');
  expect([f.count(kept.get()), f.heap.stats().usedBytes]).toEqual([11, 33 * 16]);
  f.heap.collect();
  expect(f.heap.stats().usedBytes).toBe(11 * 16);
});

test('a helper marks for the concurrent collector while the program only reaches safepoints', async () => {
  const f = open({ collector: (await load('pages.js'))({ threads: 2, headroom: 1 }), size: 2 ** 24 });
  await f.heap.ready;
  const tree = f.heap.root(f.tree(16));
  f.heap.collect();
  const before = f.counters();
  while (f.counters().helperSteps < before.helperSteps + 200_000) {
    f.heap.safepoint();
    // Only the program sweeps this space.
    if (planOf(f.heap).cycle.stage === 'sweep') f.heap.verify();
  }
  expect([f.counters().helpers, f.count(tree.get())]).toEqual([1, 2 ** 17 - 1]);
  f.heap.dispose();
});

test('it moves one window at a time', async () => {
  const rotating = await load('mine.js');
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
