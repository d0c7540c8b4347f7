import { type BlockPool, Slide } from '@tricolor/allocators';
import { type Address, PAGE_SHIFT } from '@tricolor/heap/collector';

/** A slide through the whole heap from the bottom, which steps over the pages of other spaces. */
export class SpaceSlide extends Slide {
  /** The start of the space's first run, and the end of its last. */
  readonly start: Address;
  readonly end: Address;

  constructor(pool: BlockPool, space: number) {
    super();
    let [start, end] = [0, 0];
    this.add(pool.memory.firstPage << PAGE_SHIFT, pool.memory.endPage << PAGE_SHIFT);
    pool.forEachRun((run, runEnd, owner) => {
      if (owner === space) [start, end] = [start || run, runEnd];
      else this.stepOver(run, runEnd);
    });
    this.start = start;
    this.end = end;
  }
}
