import type { Parameters } from '../workloads/workload';

/** The collectors that are not Tricolor's: plain JavaScript objects, and C on Boehm's collector. */
export const PEERS: readonly string[] = ['v8', 'boehm'];

/** What one fresh process measures. */
export interface Job extends Parameters {
  workload: string;
  /** A name in the catalog, or a peer. */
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
  status: 'out-of-memory' | 'unavailable' | 'wrong-result' | 'failed';
  message: string;
}

/** What that process prints, as one line of JSON. */
export type Outcome = { status: 'ok'; runs: RunSample[]; peakBytes: number } | Failure;
