import { type BlockPool, GapList } from '@tricolor/allocators';
import type { Address } from '@tricolor/heap/collector';

/**
 * The gap list, searched by first fit (5.2). A gap that was too small steps aside until no free page is left,
 * because a search from the head would pass the same small gaps for every request.
 */
export class Gaps {
  /** The gaps that searches have looked at. */
  tried = 0;
  private fresh: GapList;
  private skipped: GapList;

  constructor(pool: BlockPool) {
    this.fresh = new GapList(pool);
    this.skipped = new GapList(pool);
  }

  add(start: Address, end: Address): void {
    this.fresh.add(start, end);
  }

  /** Removes the first gap of at least `sizeWords`, or returns 0. */
  take(sizeWords: number): Address {
    const { fresh, skipped } = this;
    for (let gap = fresh.shift(); gap !== 0; gap = fresh.shift()) {
      this.tried++;
      const end = fresh.endOf(gap);
      if (end - gap >= sizeWords) return gap;
      skipped.add(gap, end);
    }
    return 0;
  }

  /** Gives the skipped gaps another turn. Call it only after `take` has failed. */
  rewind(): void {
    [this.fresh, this.skipped] = [this.skipped, this.fresh];
  }

  endOf(gap: Address): Address {
    return this.fresh.endOf(gap);
  }

  clear(): void {
    this.fresh.clear();
    this.skipped.clear();
  }

  verify(owner: number): void {
    this.fresh.verify(owner);
    this.skipped.verify(owner);
  }
}
