import type { Address } from '@tricolor/heap/collector';

/**
 * What `compactHeap` needs from an owner of runs. The owner first forgets its runs, and gets them back once their
 * objects have moved: there may be fewer, and they may be shorter or lie elsewhere.
 */
export interface Packing {
  /** Each of its runs moves as a whole, and no object passes from one to another. Default: false. */
  readonly keepsRuns?: boolean;
  /** For runs of equal cells: their size. Objects move only between runs of one size, and each run keeps its tag. */
  cellWordsOf?(run: Address): number;
  /** Gives up its buffers and lists, and counts no words as used. It releases no run. */
  forget(): void;
  /** Told of each object in a new run, and of each free range between them, before `adopt` gets the run. */
  noteObject?(obj: Address, sizeWords: number): void;
  noteGap?(start: Address, end: Address): void;
  /** Takes a run that holds only live objects and fillers. */
  adopt(run: Address, liveWords: number): void;
  /** Runs when every owner has its runs. */
  finish?(): void;
}
