import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Job, Outcome } from './job';

/** Relative to the bundle in `dist`. */
const CHILD = fileURLToPath(new URL('child.js', import.meta.url));
const BOEHM_SOURCE = fileURLToPath(new URL('../native/gcbench.c', import.meta.url));
/** V8 sizes its own heap. Only its ceiling is raised, so that `forest` fits. */
const V8_CEILING = '--max-old-space-size=8192';

/** Measures a job in a fresh process, which is stopped after `limitMs`. */
export function launch(job: Job, limitMs?: number): Outcome {
  if (job.collector === 'boehm') return launchBoehm(job);
  return outcomeOf(process.execPath, [V8_CEILING, CHILD, JSON.stringify(job)], {}, limitMs);
}

function launchBoehm(job: Job): Outcome {
  if (job.workload !== 'gcbench') return { status: 'unavailable', message: 'Only gcbench has a twin in C' };
  const folder = mkdtempSync(join(tmpdir(), 'tricolor-'));
  try {
    const binary = join(folder, 'gcbench');
    if (spawnSync(process.env.CC || 'cc', ['-O2', '-o', binary, BOEHM_SOURCE, '-lgc']).status !== 0) {
      return {
        status: 'unavailable',
        message: 'It needs a C compiler and libgc (Debian: gcc and libgc-dev)',
      };
    }
    return outcomeOf(binary, [job.heapBytes, job.scale, job.runs].map(String), { GC_MARKERS: '1' });
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

function outcomeOf(command: string, args: string[], env: Record<string, string>, limitMs?: number): Outcome {
  const { status, signal, stdout, stderr, error } = spawnSync(command, args, {
    encoding: 'utf8',
    env: { ...process.env, ...env },
    maxBuffer: 2 ** 28,
    timeout: limitMs && Math.ceil(limitMs),
  });
  // A collector of the user's own may print too.
  const lastLine = stdout?.slice(stdout.trimEnd().lastIndexOf('\n') + 1);
  if (status === 0 && lastLine.startsWith('{')) return JSON.parse(lastLine);
  if ((error as NodeJS.ErrnoException | undefined)?.code === 'ETIMEDOUT')
    return { status: 'timed-out', message: `It did not finish in ${limitMs?.toFixed(0)} ms` };
  if (stderr?.includes('heap out of memory'))
    return { status: 'out-of-memory', message: "V8's heap is full" };
  return {
    status: 'failed',
    message: error?.message ?? `The process ended with ${signal ?? status}. ${stderr.trim()}`,
  };
}
