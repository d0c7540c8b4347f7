/* The process that measures one job. It loads little else, so the job has V8's heap and inline caches to itself. */
import { PerformanceObserver } from 'node:perf_hooks';
import { setTimeout } from 'node:timers/promises';
import { catalog } from '@tricolor/catalog';
import { createHeap, type HeapEvent, OutOfMemoryError } from '@tricolor/heap';
import { workloads } from '../workloads';
import { type Run, WrongResultError } from '../workloads/workload';
import type { Job, Outcome, RunSample } from './job';

type Pause = { startMs: number; durationMs: number };

function prepare(job: Job, pauses: Pause[]): Run | undefined {
  const workload = workloads[job.workload];
  if (job.collector === 'v8') {
    new PerformanceObserver((list) => {
      for (const entry of list.getEntries())
        pauses.push({ startMs: entry.startTime, durationMs: entry.duration });
    }).observe({ entryTypes: ['gc'] });
    return workload.plain?.(job);
  }
  const onEvent = (event: HeapEvent): void => {
    if (event.type === 'pause') pauses.push(event);
  };
  return workload.onHeap(
    createHeap({ collector: catalog[job.collector](), size: job.heapBytes, onEvent }),
    job,
  );
}

async function measure(job: Job): Promise<Outcome> {
  const pauses: Pause[] = [];
  const run = prepare(job, pauses);
  if (run === undefined)
    return { status: 'unavailable', message: `${job.workload} has no twin on plain objects` };
  const runs: RunSample[] = [];
  while (runs.length < job.runs) {
    const startMs = performance.now();
    const result = run();
    const endMs = performance.now();
    // V8 reports its pauses from the event loop.
    await setTimeout(1);
    await setTimeout(1);
    const inside = pauses.splice(0).filter((pause) => pause.startMs >= startMs && pause.startMs < endMs);
    runs.push({ result, timeMs: endMs - startMs, pausesMs: inside.map((pause) => pause.durationMs) });
  }
  return { status: 'ok', runs, peakBytes: process.resourceUsage().maxRSS * 1024 };
}

const outcome = await measure(JSON.parse(process.argv[2])).catch((error: Error): Outcome => {
  if (error instanceof OutOfMemoryError) return { status: 'out-of-memory', message: error.message };
  return { status: error instanceof WrongResultError ? 'wrong-result' : 'failed', message: error.message };
});
console.log(JSON.stringify(outcome));
