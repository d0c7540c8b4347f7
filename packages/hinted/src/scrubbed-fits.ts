import { type BlockPool, SegregatedFits } from '@tricolor/allocators';
import { CorruptHeapError } from '@tricolor/heap';
import { type Address, FILLER, isObjectHeader, sizeOf } from '@tricolor/heap/collector';
import type { HintTable } from './hint-table';

/**
 * Segregated fits in which a free cell has no header. A scan can then stride through a block without a parse,
 * and what a freed object once referred to is not retained by it (the old references of Reames, 4.1).
 */
export class ScrubbedFits extends SegregatedFits {
  constructor(
    pool: BlockPool,
    private readonly hints: HintTable,
  ) {
    super(pool);
  }

  override addFree(start: Address, end: Address): void {
    super.addFree(start, end);
    const { words } = this.pool.memory;
    const stride = this.cellWordsOf(this.pool.runOf(start));
    for (let cell = start + stride; cell + stride <= end; cell += stride) words[cell] = 0;
    // A stale reference may have hinted a dead object that was waiting for this sweep.
    this.hints.discredit(start, end);
  }

  override verify(): void {
    super.verify();
    const { words } = this.pool.memory;
    this.pool.forEachRunOf(this.owner, (run, end) => {
      const stride = this.cellWordsOf(run);
      for (let cell = run, freeUntil = run; cell + stride <= end; cell += stride) {
        if (words[cell] === FILLER) freeUntil = cell + sizeOf(words, cell);
        else if (cell < freeUntil && isObjectHeader(words[cell]))
          throw new CorruptHeapError(`The free cell at ${cell} has a header. Was a stale reference used?`);
      }
    });
  }
}
