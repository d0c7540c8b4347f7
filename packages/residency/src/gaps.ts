import { type BlockPool, GapList } from '@tricolor/allocators';
import type { Address, Cell } from '@tricolor/heap/collector';

/**
 * A search gives up this many gaps as waste, like the end of a page: they are small, and a second turn seldom
 * fills them. A longer search is for an unusually large object, and must not cost the others their gaps.
 */
const WASTED_GAPS = 2;

/**
 * The gap list, searched by first fit (5.2). A gap that was too small steps aside, and gets one more turn when no
 * free page is left. A search from the head would pass the same small gaps for every request.
 */
export class Gaps {
  /** The gaps that searches have looked at. */
  tried = 0;
  private readonly fresh: GapList;
  private readonly skipped: GapList;
  /** 1 once the skipped gaps have their turn. */
  private readonly rewound: Cell;

  constructor(pool: BlockPool) {
    this.fresh = new GapList(pool);
    this.skipped = new GapList(pool);
    this.rewound = pool.memory.cell();
  }

  add(start: Address, end: Address): void {
    this.fresh.add(start, end);
  }

  /** Removes the first gap of at least `sizeWords`, or returns 0. */
  take(sizeWords: number): Address {
    const isFirstTurn = this.rewound.value === 0;
    const list = isFirstTurn ? this.fresh : this.skipped;
    for (let gap = list.shift(), passed = 0; gap !== 0; gap = list.shift(), passed++) {
      this.tried++;
      const end = list.endOf(gap);
      if (end - gap >= sizeWords) return gap;
      if (isFirstTurn && passed >= WASTED_GAPS) this.skipped.add(gap, end);
    }
    return 0;
  }

  /** Gives the skipped gaps their second turn. Call it only after `take` has failed. */
  rewind(): void {
    this.rewound.value = 1;
  }

  endOf(gap: Address): Address {
    return this.fresh.endOf(gap);
  }

  clear(): void {
    this.fresh.clear();
    this.skipped.clear();
    this.rewound.value = 0;
  }

  verify(owner: number): void {
    this.fresh.verify(owner);
    this.skipped.verify(owner);
  }
}
