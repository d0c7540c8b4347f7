import { NULL, type Ref } from '@tricolor/heap';
import {
  type Address,
  type IntList,
  type Memory,
  PAGE_WORDS,
  type SharedPolicy,
} from '@tricolor/heap/collector';

/**
 * The objects of a snapshot that a trace has not reached: a bit for each 8 bytes. Between traces it is kept a copy of
 * the old objects' marks, a block at a time, so a trace starts with no work. Tracing clears bits. So whatever is born,
 * moved or promoted meanwhile is alive without a mark, and the bits that are left are exactly the garbage.
 *
 * Happens-before: bits are set only between traces, in a pause or under the heap's lock. A marker gets its first work
 * from the pause that begins a trace, through the crew's lock. It reads nothing of an object whose bit is clear, so it
 * need not see a new object's header.
 */
export class WhiteSet {
  readonly base: Address;

  /** With `racy`, several threads may clear bits at once. */
  constructor(
    private readonly memory: Memory,
    private readonly racy: boolean,
  ) {
    this.base = memory.reserveWords((memory.maxPages * PAGE_WORDS) >> 6);
  }

  has(obj: Address): boolean {
    return (this.memory.words[this.base + (obj >> 6)] & (1 << (obj >> 1))) !== 0;
  }

  add(obj: Address): void {
    this.memory.words[this.base + (obj >> 6)] |= 1 << (obj >> 1);
  }

  remove(obj: Address): void {
    this.memory.words[this.base + (obj >> 6)] &= ~(1 << (obj >> 1));
  }

  /** Makes the bits of some pages a copy of those in a bitmap like itself. */
  copy(bitmap: Address, start: Address, end: Address): void {
    this.memory.words.copyWithin(this.base + (start >> 6), bitmap + (start >> 6), bitmap + (end >> 6));
  }

  clear(): void {
    const { words, endPage } = this.memory;
    words.fill(0, this.base, this.base + ((endPage * PAGE_WORDS) >> 6));
  }

  policyFor(owner: number): SharedPolicy {
    return new Blackening(owner, this);
  }

  /** Takes an object out of the set, and tells if this thread was the one to do it. */
  claim(words: Int32Array, obj: Address): boolean {
    const at = this.base + (obj >> 6);
    const bit = 1 << (obj >> 1);
    const bits = words[at];
    if ((bits & bit) === 0) return false;
    if (this.racy) return (Atomics.and(words, at, ~bit) & bit) !== 0;
    words[at] = bits & ~bit;
    return true;
  }
}

class Blackening implements SharedPolicy {
  constructor(
    readonly owner: number,
    private readonly whites: WhiteSet,
  ) {}

  trace(obj: Ref, words: Int32Array, grey: IntList): Ref {
    if (this.whites.claim(words, obj)) grey.push(obj);
    return obj;
  }

  locate(obj: Ref): Ref {
    return this.whites.has(obj) ? NULL : obj;
  }
}
