import type { Parameters } from '../workloads/workload';

/** The collectors that are not Tricolor's: plain JavaScript objects, and C on Boehm's collector. */
export const PEERS: readonly string[] = ['v8', 'boehm'];

export const MIN_HEAP_BYTES = 2 ** 16;
export const MAX_HEAP_BYTES = 2 ** 32;

/** What one fresh process measures. */
export interface Job extends Parameters {
  workload: string;
  /** A name in the catalog, the path of a module, or a peer. */
  collector: string;
  heapBytes: number;
  /** All runs, the cold one and the warm-up included. */
  runs: number;
}

export interface RunSample {
  result: number;
  timeMs: number;
  pausesMs: number[];
}

export interface Failure {
  status: 'out-of-memory' | 'timed-out' | 'unavailable' | 'wrong-result' | 'failed';
  message: string;
}

/** What that process prints, as its last line. `liveBytes` is the most that a full collection left. */
export type Outcome = ({ status: 'ok'; runs: RunSample[]; peakBytes: number } | Failure) & {
  liveBytes?: number;
};
