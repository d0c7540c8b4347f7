import type { BlockPool } from '@tricolor/allocators';
import { type Address, PAGE_SHIFT } from '@tricolor/heap/collector';

/** Adjacent pages that are free or the space's own. Objects are packed in it from `start` up to `top`. */
export interface Stretch {
  readonly start: Address;
  readonly end: Address;
  top: Address;
}

/**
 * The `free` finger of a sliding compactor. It goes through the heap from the bottom, and steps over the pages
 * of other spaces. It never overtakes the object that is being placed, which at worst fits where it is.
 */
export class Slide {
  readonly stretches: Stretch[] = [];
  /** The start of the space's first run, and the end of its last. */
  readonly start: Address;
  readonly end: Address;
  private index = 0;
  private current!: Stretch;

  constructor(pool: BlockPool, space: number) {
    const { firstPage, endPage } = pool.memory;
    let open = firstPage << PAGE_SHIFT;
    let [start, end] = [0, 0];
    pool.forEachRun((run, runEnd, owner) => {
      if (owner === space) {
        start ||= run;
        end = runEnd;
        return;
      }
      if (run > open) this.stretches.push({ start: open, end: run, top: open });
      open = runEnd;
    });
    this.stretches.push({ start: open, end: endPage << PAGE_SHIFT, top: open });
    this.start = start;
    this.end = end;
    this.rewind();
  }

  /** The address for the next object, or the next group that has to stay together. */
  place(sizeWords: number): Address {
    while (this.current.top + sizeWords > this.current.end) this.current = this.stretches[++this.index];
    const address = this.current.top;
    this.current.top = address + sizeWords;
    return address;
  }

  /** Starts again, for a pass that works the same addresses out anew. */
  rewind(): void {
    for (const stretch of this.stretches) stretch.top = stretch.start;
    this.index = 0;
    this.current = this.stretches[0];
  }
}
