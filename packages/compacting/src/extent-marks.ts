import type { Ref } from '@tricolor/heap';
import { type Address, type Memory, PAGE_WORDS } from '@tricolor/heap/collector';

/** The marks of one block of 64 words, 256 bytes, are one word of the bitmap. */
export const BLOCK_SHIFT = 6;

/**
 * A bit for each 8 bytes of heap, set for the first and the last 8 bytes of every live object (handbook 3.4).
 * So the bitmap alone gives the place and the size of all that lives.
 *
 *   heap  | dead | live          | live | dead
 *   bits    0 0    1 0 0 0 0 0 1   1 1    0 0 0
 */
export class ExtentMarks {
  private readonly base: Address;

  constructor(private readonly memory: Memory) {
    this.base = memory.reserveWords((memory.maxPages * PAGE_WORDS) >> BLOCK_SHIFT);
  }

  has(obj: Address): boolean {
    return (this.memory.words[this.base + (obj >> BLOCK_SHIFT)] & (1 << (obj >> 1))) !== 0;
  }

  mark(obj: Ref, sizeWords: number): void {
    const { words } = this.memory;
    const last = obj + sizeWords - 2;
    words[this.base + (obj >> BLOCK_SHIFT)] |= 1 << (obj >> 1);
    words[this.base + (last >> BLOCK_SHIFT)] |= 1 << (last >> 1);
  }

  /** As `mark`, beside other threads. Tells if this thread was the one to mark the object. */
  markAtomically(obj: Ref, sizeWords: number): boolean {
    const { words } = this.memory;
    const last = obj + sizeWords - 2;
    const first = 1 << (obj >> 1);
    const together = obj >> BLOCK_SHIFT === last >> BLOCK_SHIFT;
    if (!together) Atomics.or(words, this.base + (last >> BLOCK_SHIFT), 1 << (last >> 1));
    return (
      (Atomics.or(words, this.base + (obj >> BLOCK_SHIFT), together ? first | (1 << (last >> 1)) : first) &
        first) ===
      0
    );
  }

  bitsOf(block: number): number {
    return this.memory.words[this.base + block];
  }

  /** The address of the first set bit from `start` on, or `end`, which is on a page boundary. */
  next(start: Address, end: Address): Address {
    if (start >= end) return end;
    const { words } = this.memory;
    const last = (end >> BLOCK_SHIFT) - 1;
    let block = start >> BLOCK_SHIFT;
    let bits = words[this.base + block] & (-1 << (start >> 1));
    while (bits === 0) {
      if (block === last) return end;
      bits = words[this.base + ++block];
    }
    return (block << BLOCK_SHIFT) + 2 * (31 - Math.clz32(bits & -bits));
  }

  /** Clears the marks of whole pages. */
  clear(start: Address, end: Address): void {
    this.memory.words.fill(0, this.base + (start >> BLOCK_SHIFT), this.base + (end >> BLOCK_SHIFT));
  }
}
