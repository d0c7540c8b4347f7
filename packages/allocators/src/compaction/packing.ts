import type { Address, Bitmap } from '@tricolor/heap/collector';

/**
 * What `compactHeap` needs from an owner of runs. The owner first forgets its runs, and gets them back once their
 * objects have moved: there may be fewer, and they may be shorter or lie elsewhere.
 */
export interface Packing {
  /** Each of its runs moves as a whole, and no object passes from one to another. Default: false. */
  readonly keepsRuns?: boolean;
  /**
   * A side table with a bit for each 8 bytes, set where a live object starts. The bits move with the objects. Without
   * one, the space is settled and its runs are parsed.
   */
  readonly marks?: Bitmap;
  /** For runs of equal cells: their size. Objects move only between runs of one size, and each run keeps its tag. */
  cellWordsOf?(run: Address): number;
  /** Gives up its buffers and lists, and counts no words as used. It releases no run. */
  forget(): void;
  /** Takes a run that holds only live objects and fillers. */
  adopt(run: Address, liveWords: number): void;
  /** Told of each free range that the packing has left in a run, once all are adopted. */
  noteGap?(start: Address, end: Address): void;
  /** Runs last. */
  finish?(): void;
}
