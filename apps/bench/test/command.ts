import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

export const CLI = fileURLToPath(new URL('../dist/cli.js', import.meta.url));
export const SAMPLE = readFileSync(new URL('fixtures/results-v1.json', import.meta.url), 'utf8');

/** A workload that keeps 16,384 of its 400,000 objects of 16 bytes, in an array of 64 KiB. */
export const TINY = `export default {
  liveBytes: () => 20 * 16384,
  onHeap(heap) {
    const Pair = heap.defineStruct('Pair', { a: 'i32', b: 'i32', c: 'i32' });
    const kept = heap.root(heap.allocArray(heap.defineArray('Pairs', 'ref'), 16384));
    return () => {
      for (let i = 0; i < 400000; i++) {
        const pair = heap.alloc(Pair);
        heap.setRefAt(kept.get(), i % 16384, pair);
      }
      return 1;
    };
  },
};`;

export function tricolor(line, { env = {}, cwd } = {}) {
  return spawnSync(process.execPath, [CLI, ...line.split(' ')], {
    cwd,
    encoding: 'utf8',
    env: { ...process.env, ...env },
  });
}

/** A folder with these files, for the length of a test. */
export function scratch(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'tricolor-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return folder;
}

/** The sample results, after `change` has edited them. */
export function sampleWith(change) {
  const results = JSON.parse(SAMPLE);
  change(results);
  return JSON.stringify(results);
}
