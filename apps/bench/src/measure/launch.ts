import { execFile, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Interruption, interrupted } from './interruption';
import type { Job, Outcome } from './job';

/** Relative to the bundle in `dist`. */
const CHILD = fileURLToPath(new URL('child.js', import.meta.url));
const BOEHM_SOURCE = fileURLToPath(new URL('../native/gcbench.c', import.meta.url));
/** V8 sizes its own heap. Only its ceiling is raised, so that `forest` fits. */
const V8_CEILING = '--max-old-space-size=8192';
const MESSAGE_LENGTH = 600;

/** Measures a job in a fresh process, which is stopped after `limitMs`. Throws only an `Interruption`. */
export function launch(job: Job, limitMs: number): Promise<Outcome> {
  if (job.collector === 'boehm') return launchBoehm(job, limitMs);
  return outcomeOf(process.execPath, [V8_CEILING, CHILD, JSON.stringify(job)], {}, limitMs);
}

async function launchBoehm(job: Job, limitMs: number): Promise<Outcome> {
  if (job.workload !== 'gcbench') return { status: 'unavailable', message: 'Only gcbench has a twin in C' };
  const folder = mkdtempSync(join(tmpdir(), 'tricolor-'));
  try {
    const binary = join(folder, 'gcbench');
    const { status, signal } = spawnSync(process.env.CC || 'cc', ['-O2', '-o', binary, BOEHM_SOURCE, '-lgc']);
    if (signal === 'SIGINT') throw new Interruption(signal);
    if (status !== 0)
      return {
        status: 'unavailable',
        message: 'It needs a C compiler and libgc (Debian: gcc and libgc-dev)',
      };
    return await outcomeOf(
      binary,
      [job.heapBytes, job.scale, job.runs].map(String),
      { GC_MARKERS: '1' },
      limitMs,
    );
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

function outcomeOf(
  command: string,
  args: string[],
  env: Record<string, string>,
  limitMs: number,
): Promise<Outcome> {
  const options = {
    env: { ...process.env, ...env },
    maxBuffer: 2 ** 28,
    timeout: Math.ceil(limitMs),
    killSignal: 'SIGKILL' as const,
  };
  return new Promise((resolve, reject) => {
    interrupted.throwIfAborted();
    const child = execFile(command, args, options, (error, stdout, stderr) => {
      interrupted.removeEventListener('abort', kill);
      if (interrupted.aborted) return reject(interrupted.reason);
      // Ctrl-C reaches the child too, and its end may be seen first.
      if (error?.signal === 'SIGINT') return reject(new Interruption('SIGINT'));
      if (error?.killed && error.code === null)
        return resolve({ status: 'timed-out', message: `It did not finish in ${limitMs / 1000} s` });
      if (stderr.includes('heap out of memory'))
        return resolve({ status: 'out-of-memory', message: "V8's heap is full" });
      const ending = `The process ended with ${error?.signal ?? error?.code ?? 'no result'}.`;
      const message = `${ending} ${stderr.trim().slice(0, MESSAGE_LENGTH)}`.trim();
      resolve((error === null && printedOutcome(stdout)) || { status: 'failed', message });
    });
    const kill = (): boolean => child.kill('SIGKILL');
    interrupted.addEventListener('abort', kill);
  });
}

/** A module of the user's own may print too. */
function printedOutcome(stdout: string): Outcome | undefined {
  const line = stdout.split('\n').findLast((each) => each.startsWith('{"status":'));
  try {
    return line === undefined ? undefined : JSON.parse(line);
  } catch {
    return undefined;
  }
}
