import {
  type Address,
  AllocationBuffer,
  type Cell,
  type Memory,
  writeFiller,
} from '@tricolor/heap/collector';

/** An allocation buffer that is pointed at one free range after another, and counts what it has given out. */
export class BumpBuffer {
  readonly buffer = new AllocationBuffer();
  /** Words in objects, and in the rest of the buffer. */
  private readonly taken: Cell;

  constructor(private readonly memory: Memory) {
    this.taken = memory.cell();
  }

  /** `usedWords`, plus what is left in the buffer. */
  get takenWords(): number {
    return this.taken.value;
  }

  get usedWords(): number {
    return this.taken.value - (this.buffer.limit - this.buffer.cursor);
  }

  /** Zeroed words from the current range, or 0 if it is too short. */
  take(sizeWords: number): Address {
    const { buffer } = this;
    const address = buffer.cursor;
    if (address + sizeWords > buffer.limit) return 0;
    buffer.cursor = address + sizeWords;
    return address;
  }

  /** Covers the rest of the current range with a filler, and zeroes the new one in one go. */
  aim(start: Address, end: Address): void {
    const { buffer } = this;
    const { words } = this.memory;
    writeFiller(words, buffer.cursor, buffer.limit);
    this.taken.value += end - start - (buffer.limit - buffer.cursor);
    this.memory.zeroTaken(start, end);
    buffer.cursor = start;
    buffer.limit = end;
  }

  /** Counts words that were allocated, or with a negative number freed, some other way. */
  count(words: number): void {
    this.taken.value += words;
  }

  /** Gives up the current range, and counts from 0 again. */
  reset(): void {
    this.aim(0, 0);
    this.taken.value = 0;
  }
}
