import type { CollectionKind, Collector } from '@tricolor/heap';
import { Run, type Trial } from './run';

/** A search for the next collection stops within this share of the heap after it. */
const SEARCH_STEP = 1 / 1024;
/** Counting may never collect, so the search gives up after allocating so many times the heap's size. */
const SEARCH_HEAPS = 2;

/** Runs of one trial under several collectors, kept at the same point of the program. */
export class Comparison {
  /** For each collector, its run, or why it could not start. */
  readonly outcomes: (Run | string)[];
  readonly runs: Run[];
  private clockBytes = 0;

  /** Builds the live data. */
  constructor(
    collectors: (() => Collector)[],
    readonly trial: Trial,
  ) {
    this.outcomes = collectors.map((make) => {
      try {
        return new Run(make(), trial);
      } catch (error) {
        return `This collector cannot start with these settings. ${(error as Error).message}`;
      }
    });
    this.runs = this.outcomes.filter((outcome) => outcome instanceof Run);
    this.advance(trial.liveBytes);
  }

  get allocatedBytes(): number {
    return Math.max(0, ...this.runs.map((run) => run.allocatedBytes));
  }

  get hasStopped(): boolean {
    return this.runs.every((run) => run.failure !== null);
  }

  advance(bytes: number): void {
    this.clockBytes += bytes;
    for (const run of this.runs) run.advanceTo(this.clockBytes);
  }

  advanceToCollection(): void {
    const { heapBytes } = this.trial;
    const limit = this.clockBytes + SEARCH_HEAPS * heapBytes;
    const count = (): number => this.runs.reduce((sum, run) => sum + run.heap.stats().collections, 0);
    for (const before = count(); count() === before && this.clockBytes < limit; )
      this.advance(heapBytes * SEARCH_STEP);
  }

  collect(kind: CollectionKind): void {
    for (const run of this.runs) run.collect(kind);
  }

  dispose(): void {
    for (const run of this.runs) run.heap.dispose();
  }
}
