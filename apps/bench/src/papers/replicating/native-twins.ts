import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Sample, Setting } from './programs';

/** Relative to the bundle in `dist`. */
const SOURCE = fileURLToPath(new URL('../native/replicating.c', import.meta.url));

export type Twin = 'Boehm stop-and-go' | 'Boehm incremental' | 'Manual memory management';

/** Compiles a twin in C and runs it. Returns `undefined` without a compiler, or without Boehm's collector. */
export function runTwin(twin: Twin, { program, heapBytes, scale, runs }: Setting): Sample | undefined {
  const folder = mkdtempSync(join(tmpdir(), 'tricolor-'));
  try {
    const binary = join(folder, 'twin');
    const memory = twin === 'Manual memory management' ? '-DMANUAL' : '-lgc';
    if (spawnSync(process.env.CC || 'cc', ['-O2', '-o', binary, SOURCE, memory]).status !== 0)
      return undefined;
    const args = [program, heapBytes, scale, runs, Number(twin === 'Boehm incremental')].map(String);
    return JSON.parse(
      execFileSync(binary, args, { encoding: 'utf8', env: { ...process.env, GC_MARKERS: '1' } }),
    );
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
