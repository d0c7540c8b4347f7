import type { Timeline } from '../statistics/utilisation';
import type { Parameters } from '../workloads/workload';

/** The collectors that are not Tricolor's: plain JavaScript objects, and C on Boehm's collector. */
export const PEERS: readonly string[] = ['v8', 'boehm'];

export const MIN_HEAP_BYTES = 2 ** 16;
export const MAX_HEAP_BYTES = 2 ** 32;

export function nearestHeap(bytes: number): number {
  return Math.min(Math.max(Math.round(bytes), MIN_HEAP_BYTES), MAX_HEAP_BYTES);
}

/** What one fresh process measures. */
export interface Job extends Parameters {
  /** A name, or the path of a module. */
  workload: string;
  /** A name in the catalog or the path of a module, with any options; or a peer. */
  collector: string;
  heapBytes: number;
  /** All runs, the cold one and the warm-up included. */
  runs: number;
  /** Whether to keep the phases. */
  trace?: boolean;
  /** A run that collects more often ends as `timed-out`. */
  maxCollections?: number;
}

export interface Phase {
  name: string;
  /** 0 is the mutator. */
  thread: number;
  startMs: number;
  durationMs: number;
}

/** How one run used a Tricolor heap. docs/benchmarking.md defines the figures. */
export interface SpaceUse {
  collections: number;
  allocatedBytes: number;
  survivedBytes: number;
  fragmentation: number | null;
  footprintBytes: number;
  /** Pairs of a time and the bytes in use. */
  occupancy: [number, number][];
}

/** Times count from the start of the run. */
export interface RunSample extends Timeline {
  result: number;
  cpuMs: number;
  space?: SpaceUse;
  phases?: Phase[];
}

export const FAILURES = ['out-of-memory', 'timed-out', 'unavailable', 'wrong-result', 'failed'] as const;

export interface Failure {
  status: (typeof FAILURES)[number];
  message: string;
}

export interface Success {
  status: 'ok';
  runs: RunSample[];
  peakBytes: number;
  /** The collector's counters after the last run. A peer has none. */
  counters?: Record<string, number>;
}

/** What that process prints, as its last line. `liveBytes` is the most that a whole collection left. */
export type Outcome = (Success | Failure) & { liveBytes?: number };
