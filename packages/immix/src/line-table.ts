import { type Address, type Memory, PAGE_WORDS } from '@tricolor/heap/collector';
import { tagOf } from './block-tag';

/** A line is 128 bytes. */
const LINE_SHIFT = 5;
export const LINE_WORDS = 1 << LINE_SHIFT;

const FREE = 0;
/** The allocator has had the line since the last collection. No count of live words gets this high. */
const TAKEN = 0xff;

/**
 * A byte for each line: free, taken, or else marked, with the number of live words in it. A hole is a row
 * of free lines.
 */
export class LineTable {
  private readonly base: number;

  constructor(private readonly memory: Memory) {
    this.base = memory.reserveBytes((memory.maxPages * PAGE_WORDS) >> LINE_SHIFT);
  }

  /** Marks every line that an object touches. None may be taken. */
  mark(obj: Address, sizeWords: number): void {
    const { bytes } = this.memory;
    const first = this.base + (obj >> LINE_SHIFT);
    const last = this.base + ((obj + sizeWords - 1) >> LINE_SHIFT);
    if (first === last) {
      bytes[first] += sizeWords;
      return;
    }
    bytes[first] += LINE_WORDS - (obj & (LINE_WORDS - 1));
    for (let line = first + 1; line < last; line++) bytes[line] = LINE_WORDS;
    bytes[last] += ((obj + sizeWords - 1) & (LINE_WORDS - 1)) + 1;
  }

  /** Undoes `mark`. A line with no live word left is free. Returns the tag of what it has freed. */
  unmark(obj: Address, sizeWords: number): number {
    const { bytes } = this.memory;
    const end = obj + sizeWords;
    let freedLines = 0;
    for (let start = obj; start < end; ) {
      const next = Math.min(end, (start | (LINE_WORDS - 1)) + 1);
      bytes[this.indexOf(start)] -= next - start;
      if (this.isFree(start)) freedLines++;
      start = next;
    }
    return tagOf(sizeWords, freedLines);
  }

  /** Frees some marked lines, and leaves the taken ones. */
  clearMarked(start: Address, end: Address): void {
    const { bytes } = this.memory;
    for (let at = this.indexOf(start), last = this.indexOf(end); at < last; at++)
      if (bytes[at] !== TAKEN) bytes[at] = FREE;
  }

  /** Frees the lines of a block. */
  clear(block: Address, end: Address): void {
    const { words } = this.memory;
    for (let at = this.indexOf(block) >> 2, last = this.indexOf(end) >> 2; at < last; at++) words[at] = 0;
  }

  /** Frees the taken lines of a block, and leaves the marked ones. */
  clearTaken(block: Address, end: Address): void {
    const { words } = this.memory;
    for (let at = this.indexOf(block) >> 2, last = this.indexOf(end) >> 2; at < last; at++)
      words[at] &= ~takenMask(words[at]);
  }

  take(start: Address, end: Address): void {
    this.memory.bytes.fill(TAKEN, this.indexOf(start), this.indexOf(end));
  }

  isTaken(line: Address): boolean {
    return this.memory.bytes[this.indexOf(line)] === TAKEN;
  }

  isFree(line: Address): boolean {
    return this.memory.bytes[this.indexOf(line)] === FREE;
  }

  /** The first line from `start` on that is free, or with `false` is not, or else `end`. */
  find(free: boolean, start: Address, end: Address): Address {
    let line = start;
    while (line < end && this.isFree(line) !== free) line += LINE_WORDS;
    return line;
  }

  /** Counts the marked lines of a block, four at a time, and returns its tag. */
  count(block: Address, end: Address): number {
    const { words } = this.memory;
    let liveWords = 0;
    let markedLines = 0;
    for (let at = this.indexOf(block) >> 2, last = this.indexOf(end) >> 2; at < last; at++) {
      const four = words[at] & ~takenMask(words[at]);
      // A line has at most 32 live words, so no sum carries into the next byte.
      liveWords += Math.imul(four, 0x01010101) >>> 24;
      markedLines += Math.imul(((four + 0x3f3f3f3f) >> 6) & 0x01010101, 0x01010101) >>> 24;
    }
    return tagOf(liveWords, markedLines);
  }

  private indexOf(line: Address): number {
    return this.base + (line >> LINE_SHIFT);
  }
}

/** Only `TAKEN` has its top bit set, which spreads to a mask for its byte. */
function takenMask(fourLines: number): number {
  return Math.imul((fourLines >>> 7) & 0x01010101, TAKEN);
}
