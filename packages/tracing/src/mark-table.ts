import type { Ref } from '@tricolor/heap';
import { type Address, type Memory, PAGE_WORDS } from '@tricolor/heap/collector';

/**
 * Side marks (handbook 2.4): a byte for each 16 bytes of heap, the size of the smallest object. A mark is 1 or
 * 2 for an object in the first or second half of those bytes, so a sweep finds live objects from here alone.
 */
export class MarkTable {
  private readonly base: number;

  constructor(private readonly memory: Memory) {
    this.base = memory.reserveBytes((memory.maxPages * PAGE_WORDS) / 4);
  }

  has(obj: Ref): boolean {
    return this.memory.bytes[this.base + (obj >> 2)] !== 0;
  }

  /** Returns whether the mark is new. */
  mark(obj: Ref): boolean {
    const { bytes } = this.memory;
    const at = this.base + (obj >> 2);
    if (bytes[at] !== 0) return false;
    bytes[at] = 1 + ((obj >> 1) & 1);
    return true;
  }

  /** Clears the marks of a run of pages. */
  clear(run: Address, end: Address): void {
    this.memory.words.fill(0, (this.base >> 2) + (run >> 4), (this.base >> 2) + (end >> 4));
  }

  /** The first marked object from `start` on, or `end`, which is the end of a run of pages. */
  next(start: Address, end: Address): Address {
    const { words, bytes } = this.memory;
    const limit = this.base + (end >> 2);
    for (let at = this.base + (start >> 2); at < limit; ) {
      const mark = bytes[at];
      if (mark !== 0) return ((at - this.base) << 2) + 2 * (mark - 1);
      at += (at & 3) === 0 && words[at >> 2] === 0 ? 4 : 1;
    }
    return end;
  }
}
