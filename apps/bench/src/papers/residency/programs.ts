import { MIN_HEAP_BYTES } from '../../measure/job';
import { workloads } from '../../workloads';
import type { SplayParameters } from '../../workloads/splay';

/** A workload as the experiments run it, with its heap. */
export interface Program {
  workload: string;
  parameters: SplayParameters;
  heapBytes: number;
}

/** The most that the splay tree below holds, measured. It suits the heap of 256 KiB in the paper's Figure 4. */
const SMALL_SPLAY_BYTES = 175 * 1024;

function sized(workload: string, parameters: SplayParameters, times: number, liveBytes?: number): Program {
  const bytes = times * (liveBytes ?? workloads[workload].liveBytes(parameters.scale));
  return { workload, parameters, heapBytes: Math.max(MIN_HEAP_BYTES, 4096 * Math.ceil(bytes / 4096)) };
}

/**
 * The paper's four, each in a heap of `times` its live data. The tree workloads run for longer in a larger heap,
 * so that every heap sees some ten collections.
 */
export const programs: Record<string, (scale: number, times: number) => Program> = {
  raytrace: (scale, times): Program => sized('raytrace', { scale, seed: 1 }, times),
  splay: (scale, times): Program =>
    sized('splay', { scale: scale / 2, seed: 1, maxDepth: 20, insertsPerCut: 100 }, times, SMALL_SPLAY_BYTES),
  gcbench: (scale, times): Program => sized('gcbench', { scale: (scale * times) / 4, seed: 1 }, times),
  gcold: (scale, times): Program => sized('gcold', { scale: (scale * (times - 1)) / 2.5, seed: 1 }, times),
};
