/* The process that measures one job. It loads little else, so the job has V8's heap and inline caches to itself. */
import { existsSync, readFileSync } from 'node:fs';
import { PerformanceObserver } from 'node:perf_hooks';
import { createHeap, OutOfMemoryError } from '@tricolor/heap';
import { loadCollector } from '../collectors';
import { messageOf } from '../errors';
import { loadWorkload } from '../workloads/load';
import { type Run, WrongResultError } from '../workloads/workload';
import type { Failure, Job, Outcome, RunSample } from './job';
import { Recorder } from './recorder';

const job: Job = JSON.parse(process.argv[2]);
const recorder = new Recorder(job);

/** Returns the run, or the reason that there is none. */
async function prepare(): Promise<Run | string> {
  const workload = await loadWorkload(job.workload);
  if (job.collector === 'v8') {
    new PerformanceObserver((list) => {
      for (const entry of list.getEntries()) recorder.paused(entry.startTime, entry.duration);
    }).observe({ entryTypes: ['gc'] });
    return workload.plain?.(job) ?? `${job.workload} has no twin on plain objects`;
  }
  const collector = await loadCollector(job.collector);
  if (workload.needs && !collector.capabilities[workload.needs])
    return `${job.workload} needs capabilities.${workload.needs}`;
  const heap = createHeap({ collector, size: job.heapBytes, onEvent: (event) => recorder.listen(event) });
  recorder.heap = heap;
  await heap.ready;
  const run = workload.onHeap(heap, job);
  if (typeof run !== 'function')
    throw new Error(`onHeap of ${job.workload} must return the function to time`);
  return run;
}

/** Linux carries `maxRSS` over from the parent process, so its own figure is preferred. */
function peakBytes(): number {
  const status = existsSync('/proc/self/status') ? readFileSync('/proc/self/status', 'utf8') : '';
  return 1024 * Number(/VmHWM:\s*(\d+)/.exec(status)?.[1] ?? process.resourceUsage().maxRSS);
}

async function measure(): Promise<Outcome> {
  const run = await prepare();
  if (typeof run === 'string') return { status: 'unavailable', message: run };
  const runs: RunSample[] = [];
  while (runs.length < job.runs) runs.push(await recorder.record(run));
  return { status: 'ok', runs, peakBytes: peakBytes(), counters: recorder.heap?.stats().counters };
}

function statusOf(error: unknown): Failure['status'] {
  if (recorder.isThrashing) return 'timed-out';
  // A user's module may bring its own copy of the class.
  if ((error as Error | null)?.name === OutOfMemoryError.name || error instanceof OutOfMemoryError)
    return 'out-of-memory';
  return error instanceof WrongResultError ? 'wrong-result' : 'failed';
}

const outcome = await measure().catch(
  (error): Outcome => ({ status: statusOf(error), message: messageOf(error) }),
);
// A user's module may have left a timer running.
process.stdout.write(`\n${JSON.stringify({ ...outcome, liveBytes: recorder.meter.liveBytes })}\n`, () =>
  process.exit(),
);
