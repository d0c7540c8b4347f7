/*
 * Where hints and marks are kept. Objects are marked by default (Reames, 4.3): a new header has none of these
 * bits, and only an object with `HINTED` and without `MARKED` can die.
 *
 *   in a header:  | COLLATERAL | PENDING | HINTED | OLD | MARKED |
 *   by page:      HAS_HINTED, HAS_MARKED and HAS_PENDING in a byte | the hinted words that start there
 *
 * The hint is a bit apart from the mark, because phase 3 must still find a hinted object that has been marked.
 */
import type { Ref } from '@tricolor/heap';
import {
  type Address,
  type Cell,
  MARKED,
  type Memory,
  PAGE_SHIFT,
  SPARE_SHIFT,
  sizeOf,
} from '@tricolor/heap/collector';

export const HINTED = 1 << SPARE_SHIFT;
/** Marked in phase 1 or 2, and not yet on the mark stack. */
export const PENDING = 2 << SPARE_SHIFT;
/** Hinted only because it shares a block with an object that the program hinted. */
export const COLLATERAL = 4 << SPARE_SHIFT;
export const HINT_BITS = HINTED | PENDING | COLLATERAL | MARKED;

export const HAS_HINTED = 1;
export const HAS_MARKED = 2;
export const HAS_PENDING = 4;

/** Whether an object would die if the collection ended now. */
export function isWhite(header: number): boolean {
  return (header & (HINTED | MARKED)) === HINTED;
}

/** The hints given since the last collection. All of its state is in the heap's memory. */
export class HintTable {
  /** The index in `Memory.bytes` of the flags of each page, which the header filter reads. */
  readonly pageFlags: number;
  /** The lowest hinted address and the one past the highest, which the range filter reads. */
  readonly low: Cell;
  readonly high: Cell;
  readonly hintedWords: Cell;
  private readonly pageWords: Address;

  constructor(readonly memory: Memory) {
    this.pageFlags = memory.reserveBytes(memory.maxPages);
    this.pageWords = memory.reserveWords(memory.maxPages);
    this.low = memory.cell();
    this.high = memory.cell();
    this.hintedWords = memory.cell();
  }

  /** Gives an object `bits`, `HINTED` among them, unless it is hinted already. */
  add(obj: Ref, bits: number): void {
    const { words, bytes } = this.memory;
    if ((words[obj] & HINTED) !== 0) return;
    const size = sizeOf(words, obj);
    const low = this.low.address;
    const high = this.high.address;
    words[obj] |= bits;
    bytes[this.pageFlags + (obj >> PAGE_SHIFT)] = HAS_HINTED;
    words[this.pageWords + (obj >> PAGE_SHIFT)] += size;
    words[this.hintedWords.address] += size;
    if (obj < words[low] || words[high] === 0) words[low] = obj;
    if (obj >= words[high]) words[high] = obj + 1;
  }

  /** Marks a white object for phase 3 to start from. Doing it twice, or from two threads, does no harm. */
  markPending(obj: Address): void {
    this.memory.words[obj] |= MARKED | PENDING;
    this.memory.bytes[this.pageFlags + (obj >> PAGE_SHIFT)] = HAS_HINTED | HAS_MARKED | HAS_PENDING;
  }

  /** The flags that any page of a run has. */
  flagsOf(run: Address, end: Address): number {
    const { bytes } = this.memory;
    let flags = 0;
    for (let page = run >> PAGE_SHIFT; page < end >> PAGE_SHIFT; page++)
      flags |= bytes[this.pageFlags + page];
    return flags;
  }

  /** Whether a block is known to be filled with hinted objects, so that nothing in it needs to be read. */
  coversBlock(run: Address, end: Address, cellWords: number): boolean {
    const { words } = this.memory;
    let hinted = 0;
    for (let page = run >> PAGE_SHIFT; page < end >> PAGE_SHIFT; page++)
      hinted += words[this.pageWords + page];
    return end - run - hinted < cellWords && hinted % cellWords === 0;
  }

  /** Stops `coversBlock` from counting on the hints that a range of words has had. */
  discredit(start: Address, end: Address): void {
    const { words } = this.memory;
    for (let page = start >> PAGE_SHIFT; page <= (end - 1) >> PAGE_SHIFT; page++)
      words[this.pageWords + page] = 0;
  }

  /** Forgets every hint. The bits in the headers are the caller's to clear. */
  clear(): void {
    const { words, bytes } = this.memory;
    const first = this.low.value >> PAGE_SHIFT;
    const end = (this.high.value >> PAGE_SHIFT) + 1;
    bytes.fill(0, this.pageFlags + first, this.pageFlags + end);
    words.fill(0, this.pageWords + first, this.pageWords + end);
    this.low.value = 0;
    this.high.value = 0;
    this.hintedWords.value = 0;
  }
}
