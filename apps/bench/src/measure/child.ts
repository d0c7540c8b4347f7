/* The process that measures one job. It loads little else, so the job has V8's heap and inline caches to itself. */
import { PerformanceObserver } from 'node:perf_hooks';
import { setTimeout } from 'node:timers/promises';
import { createHeap, type HeapEvent, OutOfMemoryError } from '@tricolor/heap';
import { loadCollector } from '../collectors';
import { workloads } from '../workloads';
import { shapes } from '../workloads/shapes';
import { type Run, WrongResultError } from '../workloads/workload';
import type { Job, Outcome, RunSample } from './job';

type Pause = { startMs: number; durationMs: number };

/** What the collector reports while a job runs. */
interface Observations {
  pauses: Pause[];
  liveBytes?: number;
}

/** Returns the run, or the reason that there is none. */
async function prepare(job: Job, seen: Observations): Promise<Run | string> {
  const workload = workloads[job.workload] ?? shapes[job.workload];
  if (job.collector === 'v8') {
    new PerformanceObserver((list) => {
      for (const entry of list.getEntries())
        seen.pauses.push({ startMs: entry.startTime, durationMs: entry.duration });
    }).observe({ entryTypes: ['gc'] });
    return workload.plain?.(job) ?? `${job.workload} has no twin on plain objects`;
  }
  const collector = await loadCollector(job.collector);
  if (workload.needs && !collector.capabilities[workload.needs])
    return `${job.workload} needs capabilities.${workload.needs}`;
  const onEvent = (event: HeapEvent): void => {
    if (event.type === 'pause') seen.pauses.push(event);
    if (event.type === 'collection' && event.kind === 'full')
      seen.liveBytes = Math.max(seen.liveBytes ?? 0, event.usedBytes);
  };
  const heap = createHeap({ collector, size: job.heapBytes, onEvent });
  await heap.ready;
  return workload.onHeap(heap, job);
}

async function measure(job: Job, seen: Observations): Promise<Outcome> {
  const run = await prepare(job, seen);
  if (typeof run === 'string') return { status: 'unavailable', message: run };
  const runs: RunSample[] = [];
  while (runs.length < job.runs) {
    const startMs = performance.now();
    const result = run();
    const endMs = performance.now();
    // V8 reports its pauses from the event loop.
    await setTimeout(1);
    await setTimeout(1);
    const inside = seen.pauses.splice(0).filter((pause) => pause.startMs >= startMs && pause.startMs < endMs);
    runs.push({ result, timeMs: endMs - startMs, pausesMs: inside.map((pause) => pause.durationMs) });
  }
  return { status: 'ok', runs, peakBytes: process.resourceUsage().maxRSS * 1024 };
}

const seen: Observations = { pauses: [] };
const outcome = await measure(JSON.parse(process.argv[2]), seen).catch((error: Error): Outcome => {
  if (error instanceof OutOfMemoryError) return { status: 'out-of-memory', message: error.message };
  return { status: error instanceof WrongResultError ? 'wrong-result' : 'failed', message: error.message };
});
console.log(`\n${JSON.stringify({ ...outcome, liveBytes: seen.liveBytes })}`);
