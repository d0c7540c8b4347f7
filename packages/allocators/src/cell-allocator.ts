import type { Address, AllocationBuffer, Cell } from '@tricolor/heap/collector';
import type { BlockPool } from './block-pool';
import type { Packing } from './compaction/packing';

/**
 * An allocator whose cells are freed one by one, or by a sweep. Each of its runs serves one class of sizes,
 * which is the run's tag. Sizes are even numbers of words, at least 4.
 */
export interface CellAllocator {
  readonly pool: BlockPool;
  readonly owner: number;
  readonly classCount: number;
  /** The sum of the sizes of the allocated cells, as they were asked for. */
  readonly usedWords: number;

  /** Zeroed words, or 0 if there is no room. */
  allocate(sizeWords: number): Address;
  /** Frees a cell, given the size that it was allocated with. */
  free(address: Address, sizeWords: number): void;

  classOf(sizeWords: number): number;
  /** The words that a cell of this size takes. */
  cellWords(sizeWords: number): number;
  /** As `allocate`, but takes no new run. */
  allocateFromFree(sizeWords: number): Address;
  bufferFor?(sizeWords: number): AllocationBuffer;
  /** Puts what is left in those buffers back on the free lists. */
  flush?(): void;
  /** Forgets all free cells, ahead of a sweep that will leave `liveWords` allocated. */
  forgetFree(liveWords: number): void;
  /** Takes a range of whole dead cells, all in one run, from a sweep. */
  addFree(start: Address, end: Address): void;
  verify(): void;
}

/** To a cell allocator, a compaction is like a sweep. `usedWords` is its count of the allocated words. */
export function packingOf(cells: CellAllocator, usedWords: Cell): Packing {
  return {
    forget: (): void => cells.forgetFree(0),
    noteGap: (start, end): void => cells.addFree(start, end),
    adopt(_run, liveWords): void {
      usedWords.value += liveWords;
    },
  };
}
