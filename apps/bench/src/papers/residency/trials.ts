import { catalog } from '@tricolor/catalog';
import { type Collector, type HeapStats, NULL, OutOfMemoryError, type Ref } from '@tricolor/heap';
import type { Plan } from '@tricolor/heap/collector';
import { type ResidencyOptions, residency } from '@tricolor/residency';
import { MIN_HEAP_BYTES } from '../../measure/job';
import { median } from '../../measure/summary';
import { workloads } from '../../workloads';
import { check } from '../../workloads/workload';
import { Arena } from '../arena';

interface Job {
  workload: string;
  scale: number;
}

/** What a run of the splay tree cost the allocator. */
export interface GapSample {
  requests: number;
  gapsTried: number;
  gapsUsed: number;
}

/** A multiple of a workload's live data. */
function heapBytesFor({ workload, scale }: Job, times: number): number {
  return Math.max(MIN_HEAP_BYTES, 4096 * Math.ceil((times * workloads[workload].liveBytes(scale)) / 4096));
}

/** Runs a workload on one heap after another, and checks that each gives the same result. */
function runner(job: Job, mostTimes: number): (collector: Collector, times: number) => HeapStats | null {
  const arena = new Arena(heapBytesFor(job, mostTimes));
  let expected: number | undefined;
  return (collector, times): HeapStats | null =>
    arena.withHeap(collector, { size: heapBytesFor(job, times) }, (heap) => {
      try {
        const result = workloads[job.workload].onHeap(heap, { scale: job.scale, seed: 1 })();
        expected = check(`The result of ${job.workload}`, result, expected ?? result);
        return heap.stats();
      } catch (error) {
        if (error instanceof OutOfMemoryError) return null;
        throw error;
      }
    });
}

export const trials = {
  /**
   * The time in collections, by heap size and then by setting, or under `semispace` for a setting of `null`. The
   * settings share their code, so they can take turns in one process, where a slow spell hits them all alike.
   */
  times(
    job: Job & { settings: (ResidencyOptions | null)[]; heaps: number[]; rounds: number },
  ): (number | null)[][] {
    const { heaps, rounds } = job;
    const collectors = job.settings.map((options) =>
      options === null ? catalog.semispace() : residency(options),
    );
    const run = runner(job, Math.max(...heaps));
    // Two different heaps are enough for V8 to compile code that serves any.
    for (const collector of [collectors[0], ...collectors.slice(0, 3)])
      run(collector, heaps[heaps.length >> 1]);
    return heaps.map((times) => {
      const samples = Array.from({ length: rounds }, () =>
        collectors.map((each) => run(each, times)?.totalPauseMs),
      );
      return collectors.map((_, c) =>
        samples[0][c] === undefined ? null : median(samples.map((round) => round[c] as number)),
      );
    });
  },

  /** Counts, by setting. Inline allocation is off, so that every request can be seen. */
  gaps(job: Job & { settings: ResidencyOptions[]; heap: number }): (GapSample | null)[] {
    const run = runner(job, job.heap);
    return job.settings.map((options) => {
      const collector = residency(options);
      let requests = 0;
      const create: Collector['create'] = (host): Plan => {
        const plan = collector.create(host);
        const allocate = plan.allocate.bind(plan);
        plan.bufferFor = undefined;
        plan.allocate = (header, sizeWords, placement): Ref => {
          const obj = allocate(header, sizeWords, placement);
          if (obj !== NULL) requests++;
          return obj;
        };
        return plan;
      };
      const counters = run({ ...collector, create }, job.heap)?.counters;
      return counters ? { requests, gapsTried: counters.gapsTried, gapsUsed: counters.gapsUsed } : null;
    });
  },
};
