import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { catalog } from '@tricolor/catalog';
import { planOf } from '@tricolor/heap/collector';
import { attachHeap, createSharedHeap } from '@tricolor/threads';
import { expect, onTestFinished, test } from 'vitest';
import { MIB, open } from '../../../test/fixtures';

function helped(options = {}) {
  const f = open({ collector: catalog['parallel-mark-sweep']({ threads: 2 }), ...options });
  onTestFinished(() => f.heap.dispose());
  return { ...f, helpers: planOf(f.heap).helpers };
}

/** Why a heap has no helpers when its script is changed so. The heap must work all the same. */
async function reasonWith(change) {
  const f = helped();
  f.helpers.options.script = { ...f.helpers.options.script, ...change };
  await f.heap.ready;
  const tree = f.heap.root(f.tree(8));
  f.heap.collect();
  expect([f.counters().helpers, f.count(tree.get())]).toEqual([0, 511]);
  return f.heap.stats().missingHelpers;
}

function folderWithScript(text) {
  const folder = mkdtempSync(join(tmpdir(), 'tricolor-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'tricolor-tracing-helper.js'), text);
  return { folder, base: pathToFileURL(join(folder, 'app.js')).href };
}

test('the reason follows a helper from before its start to its end', async () => {
  const { heap, helpers } = helped();
  expect(heap.stats().missingHelpers).toMatch(/less than 4 MiB/);
  await heap.ready;
  expect(heap.stats()).not.toHaveProperty('missingHelpers');
  await helpers.threads[0].worker.terminate();
  expect(heap.stats().missingHelpers).toMatch(/tricolor-tracing-helper.js is not running: it has ended/);
});

test('a collector that asks for no helpers misses none', () => {
  for (const name of ['semispace', 'default', 'incremental-mark-sweep'])
    expect(open({ collector: catalog[name]() }).heap.stats()).not.toHaveProperty('missingHelpers');
});

test("a file with the script's name is not run, unless it is of this very release", async () => {
  const { folder, base } = folderWithScript(`// @tricolor/tracing 0.0.1 thread script
    require('node:fs').writeFileSync(__dirname + '/ran', '');`);
  expect(await reasonWith({ base })).toMatch(/is not the @tricolor\/tracing .* so it was left alone/);
  expect(existsSync(join(folder, 'ran'))).toBe(false);
});

test('a script that is missing, or fails, or whose folder is unknown, says so', async () => {
  expect(await reasonWith({ file: 'gone.js' })).toMatch(/gone.js cannot be read \(ENOENT\)\. If .* bundled/);
  expect(await reasonWith({ base: undefined })).toMatch(/does not know its own folder/);
  const { base } = folderWithScript('throw new Error("Out of luck.");');
  expect(await reasonWith({ base, mark: 'luck' })).toMatch(/not running: Out of luck\.$/);
});

test('a script that finds itself of another release does not touch the heap', async () => {
  // The text is in the file, so only the thread itself can notice, as in a page.
  expect(await reasonWith({ mark: 'thread script' })).toMatch(/and the program needs the thread script/);
});

test('memory that cannot be shared is the reason', async () => {
  const unshared = helped({ memory: new ArrayBuffer(MIB) });
  await unshared.heap.ready;
  expect(unshared.heap.stats().missingHelpers).toMatch(/memory to be a SharedArrayBuffer/);
});

test('a second mutator is told whose the helpers are', () => {
  const collector = catalog['concurrent-mark-sweep']();
  const creator = createSharedHeap({ collector, size: MIB });
  const other = attachHeap(creator.share(), { collector });
  expect(other.stats().missingHelpers).toMatch(/belong to the thread that made the heap/);
  for (const heap of [other, creator]) heap.dispose();
});

test('the longest timeoutMs does not overflow the wait for helpers', async () => {
  const heap = createSharedHeap({
    collector: catalog['concurrent-mark-sweep'](),
    size: MIB,
    timeoutMs: 2 ** 31,
  });
  onTestFinished(() => heap.dispose());
  await heap.ready;
  expect(heap.stats().counters.helpers).toBe(1);
});
