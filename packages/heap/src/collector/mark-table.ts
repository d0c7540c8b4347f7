import { NULL, type Ref } from '../values';
import type { IntList } from './int-list';
import { type Address, sizeOf } from './layout';
import { FOUR_WHITES, LARGE, WHITE } from './mark-bytes';
import { type Memory, PAGE_WORDS } from './memory';
import type { SharedPolicy } from './space';

/** A loop sets this many marks sooner than a call into `fill` does. */
const SHORT_FILL_BYTES = 32;

/**
 * Side marks (handbook 2.4): a byte for each 16 bytes of heap, the size of the smallest object. A mark says which
 * half of those bytes the object starts in, and its size, so a sweep seldom reads the heap. Threads that mark the
 * same object write the same byte, so they need no atomics.
 *
 *   | size / 2, or LARGE: 7 bits | second half: 1 bit |
 */
export class MarkTable {
  private readonly base: number;

  constructor(private readonly memory: Memory) {
    this.base = memory.reserveBytes((memory.maxPages * PAGE_WORDS) / 4);
  }

  /**
   * Marks the objects of an owner's pages beside other threads. Two may both find an object white and scan it, which
   * costs less than an atomic. With `'whitened'` it follows only objects that `whiten` has covered.
   */
  policyFor(owner: number, follows: 'unmarked' | 'whitened' = 'unmarked'): SharedPolicy {
    return new TableMarking(owner, this, follows === 'whitened');
  }

  has(obj: Ref): boolean {
    return this.memory.bytes[this.base + (obj >> 2)] > WHITE;
  }

  /** Whether `whiten` has covered an object, and nothing has marked it since. */
  isWhite(obj: Ref): boolean {
    return this.memory.bytes[this.base + (obj >> 2)] === WHITE;
  }

  /** Takes any marks off the cells of a range. Unlike memory that holds no object, they then pass `isWhite`. */
  whiten(start: Address, end: Address): void {
    this.fill(WHITE, start, end);
  }

  /** Says that the cells of a range hold no objects. */
  vacate(start: Address, end: Address): void {
    this.fill(0, start, end);
  }

  mark(obj: Address, sizeWords: number): void {
    this.memory.bytes[this.base + (obj >> 2)] = Math.min(sizeWords, 2 * LARGE) | ((obj >> 1) & 1);
  }

  /** Marks a cell whose object may be of any size up to `cellWords`, or is yet to come. */
  markCell(cell: Address, cellWords: number, isExact: boolean): void {
    this.mark(cell, isExact ? cellWords : 2 * LARGE);
  }

  unmark(obj: Address): void {
    this.memory.bytes[this.base + (obj >> 2)] = 0;
  }

  /** The size of a marked object. */
  sizeOf(obj: Address): number {
    const sizeWords = this.memory.bytes[this.base + (obj >> 2)] & ~1;
    return sizeWords < 2 * LARGE ? sizeWords : sizeOf(this.memory.words, obj);
  }

  /** Clears the marks of a run of pages. */
  clear(run: Address, end: Address): void {
    this.memory.zero((this.base >> 2) + (run >> 4), (this.base >> 2) + (end >> 4));
  }

  /** The first marked object from `start` on, or `end`, which is the end of a run of pages. */
  next(start: Address, end: Address): Address {
    const { words, bytes } = this.memory;
    const limit = this.base + (end >> 2);
    for (let at = this.base + (start >> 2); at < limit; ) {
      const mark = bytes[at];
      if (mark > WHITE) return ((at - this.base) << 2) + 2 * (mark & 1);
      at += (at & 3) === 0 && (words[at >> 2] & ~FOUR_WHITES) === 0 ? 4 : 1;
    }
    return end;
  }

  /** The words of the marked objects that start in some pages, added up four marks at a time. */
  countWords(start: Address, end: Address): number {
    const { words } = this.memory;
    let total = 0;
    for (let address = start; address < end; address += 16) {
      const halves = (words[(this.base >> 2) + (address >> 4)] >> 1) & 0x7f7f7f7f;
      if (((halves + 0x01010101) & 0x80808080) === 0) {
        const pairs = (halves & 0x00ff00ff) + ((halves >> 8) & 0x00ff00ff);
        total += 2 * ((pairs & 0xffff) + (pairs >> 16));
        continue;
      }
      for (
        let obj = this.next(address, address + 16);
        obj < address + 16;
        obj = this.next((obj | 3) + 1, address + 16)
      )
        total += this.sizeOf(obj);
    }
    return total;
  }

  private fill(value: number, start: Address, end: Address): void {
    const { words, bytes } = this.memory;
    const limit = this.base + (end >> 2);
    let at = this.base + (start >> 2);
    if (limit - at > SHORT_FILL_BYTES) {
      for (; (at & 3) !== 0; at++) bytes[at] = value;
      words.fill(value * FOUR_WHITES, at >> 2, limit >> 2);
      at = limit & ~3;
    }
    for (; at < limit; at++) bytes[at] = value;
  }
}

class TableMarking implements SharedPolicy {
  constructor(
    readonly owner: number,
    private readonly marks: MarkTable,
    private readonly onlyWhitened: boolean,
  ) {}

  trace(obj: Ref, words: Int32Array, grey: IntList): Ref {
    if (!this.isWhite(obj)) return obj;
    this.marks.mark(obj, sizeOf(words, obj));
    grey.push(obj);
    return obj;
  }

  locate(obj: Ref): Ref {
    return this.isWhite(obj) ? NULL : obj;
  }

  private isWhite(obj: Ref): boolean {
    return this.onlyWhitened ? this.marks.isWhite(obj) : !this.marks.has(obj);
  }
}
