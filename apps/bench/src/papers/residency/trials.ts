import { catalog } from '@tricolor/catalog';
import { type Collector, type HeapStats, NULL, OutOfMemoryError, type Ref } from '@tricolor/heap';
import { type CollectionKind, type Plan, WORD_BYTES } from '@tricolor/heap/collector';
import { type ResidencyOptions, residency } from '@tricolor/residency';
import { workloads } from '../../workloads';
import { check, MIB } from '../../workloads/workload';
import { Arena } from '../arena';
import { watched } from '../watched';
import type { Program } from './programs';

/** A setting that took this many times as long as the best is not timed again: noise cannot change its rank. */
const HOPELESS = 2;

/** The best of several runs of one setting in one heap. */
export interface TimeSample {
  /**
   * The time in collections for each 100 MiB that was allocated before the last of them. A plain total jumps by a
   * whole collection when a heap is a little smaller.
   */
  overheadMs: number;
  /** Of the pages that collections began with. */
  evacuatedShare: number;
}

/** What a run cost the allocator. */
export interface GapSample {
  requests: number;
  gapsTried: number;
  gapsUsed: number;
}

/** Runs a program under a collector, after `watch` has seen its plan. Returns `null` if it runs out of memory. */
type Runner = (collector: Collector, watch?: (plan: Plan) => void) => HeapStats | null;

/** Every run of a program has to give the same result. */
function runnerOf({ workload, parameters, heapBytes }: Program): Runner {
  const arena = new Arena(heapBytes);
  let expected: number | undefined;
  return (collector, watch): HeapStats | null =>
    arena.withHeap(watched(collector, watch), { size: heapBytes }, (heap) => {
      try {
        const result = workloads[workload].onHeap(heap, parameters)();
        expected = check(`The result of ${workload}`, result, expected ?? result);
        return heap.stats();
      } catch (error) {
        if (error instanceof OutOfMemoryError) return null;
        throw error;
      }
    });
}

function timeOnce(run: Runner, options: ResidencyOptions): TimeSample | null {
  let allocatedWords = 0;
  let keptWords = 0;
  const stats = run(residency(options), (plan) => {
    const collect = plan.collect.bind(plan);
    plan.collect = (request): CollectionKind => {
      allocatedWords += plan.usedWords() - keptWords;
      const kind = collect(request);
      keptWords = plan.usedWords();
      return kind;
    };
  });
  if (stats === null) return null;
  const { evacuatedPages, promotedPages } = stats.counters;
  return {
    overheadMs: (stats.totalPauseMs * 100 * MIB) / Math.max(1, allocatedWords * WORD_BYTES),
    evacuatedShare: evacuatedPages / Math.max(1, evacuatedPages + promotedPages),
  };
}

function timeInTurns(program: Program, settings: ResidencyOptions[], rounds: number): (TimeSample | null)[] {
  const run = runnerOf(program);
  const samples = settings.map((options) => timeOnce(run, options));
  for (let round = 2; round <= rounds; round++) {
    const bestMs = Math.min(...samples.flatMap((sample) => sample?.overheadMs ?? []));
    for (const [i, sample] of samples.entries()) {
      if (sample === null || (round > 2 && sample.overheadMs > HOPELESS * bestMs)) continue;
      sample.overheadMs = Math.min(sample.overheadMs, (timeOnce(run, settings[i]) as TimeSample).overheadMs);
    }
  }
  return samples;
}

export const trials = {
  /**
   * By program, then by setting. The settings share their code, so they can take turns in one process, where a
   * slow spell of the machine hits them all alike.
   */
  times({
    programs,
    settings,
    rounds,
  }: {
    programs: Program[];
    settings: ResidencyOptions[];
    rounds: number;
  }): (TimeSample | null)[][] {
    // A first pass warms the code up.
    timeInTurns(programs[programs.length >> 1], settings.slice(0, 3), 1);
    return programs.map((program) => timeInTurns(program, settings, rounds));
  },

  /** Whether the `semispace` of the catalog finishes each program. */
  semispace(programs: Program[]): boolean[] {
    return programs.map((program) => runnerOf(program)(catalog.semispace()) !== null);
  },

  gaps({ program, settings }: { program: Program; settings: ResidencyOptions[] }): (GapSample | null)[] {
    const run = runnerOf(program);
    return settings.map((options) => {
      let requests = 0;
      const stats = run(residency(options), (plan) => {
        const allocate = plan.allocate.bind(plan);
        // Inline allocation would hide most requests.
        plan.bufferFor = undefined;
        plan.allocate = (header, sizeWords, placement): Ref => {
          const obj = allocate(header, sizeWords, placement);
          if (obj !== NULL) requests++;
          return obj;
        };
      });
      return stats && { requests, gapsTried: stats.counters.gapsTried, gapsUsed: stats.counters.gapsUsed };
    });
  },
};
