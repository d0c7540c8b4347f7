import { type BlockPool, SegregatedFits } from '@tricolor/allocators';
import { CorruptHeapError } from '@tricolor/heap';
import {
  type Address,
  FILLER,
  isObjectHeader,
  MAX_SMALL_WORDS,
  MIN_OBJECT_WORDS,
  sizeOf,
} from '@tricolor/heap/collector';
import type { HintTable } from './hint-table';

/**
 * Segregated fits in which a free cell has no header. A scan can then stride through a block without a parse,
 * and what a freed object once referred to is not retained by it (the old references of Reames, 4.1).
 */
export class ScrubbedFits extends SegregatedFits {
  /** By class. */
  private readonly strides = new Int32Array(this.classCount);

  constructor(
    pool: BlockPool,
    private readonly hints: HintTable,
  ) {
    super(pool);
    for (let size = MIN_OBJECT_WORDS; size <= MAX_SMALL_WORDS; size += 2)
      this.strides[this.classOf(size)] = this.cellWords(size);
  }

  /** The size of the cells of one of this allocator's blocks. */
  strideOf(run: Address): number {
    return this.strides[this.pool.tagOf(run)];
  }

  override addFree(start: Address, end: Address): void {
    super.addFree(start, end);
    const { words } = this.pool.memory;
    const stride = this.strideOf(this.pool.runOf(start));
    for (let cell = start + stride; cell + stride <= end; cell += stride) words[cell] = 0;
    // A stale reference may have hinted a dead object that was waiting for this sweep.
    this.hints.discredit(start, end);
  }

  override verify(): void {
    super.verify();
    const { words } = this.pool.memory;
    this.pool.forEachRun((run, end, owner) => {
      if (owner !== this.owner) return;
      const stride = this.strideOf(run);
      for (let cell = run, freeUntil = run; cell + stride <= end; cell += stride) {
        if (words[cell] === FILLER) freeUntil = cell + sizeOf(words, cell);
        else if (cell < freeUntil && isObjectHeader(words[cell]))
          throw new CorruptHeapError(`The free cell at ${cell} has a header. Was a stale reference used?`);
      }
    });
  }
}
