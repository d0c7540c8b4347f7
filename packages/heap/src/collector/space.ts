import type { Ref } from '../values';
import type { AllocationBuffer, Helpers, PageAccount } from './contract';
import type { IntList } from './int-list';
import type { Address } from './layout';
import type { SpacePlan } from './space-plan';
import type { Tracer } from './tracer';

/** Who owns which page. `BlockPool` of `@tricolor/allocators` is one. */
export interface PageMap {
  /** The index in `Memory.bytes` of a table with the owner of each page. */
  readonly ownerTable: number;
  /** While it is set, the copy reserve may be spent. */
  collecting: boolean;
  /** Becomes `Plan.pageAccount`. */
  readonly account?: PageAccount;
  ownerOf(address: Address): number;
  /** The start of the run of pages that covers an address, or 0 if no run does. Takes any integer. */
  runOf(address: number): Address;
  endOf(run: Address): Address;
  /** Visits the runs in use, in address order. */
  forEachRun(visit: (run: Address, end: Address, owner: number) => void): void;
  verify(): void;
}

/** How several threads trace into a space's condemned pages at once. Each has its own, over the same memory. */
export interface SharedPolicy {
  readonly owner: number;
  /** As `Space.trace`, but safe beside other threads. A grey object goes on this thread's own stack. */
  trace(obj: Ref, words: Int32Array, grey: IntList): Ref;
  pin?(obj: Ref, grey: IntList): void;
  locate(obj: Ref): Ref;
  /** Hands in this thread's buffers and totals, when it has no more to trace. */
  finish?(): void;
}

/** Helper threads that take part in a stop-the-world collection. `crewOf` of `@tricolor/threads/collector` makes them. */
export interface Crew extends Helpers {
  /**
   * Declares a job, when the plan is made. The function that it returns runs `work` on this thread and on each
   * helper that is free in time, and returns when all have finished.
   */
  job(work: () => void): () => void;
  /** The running job's next ticket. They count from 0, and each goes to one thread. */
  claim(): number;
  /** Keeps the other threads of a job out. It nests. */
  lock(): void;
  unlock(): void;
  /** Gives the heap up if the other threads make no progress. */
  waitUntil(done: () => boolean): void;
  /** A tracer that uses the spaces' shared policies. */
  createTracer(pages: PageMap, spaces: readonly Space[], markStackCapacity?: number): Tracer;
}

/**
 * A set of pages under one policy. Between collections, and once `settle` has run, each of its runs parses
 * as objects, fillers and zeros.
 */
export interface BasicSpace {
  /** The owner of its pages between collections. */
  readonly owner: number;
  /** Zeroed words, or 0 if there is no room. A younger space may call it during a collection that leaves this one out. */
  allocate(sizeWords: number): Address;
  bufferFor?(sizeWords: number): AllocationBuffer | undefined;
  usedWords(): number;
  /** Gives up this thread's allocation buffers, ahead of a stop in a heap that threads share, or for `Plan.flushBuffers`. */
  flush?(): void;
  /** Finishes lazy work, so that no object that a collection found dead can still be parsed. Given a run, it may leave the others. */
  settle?(run?: Address): void;
  verify(): void;
  /** Running totals. Those of one name are added up over the spaces. */
  counters?(): Record<string, number>;
  externalBytes?(): number;
}

/**
 * A space that a `Tracer` collects. A collection calls `prepare`, then `pin` for the pinned roots, then `trace`
 * and `drain` until nothing is grey, then `locate` for weak references, then `release` and
 * `afterRelease`, and last `compact`.
 */
export interface Space extends BasicSpace {
  /** Starts a collection: calls `tracer.condemn` for the pages whose objects may die or move. */
  prepare(tracer: Tracer): void;
  /** Keeps a condemned object alive, and returns its address. The first time, the object also becomes grey. */
  trace(obj: Ref, words: Int32Array): Ref;
  /** Like `trace`, but the object stays where it is. A space that never moves objects leaves this out. */
  pin?(obj: Ref): void;
  /** Scans the grey objects that the space keeps itself, not on the tracer's stack. Tells if there were any. */
  drain?(): boolean;
  /** Where a condemned object is now, or `NULL` if it has not been traced. */
  locate(obj: Ref): Ref;
  /** Frees what was not traced. */
  release(): void;
  /** Runs once every space is released, when the free pages can be counted. */
  afterRelease?(): void;
  /** As `Plan.planRetry`, for a space that may need several collections to compact itself. */
  planRetry?(sizeWords: number, retries: number): boolean;
  /** Moves objects once every space is released, and updates every reference to them. */
  compact?(plan: SpacePlan): void;
  /** Takes the place of `trace`, `pin` and `drain` when several threads trace. */
  readonly sharedPolicy?: SharedPolicy;
}
