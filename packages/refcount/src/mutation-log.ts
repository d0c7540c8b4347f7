import { isRef, type Ref } from '@tricolor/heap';
import {
  type Address,
  Bitmap,
  IntList,
  type Memory,
  OLD,
  PAGE_WORDS,
  type WriteBarrier,
} from '@tricolor/heap/collector';

/**
 * The coalescing barrier (handbook 5.4). The first store to a slot in an epoch logs the value that the counts
 * know of, and later stores cost one test. An object without `OLD` is new in this epoch, and needs no log.
 */
export class MutationLog implements WriteBarrier {
  readonly trap = OLD;
  loggedSlots = 0;
  private readonly logged: Bitmap;
  /** Each slot, followed by its old value. */
  private readonly entries = new IntList();

  constructor(private readonly memory: Memory) {
    this.logged = Bitmap.reserve(memory, memory.maxPages * PAGE_WORDS);
  }

  get length(): number {
    return this.entries.length >> 1;
  }

  get byteLength(): number {
    return this.entries.byteLength;
  }

  write(_obj: Ref, slot: Address, value: Ref): void {
    const { words } = this.memory;
    if (this.logged.add(slot)) {
      this.entries.push(slot);
      this.entries.push(words[slot]);
    }
    words[slot] = value;
  }

  has(slot: Address): boolean {
    return this.logged.has(slot);
  }

  forEachSlot(visit: (slot: Address) => void): void {
    for (let i = 0; i < this.entries.length; i += 2) visit(this.entries.at(i));
  }

  forEachOldTarget(visit: (obj: Ref) => void): void {
    for (let i = 1; i < this.entries.length; i += 2)
      if (isRef(this.entries.at(i))) visit(this.entries.at(i) as Ref);
  }

  clear(): void {
    this.forEachSlot((slot) => this.logged.clear(slot));
    this.loggedSlots += this.length;
    this.entries.length = 0;
  }
}
