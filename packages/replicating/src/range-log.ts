import type { Ref } from '@tricolor/heap';
import { type Address, Bitmap, type Channel, IntList, type Memory } from '@tricolor/heap/collector';

/** An entry stands for this many words of an object, counted from its start. Most objects are one range. */
export const RANGE_WORDS = 64;

/**
 * Where one mutator has stored since the last pause (thesis 6.1.7, 6.1.8). It holds no values: the collector reads
 * them from the original, so the order of racing stores does not matter. A range is listed once, which bounds it.
 */
export class RangeLog implements Channel<Ref, Address> {
  /** Each object is followed by the start of a range. */
  private readonly entries = new IntList();
  /** A bit for each 8 bytes of heap, made at the first store that is logged. */
  private listed: Bitmap | null = null;

  constructor(private readonly memory: Memory) {}

  get externalBytes(): number {
    return this.entries.byteLength + (this.listed === null ? 0 : this.memory.maxBytes / 64);
  }

  add(obj: Ref, start: Address, end: Address): void {
    this.listed ??= Bitmap.external(this.memory.maxBytes / 8);
    for (let range = start - ((start - obj) % RANGE_WORDS); range < end; range += RANGE_WORDS) {
      if (!this.listed.add(range >> 1)) continue;
      this.entries.push(obj);
      this.entries.push(range);
    }
  }

  adopt(obj: Ref, range: Address): void {
    this.add(obj, range, range + 1);
  }

  /** Hands over the entries, newest first, until `take` refuses one with `false`. Tells if the log is then empty. */
  drain(take: (obj: Ref, range: Address) => unknown): boolean {
    const { entries } = this;
    for (; entries.length > 0; entries.length -= 2) {
      const range = entries.at(entries.length - 1);
      if (take(entries.at(entries.length - 2) as Ref, range) === false) return false;
      this.listed?.clear(range >> 1);
    }
    return true;
  }
}
